<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:taktline:line:1" class="org.taktline.model.line.LinePackage" genModel="model/taktline.genmodel"/>
    <package uri="urn:taktline:balance:1" class="org.taktline.model.balance.BalancePackage" genModel="model/taktline.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="line" class="org.taktline.model.internal.ModelResourceFactory"/>
    <parser type="balance" class="org.taktline.model.internal.ModelResourceFactory"/>
  </extension>
</plugin>
