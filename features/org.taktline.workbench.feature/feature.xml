<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.taktline.workbench.feature" label="Taktline Workbench" version="1.0.0.qualifier" provider-name="Taktline">
  <description>The perspective, editors and wizards to model a line, balance it and adjust it by hand.</description>

  <requires>
    <import feature="org.taktline.core.feature" version="1.0.0" match="compatible"/>
  </requires>

  <plugin id="org.taktline.ui" version="0.0.0"/>
  <plugin id="org.taktline.ui.balance" version="0.0.0"/>
  <plugin id="org.taktline.ui.canvas" version="0.0.0"/>
</feature>
