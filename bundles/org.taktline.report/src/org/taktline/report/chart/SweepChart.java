package org.taktline.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.taktline.model.Goals;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Status;
import org.taktline.model.balance.SweepPoint;
import org.taktline.report.scene.Box;
import org.taktline.report.scene.Caption;
import org.taktline.report.scene.Caption.Align;
import org.taktline.report.scene.Caption.Face;
import org.taktline.report.scene.Ink;
import org.taktline.report.scene.Point;
import org.taktline.report.scene.Rect;
import org.taktline.report.scene.Scene;
import org.taktline.report.scene.Shape;
import org.taktline.report.scene.Spot;
import org.taktline.report.scene.Stroke;
import org.taktline.report.text.Figures;

/** The cycle time as a curve over the number of operators. Each spot's subject is that number. */
public final class SweepChart {
  private static final double NARROWEST_COLUMN = 56;
  private static final double WIDEST_COLUMN = 160;
  private static final double ROW = 14;

  private final List<Shape> shapes = new ArrayList<>();
  private final List<Spot> spots = new ArrayList<>();
  private final Balance balance;
  private final Axis axis;
  private final double columnWidth;
  private final double takt;

  private SweepChart(Balance balance, double width, double height) {
    this.balance = balance;
    int count = Math.max(1, balance.getSweep().size());
    columnWidth =
        Math.max(NARROWEST_COLUMN, Math.min(WIDEST_COLUMN, (width - Axis.WIDTH - 12) / count));
    double top = Legend.HEIGHT + BarDrawing.HEADROOM + 8;
    takt = balance.getSweepTakt() == null ? 0 : balance.getSweepTakt().doubleValue();
    double longest =
        solved().mapToDouble(point -> point.getCycleTime().doubleValue()).max().orElse(0);
    axis =
        new Axis(
            new Rect(
                Axis.WIDTH,
                top,
                count * columnWidth,
                Math.max(40, height - top - BarDrawing.FOOTER)),
            Math.max(longest, takt));
  }

  /** Draws the balance's sweep, and marks the balance's own operator count. */
  public static Scene scene(Balance balance, double width, double height) {
    return new SweepChart(balance, width, height).draw(true);
  }

  /** Draws the balance's sweep as a whole, with no count marked. */
  public static Scene unmarked(Balance balance, double width, double height) {
    return new SweepChart(balance, width, height).draw(false);
  }

  private Scene draw(boolean marked) {
    Rect plot = axis.plot();
    for (SweepPoint point : balance.getSweep()) {
      drawColumn(
          point,
          marked && Objects.equals(balance.getGoal().getMinOperators(), point.getOperators()));
    }
    axis.drawGrid(shapes, takt);
    if (takt > 0) {
      axis.drawMark(shapes, "Takt", takt);
    }
    List<Point> curve = solved().map(point -> place(point, point.getCycleTime())).toList();
    if (curve.size() > 1) {
      shapes.add(new Stroke(curve, Ink.ACCENT, 2, Stroke.Style.SOLID));
    }
    solved().forEach(this::drawPoint);
    Legend legend = new Legend(shapes, plot.right(), Figures.text(balance.getLine().getTimeUnit()));
    // With worker levels each count seeks the least cost, which proves nothing of the cycle time.
    boolean byCost = Goals.usesWorkers(balance.getLine(), balance.getGoal());
    legend.add(
        byCost ? "Cycle at the least cost" : "Shortest cycle",
        room -> List.of(dot(room.center(), true)));
    if (solved().anyMatch(point -> point.getStatus() != Status.OPTIMAL)) {
      legend.add("Best found", room -> List.of(dot(room.center(), false)));
      if (!byCost) {
        legend.add("Lower bound", room -> List.of(tick(room.center())));
      }
    }
    return new Scene(
        plot.right() + 12,
        plot.bottom() + BarDrawing.FOOTER,
        Axis.WIDTH,
        "Cycle time by number of operators",
        shapes,
        spots);
  }

  private Stream<SweepPoint> solved() {
    return balance.getSweep().stream().filter(point -> point.getCycleTime() != null);
  }

  private void drawColumn(SweepPoint point, boolean own) {
    Rect plot = axis.plot();
    Rect column =
        new Rect(
            left(point),
            Legend.HEIGHT,
            columnWidth,
            plot.bottom() + BarDrawing.FOOTER - 3 - Legend.HEIGHT);

    if (own) {
      shapes.add(Box.filled(column.grown(-2), 4, Ink.CAUTION_WASH));
    }
    String operators = Figures.count(point.getOperators(), "operator");
    String title =
        columnWidth > Face.BOLD.widthOf("00 operators") ? operators : point.getOperators() + " op.";
    String note =
        point.getCycleTime() != null
            ? (own ? "this one" : "")
            : point.getStatus() == Status.INFEASIBLE ? "impossible" : "none found";
    shapes.add(
        new Caption(
            new Rect(column.x(), plot.bottom() + 5, columnWidth, ROW),
            title,
            Align.CENTER,
            Ink.TEXT,
            Face.BOLD));
    shapes.add(
        new Caption(
            new Rect(column.x(), plot.bottom() + 6 + ROW, columnWidth, ROW),
            note,
            Align.CENTER,
            Ink.MUTED,
            Face.SMALL));
    spots.add(
        new Spot(
            column,
            point.getOperators(),
            operators
                + "\nCycle time "
                + Figures.time(point.getCycleTime(), balance.getLine())
                + "\nLower bound "
                + Figures.time(point.getBound(), balance.getLine())));
  }

  private void drawPoint(SweepPoint point) {
    Point at = place(point, point.getCycleTime());
    boolean proven = point.getStatus() == Status.OPTIMAL;
    if (!proven && point.getBound() != null) {
      Point bound = place(point, point.getBound());
      shapes.add(new Stroke(List.of(at, bound), Ink.MUTED, 1, Stroke.Style.SOLID));
      shapes.add(tick(bound));
    }
    shapes.add(dot(at, proven));
    // The curve falls to the right, and would cross a label straight above the point.
    shapes.add(
        new Caption(
            new Rect(left(point) + 12, at.y() - ROW - 10, columnWidth, ROW),
            Figures.number(point.getCycleTime()),
            Align.CENTER,
            Ink.TEXT,
            Face.BOLD));
  }

  private double left(SweepPoint point) {
    return axis.plot().x() + balance.getSweep().indexOf(point) * columnWidth;
  }

  private Point place(SweepPoint point, BigDecimal time) {
    return new Point(left(point) + columnWidth / 2, axis.y(time.doubleValue()));
  }

  private static Shape dot(Point at, boolean proven) {
    return new Box(
        new Rect(at.x() - 5, at.y() - 5, 10, 10),
        5,
        proven ? Ink.ACCENT : Ink.PAPER,
        Ink.ACCENT,
        2,
        false);
  }

  private static Shape tick(Point at) {
    return Stroke.line(at.x() - 6, at.y(), at.x() + 6, at.y(), Ink.MUTED, 2);
  }
}
