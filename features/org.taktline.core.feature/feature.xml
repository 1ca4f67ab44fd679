<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.taktline.core.feature" label="Taktline Core" version="1.0.0.qualifier" provider-name="Taktline">
  <description>Models, solvers, readers, writers and the command line. Needs no display.</description>

  <!-- Commons Compress needs it, but imports it optionally, so p2 would leave it out. -->
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>

  <plugin id="org.taktline.cli" version="0.0.0"/>
  <plugin id="org.taktline.core" version="0.0.0"/>
  <plugin id="org.taktline.engine" version="0.0.0"/>
  <plugin id="org.taktline.io" version="0.0.0"/>
  <plugin id="org.taktline.io.milp" version="0.0.0"/>
  <plugin id="org.taktline.model" version="0.0.0"/>
  <plugin id="org.taktline.model.edit" version="0.0.0"/>
  <plugin id="org.taktline.report" version="0.0.0"/>
  <plugin id="org.taktline.solver.milp" version="0.0.0"/>
  <plugin id="org.taktline.solver.builtin" version="0.0.0"/>
</feature>
