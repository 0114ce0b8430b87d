// The files that the benchmark reads: a server.xml with any number of virtual hosts, about 550 bytes each.

export const HEAD = `<?xml version="1.0" encoding="UTF-8"?>
<Server port="8005" shutdown="SHUTDOWN">
  <Service name="Catalina">
    <Connector port="8080" protocol="HTTP/1.1" connectionTimeout="15000" redirectPort="8443"/>
    <Engine name="Catalina" defaultHost="shop0.example.com">
`;

export const TAIL = '    </Engine>\n  </Service>\n</Server>\n';

export function host(n) {
  const name = `shop${n}`;
  return [
    `      <!-- client ${n} -->`,
    `      <Host name="${name}.example.com" appBase="clients/${name}" unpackWARs="${n % 5 > 0}" autoDeploy="${n % 3 === 0}">`,
    `        <Alias>cdn.${name}.example.com</Alias>`,
    '        <Valve className="org.apache.catalina.valves.AccessLogValve" directory="logs"',
    `               prefix="${name}_visits" suffix=".log" pattern="%a %l %u %t &quot;%r&quot; %s %D" maxDays="${n % 60}"/>`,
    `        <Context path="/pay" docBase="pay${n}" reloadable="false" unloadDelay="${1500 + (n % 9)}">`,
    `          <Parameter name="client" value="c${n}" override="false"/>`,
    '        </Context>',
    '      </Host>\n',
  ].join('\n');
}

export const serverXml = (hosts) => HEAD + Array.from({ length: hosts }, (_, n) => host(n)).join('') + TAIL;
