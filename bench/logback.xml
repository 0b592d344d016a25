<!-- The harness prints its own findings, and its libraries stay quiet. -->
<configuration>
  <root level="OFF"/>
</configuration>
