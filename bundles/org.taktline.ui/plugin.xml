<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <category id="org.taktline.ui.category" name="Taktline"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.taktline.ui.menu" label="Balance" mnemonic="B">
        <separator name="solve" visible="false"/>
        <separator name="adjust" visible="true"/>
        <separator name="compare" visible="true"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
