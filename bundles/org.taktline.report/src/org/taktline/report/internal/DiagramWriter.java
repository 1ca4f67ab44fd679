package org.taktline.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.taktline.io.Export;
import org.taktline.io.ExportWriter;
import org.taktline.report.diagram.Diagram;
import org.taktline.report.diagram.PrecedenceGraph;
import org.taktline.report.scene.Scene;

/** Writes the precedence diagram as SVG, coloured by station if there is a balance. */
public final class DiagramWriter implements ExportWriter {
  @Override
  public void write(Export export, OutputStream out) throws IOException {
    Scene scene = PrecedenceGraph.of(export.line()).layOut(() -> false).scene(stations(export));
    out.write(Svg.of(scene).getBytes(StandardCharsets.UTF_8));
  }

  static Map<String, Integer> stations(Export export) {
    return export.balances().isEmpty() ? Map.of() : Diagram.stationsOf(export.balances().get(0));
  }
}
