<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.taktline.design" name="Taktline" class="org.taktline.design.internal.ViewpointRegistration"/>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:taktline:line:1" class="org.taktline.design.internal.LineProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
            org.eclipse.emf.edit.provider.IStructuredItemContentProvider
            org.eclipse.emf.edit.provider.ITreeItemContentProvider
            org.eclipse.emf.edit.provider.IItemLabelProvider
            org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:taktline:balance:1" class="org.taktline.design.internal.BalanceProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
            org.eclipse.emf.edit.provider.IStructuredItemContentProvider
            org.eclipse.emf.edit.provider.ITreeItemContentProvider
            org.eclipse.emf.edit.provider.IItemLabelProvider
            org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.diagram.ui.tools.api.editor.DDiagramEditor"
        class="org.taktline.design.internal.DiagramFileAdapter">
      <adapter type="java.nio.file.Path"/>
    </factory>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.taktline.design.isModel">
      <adapt type="org.eclipse.core.resources.IResource">
        <or>
          <test property="org.eclipse.core.resources.extension" value="line"/>
          <test property="org.eclipse.core.resources.extension" value="balance"/>
        </or>
      </adapt>
    </definition>
    <definition id="org.taktline.design.modelSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <reference definitionId="org.taktline.design.isModel"/>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.taktline.design.open" name="Open in Sirius" categoryId="org.taktline.ui.category"
        description="Opens a line or a balance as a Sirius diagram"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.taktline.design.open" icon="icons/sirius.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.taktline.design.open" class="org.taktline.design.internal.OpenInSiriusHandler">
      <enabledWhen>
        <or>
          <reference definitionId="org.taktline.design.modelSelected"/>
          <with variable="activeEditorInput">
            <reference definitionId="org.taktline.design.isModel"/>
          </with>
        </or>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.taktline.ui.menu?after=compare">
      <command commandId="org.taktline.design.open" mnemonic="i"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.taktline.design.open">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.taktline.design.modelSelected"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
