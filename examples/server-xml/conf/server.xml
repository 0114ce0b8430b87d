<?xml version="1.0" encoding="UTF-8"?>
<!-- A small server, laid out as Tomcat users expect. Boot it with "server-xml start". -->
<Server port="${shutdown.port:-8005}" shutdown="${shutdown.command:-SHUTDOWN}">
  <Listener className="org.apache.catalina.startup.VersionLoggerListener"/>
  <Listener className="org.apache.catalina.mbeans.GlobalResourcesLifecycleListener"/>

  <GlobalNamingResources>
    <Resource name="Staff" auth="Container" type="org.apache.catalina.UserDatabase"
              factory="org.apache.catalina.users.MemoryUserDatabaseFactory" pathname="conf/staff.xml"/>
  </GlobalNamingResources>

  <Service name="Catalina">
    <Executor name="workers" namePrefix="worker-" maxThreads="64"/>
    <Connector port="8080" address="127.0.0.1" protocol="HTTP/1.1" executor="workers"
               connectionTimeout="15000" redirectPort="8443"/>

    <Engine name="Catalina" defaultHost="localhost">
      <Realm className="org.apache.catalina.realm.LockOutRealm" failureCount="3">
        <Realm className="org.apache.catalina.realm.UserDatabaseRealm" resourceName="Staff"/>
      </Realm>

      <Host name="localhost" appBase="webapps" autoDeploy="false">
        <Alias>127.0.0.1</Alias>
        <Valve className="org.apache.catalina.valves.AccessLogValve" directory="logs"
               prefix="access" suffix=".log" pattern="combined"/>
        <Context path="" docBase="ROOT">
          <Valve className="org.apache.catalina.valves.RemoteAddrValve" allow="127\.\d+\.\d+\.\d+|::1"/>
        </Context>
      </Host>
    </Engine>
  </Service>
</Server>
