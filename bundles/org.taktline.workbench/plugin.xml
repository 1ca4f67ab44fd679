<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.applications" id="application">
    <application>
      <run class="org.taktline.workbench.internal.Application"/>
    </application>
  </extension>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="Taktline" application="org.taktline.workbench.application">
      <property name="appName" value="Taktline"/>
      <property name="windowImages" value="icons/logo.svg"/>
      <property name="aboutImage" value="icons/logo.svg"/>
      <property name="aboutText" value="Taktline&#10;&#10;Assembly line balancing. Every balance comes verified, with a proven bound."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.taktline.workbench.welcome" name="Welcome" icon="platform:/plugin/org.taktline.ui/icons/examples.svg"
        class="org.taktline.workbench.internal.WelcomePage"/>
  </extension>

  <!-- A scheme of our own, as these keys open Eclipse's general dialogs in the default one. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.taktline.workbench.keys" name="Taktline" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.taktline.ui.newLine" schemeId="org.taktline.workbench.keys"/>
    <key sequence="M1+O" commandId="org.taktline.ui.open" schemeId="org.taktline.workbench.keys"/>
    <key sequence="M1+I" commandId="org.taktline.ui.import" schemeId="org.taktline.workbench.keys"/>
    <key sequence="M1+E" commandId="org.taktline.ui.export" schemeId="org.taktline.workbench.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.taktline.workbench.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.taktline.workbench.keys"/>
    <key sequence="M1+PAGE_DOWN" commandId="org.eclipse.ui.part.nextPage" schemeId="org.taktline.workbench.keys"/>
    <key sequence="M1+PAGE_UP" commandId="org.eclipse.ui.part.previousPage" schemeId="org.taktline.workbench.keys"/>
  </extension>

  <!-- An activity that is never enabled hides what the IDE's bundles add to menus and tool bars. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.taktline.workbench.programming" name="Programming tools" description="Eclipse tools that a planner does not need"/>
    <activityPatternBinding activityId="org.taktline.workbench.programming"
        pattern="org\.eclipse\.(ui\.(ide|editors|navigator|workbench\.texteditor)|team|compare|ltk|search|debug|jdt).*/(?!.*Problem).*"/>
  </extension>
</plugin>
