<service port="8080">
  <database name="main" url="postgres://localhost/shop" password="${DB_PASSWORD}"/>
  <database name="archive" url="postgres://localhost/archive" password="${DB_PASSWORD}"/>

  <job name="invoices" database="main" every="1h"/>
  <job name="clean-up" database="archive" every="1d"/>
</service>
