package org.taktline.report.chart;

import java.util.List;
import org.taktline.report.chart.Bar.Segment;
import org.taktline.report.scene.Box;
import org.taktline.report.scene.Caption;
import org.taktline.report.scene.Caption.Align;
import org.taktline.report.scene.Caption.Face;
import org.taktline.report.scene.Ink;
import org.taktline.report.scene.Rect;
import org.taktline.report.scene.Shape;
import org.taktline.report.scene.Spot;
import org.taktline.report.scene.Stroke;
import org.taktline.report.text.Figures;

/** Draws bars into their columns of a plot. */
final class BarDrawing {
  static final double HEADROOM = 20;
  static final double FOOTER = 40;

  private static final double ROW = 14;
  private static final double BAND_WIDTH = 30;
  private static final int MOST_NAME_ROWS = 3;
  private static final double WIDEST_BAR = 150;

  private final Axis axis;
  private final double cycle;
  private final List<Shape> shapes;
  private final List<Spot> spots;

  BarDrawing(Axis axis, double cycle, List<Shape> shapes, List<Spot> spots) {
    this.axis = axis;
    this.cycle = cycle;
    this.shapes = shapes;
    this.spots = spots;
  }

  void draw(Bar bar, double left, double width) {
    Rect column = column(left, width);
    spots.add(new Spot(column, bar.subject(), bar.tooltip()));
    double bandWidth = bar.bands().isEmpty() || width < 3 * BAND_WIDTH ? 0 : BAND_WIDTH;
    double barWidth = Math.min(WIDEST_BAR, width - Math.max(bandWidth + 6, width * 0.14));
    double x = left + (width - barWidth - bandWidth) / 2;
    if (bandWidth > 0) {
      drawBands(bar.bands(), x + barWidth);
    }
    double below = 0;
    for (Segment segment : bar.segments()) {
      double top = axis.y(below + segment.time());
      drawSegment(segment, new Rect(x, top, barWidth, axis.y(below) - top));
      below += segment.time();
    }
    if (bar.alarm() && below > cycle) {
      shapes.add(
          Box.outline(
              new Rect(x, axis.y(below), barWidth, axis.y(cycle) - axis.y(below)),
              2,
              Ink.ALARM,
              2.5));
    }
    if (bar.reach() > below) {
      shapes.addAll(
          whisker(
              new Rect(
                  x + barWidth / 2 - 7,
                  axis.y(bar.reach()),
                  14,
                  axis.y(below) - axis.y(bar.reach()))));
    }
    drawLoad(bar, new Rect(left, 0, width - bandWidth, 0));
    drawTitles(bar, column);
  }

  /** An empty column after the last station, to which work can be moved. */
  void drawSpare(int number, double left, double width) {
    Rect column = column(left, width);
    spots.add(
        new Spot(
            column,
            new Subject.StationColumn(number),
            "Move a task here to open station " + number));
    Rect room = new Rect(left + 6, axis.y(cycle), width - 12, axis.y(0) - axis.y(cycle));
    shapes.add(Box.outline(room, 3, Ink.GRID, 1));
    shapes.add(new Caption(room, "+", Align.CENTER, Ink.EDGE, Face.FIGURE));
    shapes.add(
        new Caption(
            new Rect(left, axis.y(0) + 5, width, ROW), "New", Align.CENTER, Ink.MUTED, Face.SMALL));
  }

  static List<Shape> whisker(Rect room) {
    double middle = room.center().x();
    return List.of(
        Stroke.line(middle, room.bottom(), middle, room.y(), Ink.ACCENT, 1.5),
        Stroke.line(room.x(), room.y(), room.right(), room.y(), Ink.ACCENT, 1.5));
  }

  static Shape pinned(Rect block) {
    return Box.outline(block.grown(-1), 2, Ink.ON_FILL, 2);
  }

  private Rect column(double left, double width) {
    return new Rect(
        left, axis.plot().y() - HEADROOM, width, axis.plot().height() + HEADROOM + FOOTER - 3);
  }

  private void drawBands(List<Bar.Band> bands, double left) {
    double below = 0;
    for (Bar.Band band : bands) {
      Rect room =
          new Rect(
              left + 7,
              axis.y(below + band.time()),
              BAND_WIDTH - 4,
              axis.y(below) - axis.y(below + band.time()));
      double gap = Math.min(2, room.height() / 3);
      shapes.add(Stroke.line(left + 4, room.y() + gap, left + 4, room.bottom() - gap, Ink.EDGE, 2));
      if (room.height() >= ROW - 4) {
        shapes.add(new Caption(room, band.label(), Align.LEFT, Ink.MUTED, Face.SMALL));
      }
      below += band.time();
    }
  }

