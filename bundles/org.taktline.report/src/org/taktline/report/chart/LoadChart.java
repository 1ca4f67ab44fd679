package org.taktline.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Indicators;
import org.taktline.report.chart.Bar.Key;
import org.taktline.report.chart.Bar.Segment;
import org.taktline.report.scene.Box;
import org.taktline.report.scene.Ink;
import org.taktline.report.scene.Rect;
import org.taktline.report.scene.Scene;
import org.taktline.report.scene.Shape;
import org.taktline.report.scene.Spot;
import org.taktline.report.text.Figures;

/**
 * The stacked load chart (yamazumi) of a balance, with the takt line. It is a snapshot, and can be
 * drawn at any size. Its spots stand for {@link Subject}s.
 */
public final class LoadChart {
  /** In place of a product's index: the demand-weighted mean of all products. */
  public static final int MIX = -1;

  private static final double NARROWEST_COLUMN = 54;
  private static final double WIDEST_COLUMN = 180;
  private static final double SPARE_COLUMN = 52;
  private static final double RIGHT_MARGIN = 12;
  private static final int MOST_KEYS = 12;

  private final List<Bar> bars;
  private final String reachMeaning;
  private final String unit;
  private final String cycleName;
  private final String description;
  private final double cycle;
  private double maximum;
  private boolean spare;

  /**
   * Takes the snapshot.
   *
   * @param product an index into the balance's products, or {@link #MIX}
   * @param movedTasks the ids of tasks that stand out as moved, in a comparison
   */
  public LoadChart(Balance balance, ChartView view, int product, Set<String> movedTasks) {
    Bars source = new Bars(balance, view, product, movedTasks);
    bars = source.all();
    reachMeaning = source.reachMeaning();
    unit = Figures.text(balance.getLine().getTimeUnit());
    Indicators indicators = balance.getIndicators();
    cycle =
        indicators == null || indicators.getReferenceCycle() == null
            ? 0
            : indicators.getReferenceCycle().doubleValue();
    cycleName = balance.getTakt() != null ? "Takt" : balance.getRisk() != null ? "Pace" : "Cycle";
    maximum = Math.max(cycle, bars.stream().mapToDouble(Bar::top).max().orElse(0));
    description =
        "Load chart: "
            + view.title().toLowerCase(Locale.ROOT)
            + (product == MIX ? "" : ", product " + balance.getProducts().get(product).getName());
  }

  /** Gives the charts one scale, so that their heights can be compared. */
  public static void shareScale(List<LoadChart> charts) {
    double highest = charts.stream().mapToDouble(chart -> chart.maximum).max().orElse(0);
    charts.forEach(chart -> chart.maximum = highest);
  }

  /** Adds an empty column for the station after the last. */
  public void offerSpareStation() {
    spare = true;
  }

  /** The chart in one row, which grows beyond this width if its columns need the room. */
  public Scene scene(double width, double height) {
    double room = width - Axis.WIDTH - RIGHT_MARGIN - (spare ? SPARE_COLUMN : 0);
    return draw(bars, columnWidth(room, bars.size()), height);
  }

  /** The chart in as many rows of this size as it needs, for a page. */
  public List<Scene> rows(double width, double height) {
    double room = width - Axis.WIDTH - RIGHT_MARGIN;
    double rowCount = Math.ceil(bars.size() / Math.max(1, Math.floor(room / NARROWEST_COLUMN)));
    int perRow = (int) Math.ceil(bars.size() / Math.max(1, rowCount));
    List<Scene> rows = new ArrayList<>();
    for (int first = 0; first < bars.size(); first += perRow) {
      rows.add(
          draw(
              bars.subList(first, Math.min(bars.size(), first + perRow)),
              columnWidth(room, perRow),
              height));
    }
    return rows;
  }

  /** The most blocks in one column, from which callers can choose a height. */
  public int tallestStack() {
    return bars.stream().mapToInt(bar -> bar.segments().size()).max().orElse(0);
  }

  private static double columnWidth(double room, int columns) {
    return Math.max(NARROWEST_COLUMN, Math.min(WIDEST_COLUMN, room / Math.max(1, columns)));
  }

  private Scene draw(List<Bar> shown, double columnWidth, double height) {
    double top = Legend.HEIGHT + BarDrawing.HEADROOM;
    double barsWidth = shown.size() * columnWidth;
    Rect plot =
        new Rect(
            Axis.WIDTH,
            top,
            barsWidth + (spare ? SPARE_COLUMN : 0),
            Math.max(40, height - top - BarDrawing.FOOTER));
    Axis axis = new Axis(plot, maximum);
    List<Shape> shapes = new ArrayList<>();
    List<Spot> spots = new ArrayList<>();
    axis.drawGrid(shapes, cycle);
    BarDrawing drawing = new BarDrawing(axis, cycle, shapes, spots);
    for (int i = 0; i < shown.size(); i++) {
      drawing.draw(shown.get(i), plot.x() + i * columnWidth, columnWidth);
    }
    if (spare) {
      drawing.drawSpare(shown.size() + 1, plot.x() + barsWidth, SPARE_COLUMN);
    }
    if (cycle > 0) {
      axis.drawMark(shapes, cycleName, cycle);
    }
    drawLegend(shown, new Legend(shapes, plot.right(), unit));
    return new Scene(
        plot.right() + RIGHT_MARGIN,
        plot.bottom() + BarDrawing.FOOTER,
        Axis.WIDTH,
        description,
        shapes,
        spots);
  }

  private void drawLegend(List<Bar> shown, Legend legend) {
    if (shown.stream().anyMatch(bar -> bar.reach() > bar.load())) {
      legend.add(reachMeaning, BarDrawing::whisker);
    }
    if (shown.stream().flatMap(bar -> bar.segments().stream()).anyMatch(Segment::pinned)) {
      legend.add(
          "Pinned",
          room -> List.of(Box.filled(room.grown(1), 2, Ink.WORK), BarDrawing.pinned(room)));
    }
    // Keys that are not one of a numbered series matter most, so they come first.
    shown.stream()
        .flatMap(bar -> bar.segments().stream())
        .map(Segment::key)
        .distinct()
        .filter(key -> !key.meaning().isEmpty())
        .sorted(
            Comparator.comparing((Key key) -> key.ink().isSeries())
                .thenComparing(key -> key.meaning().length())
                .thenComparing(Key::meaning))
        .limit(MOST_KEYS)
        .forEach(
            key ->
                legend.add(
                    key.meaning(),
                    room -> List.of(new Box(room, 2, key.ink(), null, 0, key.hatched()))));
  }
}
