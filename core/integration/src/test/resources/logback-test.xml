<!-- Tests that call the library directly would otherwise get Logback's default, which prints everything. -->
<configuration>
  <root level="OFF"/>
</configuration>