  private void drawSegment(Segment segment, Rect room) {
    // A gap parts the blocks; it must not swallow a thin one.
    double gap = Math.min(1.5, room.height() / 3);
    Rect block = new Rect(room.x(), room.y(), room.width(), room.height() - gap);
    shapes.add(new Box(block, 2, segment.key().ink(), null, 0, segment.key().hatched()));
    if (segment.pinned()) {
      shapes.add(pinned(block));
    }
    Subject subject = segment.subject();
    if (subject != null) {
      spots.add(new Spot(room, subject, segment.tooltip()));
    }
    if (block.height() >= ROW - 3.5 && !segment.label().isEmpty()) {
      drawText(segment, new Rect(block.x() + 4, block.y(), block.width() - 8, block.height()));
    }
  }

  private void drawText(Segment segment, Rect room) {
    int nameRows =
        room.width() < 50 ? 0 : Math.min(MOST_NAME_ROWS, (int) ((room.height() - 2) / ROW) - 1);
    List<String> name = Face.SMALL.wrap(segment.detail(), room.width(), nameRows);
    Rect row =
        new Rect(room.x(), room.center().y() - (1 + name.size()) * ROW / 2, room.width(), ROW);
    String time = Figures.number(segment.time());
    double timeWidth = Face.SMALL.widthOf(time) + 5;
    double labelWidth = Face.SMALL.widthOf(segment.label());
    boolean timed = labelWidth + timeWidth + 6 <= room.width();
    Rect rest = new Rect(row.x(), row.y(), row.width() - (timed ? timeWidth : 0), ROW);
    boolean named = name.isEmpty() && !segment.detail().isEmpty() && rest.width() > labelWidth + 36;
    String label = named ? segment.label() + " · " + segment.detail() : segment.label();
    shapes.add(
        new Caption(
            rest,
            label,
            timed ? Align.LEFT : Align.CENTER,
            Ink.ON_FILL,
            named ? Face.SMALL : Face.SMALL_BOLD));
    if (timed) {
      shapes.add(new Caption(row, time, Align.RIGHT, Ink.ON_FILL, Face.SMALL));
    }
    for (int i = 0; i < name.size(); i++) {
      shapes.add(
          new Caption(
              new Rect(row.x(), row.bottom() + i * ROW, row.width(), ROW),
              name.get(i),
              Align.LEFT,
              Ink.ON_FILL,
              Face.SMALL));
    }
  }

  private void drawLoad(Bar bar, Rect column) {
    Ink ink = bar.alarm() ? Ink.ALARM : Ink.TEXT;
    String load = (bar.alarm() ? "! " : "") + Figures.number(bar.load());
    // On top of a long whisker, the load would be read as the whisker's height.
    boolean beside =
        axis.y(bar.load()) - axis.y(bar.top()) > ROW / 2
            && Face.BOLD.widthOf(load) + 10 < column.width() / 2;
    double top = beside ? bar.load() : bar.top();
    // The takt line would strike through the load of a nearly full bar, which goes above it.
    double y = axis.y(top) - ROW - 3;
    if (top < cycle && y < axis.y(cycle) + 2) {
      y = axis.y(cycle) - ROW - 3;
    }
    double indent = beside ? column.width() / 2 + 10 : 0;
    Rect room = new Rect(column.x() + indent, y, column.width() - indent, ROW);
    shapes.add(
        new Caption(
            room,
            load,
            beside ? Align.LEFT : Align.CENTER,
            ink,
            Face.BOLD.widthOf(load) < room.width() ? Face.BOLD : Face.SMALL));
  }

  private void drawTitles(Bar bar, Rect column) {
    Ink ink = bar.alarm() ? Ink.ALARM : Ink.TEXT;
    Rect row = new Rect(column.x() + 1, axis.y(0) + 5, column.width() - 2, ROW);
    shapes.add(new Caption(row, brief(bar.title(), Face.BOLD, row), Align.CENTER, ink, Face.BOLD));
    shapes.add(
        new Caption(
            new Rect(row.x(), row.bottom() + 1, row.width(), ROW),
            brief(bar.subtitle(), Face.SMALL, row),
            Align.CENTER,
            Ink.MUTED,
            Face.SMALL));
  }

  /** Narrow columns abbreviate our own words; widths are compared as if numbers had two digits. */
  private static String brief(String label, Face face, Rect room) {
    if (face.widthOf(label.replaceFirst(" \\d$", " 00")) <= room.width()) {
      return label;
    }
    return label
        .replaceFirst("^Station (\\d+)$", "S$1")
        .replaceFirst("^Operator (\\d+)$", "Op $1")
        .replaceFirst(" % risk$", " %");
  }
}
