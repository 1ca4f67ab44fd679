<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.taktline.sirius.feature" label="Taktline Sirius Diagrams" version="1.0.0.qualifier" provider-name="Taktline">
  <description>
    Graphical editors for precedence diagrams and balances. They come alive where Eclipse Sirius 7.4
    and its support for AQL are installed, which this feature does not bring.
  </description>

  <requires>
    <import feature="org.taktline.workbench.feature"/>
  </requires>

  <plugin id="org.taktline.design" version="0.0.0"/>
</feature>
