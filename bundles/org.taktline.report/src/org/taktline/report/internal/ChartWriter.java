package org.taktline.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.taktline.engine.Verdict;
import org.taktline.io.Export;
import org.taktline.io.ExportWriter;
import org.taktline.model.balance.Balance;
import org.taktline.report.chart.ChartView;
import org.taktline.report.chart.LoadChart;
import org.taktline.report.chart.SweepChart;
import org.taktline.report.scene.Caption;
import org.taktline.report.scene.Ink;
import org.taktline.report.scene.Rect;
import org.taktline.report.scene.Scene;

/** Writes the load chart as SVG, in the view of each of its features; or the curve of a sweep. */
public final class ChartWriter implements ExportWriter {
  @Override
  public void write(Export export, OutputStream out) throws IOException {
    Balance balance = export.balances().get(0);
    String svg;
    if (export.balances().size() > 1) {
      svg = Svg.of(SweepChart.unmarked(balance, PageCharts.WIDTH, PageCharts.LOWEST));
    } else if (balance.getStations().isEmpty()) {
      export.warn("there is no balance to draw, so the picture only says why");
      svg = Svg.of(notice(Verdict.of(balance).headline()));
    } else {
      svg =
          Svg.stacked(
              ChartView.mainOf(balance).stream()
                  .flatMap(view -> PageCharts.rows(balance, view, LoadChart.MIX).stream())
                  .toList());
    }
    out.write(svg.getBytes(StandardCharsets.UTF_8));
  }

  private static Scene notice(String text) {
    Rect room = new Rect(0, 0, PageCharts.WIDTH, 60);
    return new Scene(
        room.width(),
        room.height(),
        0,
        text,
        List.of(new Caption(room, text, Caption.Align.CENTER, Ink.TEXT, Caption.Face.BOLD)),
        List.of());
  }
}
