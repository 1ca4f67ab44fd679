<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.taktline.io.writers">
    <writer id="html" name="HTML report" extensions="html,htm" content="balance" oneBalance="true"
        class="org.taktline.report.internal.HtmlWriter"/>
    <writer id="chart" name="Load chart (SVG)" extensions="svg,chart.svg" content="balance"
        class="org.taktline.report.internal.ChartWriter"/>
    <writer id="diagram" name="Precedence diagram (SVG)" extensions="diagram.svg" content="any" oneBalance="true"
        class="org.taktline.report.internal.DiagramWriter"/>
    <writer id="dot" name="Precedence graph (Graphviz DOT)" extensions="dot,gv" content="any" oneBalance="true"
        class="org.taktline.report.internal.DotWriter"/>
  </extension>
</plugin>
