<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.taktline.core.feature"><category name="taktline"/></feature>
  <feature id="org.taktline.workbench.feature"><category name="taktline"/></feature>
  <feature id="org.taktline.lpsolve.feature"><category name="taktline"/></feature>
  <feature id="org.taktline.cpsat.feature"><category name="taktline"/></feature>
  <feature id="org.taktline.sirius.feature"><category name="taktline"/></feature>
  <feature id="org.taktline.testkit.feature"><category name="taktline"/></feature>
  <feature id="org.taktline.platform.feature"/>
  <category-def name="taktline" label="Taktline">
    <description>Assembly line balancing with verified results and proven bounds.</description>
  </category-def>
</site>
