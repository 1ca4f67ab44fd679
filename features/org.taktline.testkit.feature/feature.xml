<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.taktline.testkit.feature" label="Taktline Test Kit" version="1.0.0.qualifier" provider-name="Taktline">
  <description>For authors of solvers: random problems, full enumeration and the contract that every solver must keep.</description>

  <plugin id="org.taktline.testkit" version="0.0.0"/>

  <!-- What Tycho needs to run a JUnit test against the update site alone. -->
  <plugin id="junit-jupiter-engine" version="0.0.0"/>
  <plugin id="junit-jupiter-params" version="0.0.0"/>
  <plugin id="junit-platform-launcher" version="0.0.0"/>
  <plugin id="junit-platform-suite-engine" version="0.0.0"/>
</feature>
