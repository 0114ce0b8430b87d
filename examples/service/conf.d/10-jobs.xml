<service>
  <job name="invoices" every="15m"/>
</service>
