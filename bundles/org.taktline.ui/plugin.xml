<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.taktline.ui.perspective" name="Taktline" icon="icons/taktline.svg"
        class="org.taktline.ui.internal.navigator.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.taktline.ui.category" name="Taktline"/>
    <view id="org.taktline.ui.lines" name="Lines" icon="icons/folder.svg" category="org.taktline.ui.category"
        class="org.taktline.ui.internal.navigator.LinesView"/>
  </extension>
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.taktline.ui.lines"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.taktline.ui.lineEditor" name="Line Editor" icon="icons/line.svg" extensions="line" default="true"
        class="org.taktline.ui.internal.editor.LineEditor" contributorClass="org.taktline.ui.kit.ModelEditorContributor"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Line Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>

  <!-- Each wizard has a command of the same id, which opens it directly. -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.taktline.ui.category" name="Taktline"/>
    <wizard id="org.taktline.ui.newLine" name="Line" icon="icons/new-line.svg" category="org.taktline.ui.category"
        class="org.taktline.ui.internal.wizards.NewLineWizard">
      <description>Make an empty assembly line.</description>
    </wizard>
    <wizard id="org.taktline.ui.examples" name="Example Project" icon="icons/examples.svg" category="org.taktline.ui.category"
        project="true" finalPerspective="org.taktline.ui.perspective" class="org.taktline.ui.internal.wizards.ExamplesWizard">
      <description>Copy the example lines into a project.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.taktline.ui.category" name="Taktline"/>
    <wizard id="org.taktline.ui.import" name="Task Table" icon="icons/import.svg" category="org.taktline.ui.category"
        class="org.taktline.ui.internal.wizards.ImportWizard">
      <description>Make a line from a spreadsheet or a benchmark file.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.taktline.ui.category" name="Taktline"/>
    <wizard id="org.taktline.ui.export" name="Line or Balance" icon="icons/export.svg" category="org.taktline.ui.category"
        class="org.taktline.ui.internal.wizards.ExportWizard">
      <description>Write a line or a balance as a spreadsheet, a report or a picture.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.taktline.ui.category" name="Taktline"/>
    <command id="org.taktline.ui.newLine" name="New Line…" description="Make an empty line"
        categoryId="org.taktline.ui.category" defaultHandler="org.taktline.ui.internal.wizards.WizardHandler"/>
    <command id="org.taktline.ui.examples" name="Examples…" description="Copy the example lines into a project"
        categoryId="org.taktline.ui.category" defaultHandler="org.taktline.ui.internal.wizards.WizardHandler"/>
    <command id="org.taktline.ui.import" name="Import Task Table…" description="Make a line from a spreadsheet"
        categoryId="org.taktline.ui.category" defaultHandler="org.taktline.ui.internal.wizards.WizardHandler"/>
    <command id="org.taktline.ui.export" name="Export…" description="Write a line or a balance in another format"
        categoryId="org.taktline.ui.category" defaultHandler="org.taktline.ui.internal.wizards.WizardHandler"/>
    <command id="org.taktline.ui.open" name="Open…" description="Open a line, a balance or a task table"
        categoryId="org.taktline.ui.category" defaultHandler="org.taktline.ui.internal.navigator.OpenFileHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.taktline.ui.newLine" icon="icons/new-line.svg"/>
    <image commandId="org.taktline.ui.examples" icon="icons/examples.svg"/>
    <image commandId="org.taktline.ui.import" icon="icons/import.svg"/>
    <image commandId="org.taktline.ui.export" icon="icons/export.svg"/>
    <image commandId="org.taktline.ui.open" icon="icons/folder.svg"/>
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
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.taktline.ui.toolbar" label="Taktline">
        <separator name="solve" visible="false"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
