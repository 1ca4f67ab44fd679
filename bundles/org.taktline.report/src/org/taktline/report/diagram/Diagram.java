package org.taktline.report.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Workstation;
import org.taktline.report.diagram.PrecedenceGraph.Edge;
import org.taktline.report.diagram.PrecedenceGraph.Node;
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

/** A precedence graph that has been laid out. Colouring or relabelling it needs no new layout. */
public final class Diagram {
  private static final double INSET = 5;
  private static final double ROW = 15;

  private final PrecedenceGraph graph;
  private final GraphLayout layout;

  Diagram(PrecedenceGraph graph, GraphLayout layout) {
    this.graph = graph;
    this.layout = layout;
  }

  /** Each task's station, by its id. For a divided task it is that of the first part. */
  public static Map<String, Integer> stationsOf(Balance balance) {
    Map<String, Integer> stations = new HashMap<>();
    for (Workstation station : balance.getStations()) {
      station
          .getPlacements()
          .forEach(
              work ->
                  stations.putIfAbsent(Figures.text(work.getTask().getId()), station.getNumber()));
    }
    return stations;
  }

  /** Whether this layout fits another snapshot too, because only its labels differ. */
  public boolean matches(PrecedenceGraph other) {
    return graph.nodes().size() == other.nodes().size()
        && graph.edges().equals(other.edges())
        && graph.nodeWidth() == other.nodeWidth()
        && graph.nodeHeight() == other.nodeHeight();
  }

  /** This layout with the labels and tasks of a snapshot that it {@link #matches}. */
  public Diagram with(PrecedenceGraph other) {
    if (!matches(other)) {
      throw new IllegalArgumentException("The graph has another shape; lay it out anew");
    }
    return new Diagram(other, layout);
  }

  /**
   * Draws the diagram. The subject of each spot is a task of the line.
   *
   * @param stations the stations by task id, which colour and label the tasks that have one
   */
  public Scene scene(Map<String, Integer> stations) {
    List<Shape> shapes = new ArrayList<>();
    graph.edges().stream()
        .filter(edge -> !layout.routes().containsKey(edge))
        .forEach(edge -> shapes.add(unrouted(edge)));
    graph.edges().stream()
        .filter(layout.routes()::containsKey)
        .forEach(
            edge ->
                shapes.add(
                    new Stroke(
                        layout.routes().getOrDefault(edge, List.of()),
                        Ink.EDGE,
                        1,
                        Stroke.Style.ARROW)));
    double width = 0;
    double height = 0;
    for (Shape edge : shapes) {
      height = Math.max(height, edge.bounds().bottom());
    }
    List<Spot> spots = new ArrayList<>();
    boolean named = graph.showsNames();
    for (int i = 0; i < graph.nodes().size(); i++) {
      Node node = graph.nodes().get(i);
      Rect box = layout.boxes().get(i);
      int station = stations.getOrDefault(node.id(), 0);
      draw(node, box, station, named, shapes);
      spots.add(new Spot(box, node.task(), tooltip(node, station)));
      width = Math.max(width, box.right() + GraphLayout.MARGIN);
      height = Math.max(height, box.bottom() + GraphLayout.MARGIN);
    }
    return new Scene(
        width,
        height,
        0,
        "Precedence diagram of " + Figures.count(spots.size(), "task"),
        shapes,
        spots);
  }

  /** Faint, as it runs behind the tasks that are in its way. */
  private Stroke unrouted(Edge edge) {
    Rect from = layout.boxes().get(edge.from());
    Rect to = layout.boxes().get(edge.to());
    return new Stroke(
        List.of(new Point(from.right(), from.center().y()), new Point(to.x(), to.center().y())),
        layout.routes().isEmpty() ? Ink.EDGE : Ink.GRID,
        1,
        Stroke.Style.ARROW);
  }

  private static void draw(Node node, Rect box, int station, boolean named, List<Shape> shapes) {
    shapes.add(Box.filled(box, 5, station > 0 ? Ink.series(station) : Ink.WORK));
    Rect row = new Rect(box.x() + INSET, box.y() + 2, box.width() - 2 * INSET, ROW);
    shapes.add(new Caption(row, node.id(), Align.LEFT, Ink.ON_FILL, Face.BOLD));
    if (named) {
      shapes.add(
          new Caption(
              new Rect(row.x(), row.bottom(), row.width(), ROW),
              node.name(),
              Align.LEFT,
              Ink.ON_FILL,
              Face.SMALL));
    }
    String place = station > 0 ? "S" + station : "";
    double y = box.bottom() - ROW - 2;
    shapes.add(
        new Caption(
            new Rect(row.x(), y, row.width() - Face.SMALL.widthOf(place), ROW),
            node.time(),
            Align.LEFT,
            Ink.ON_FILL,
            Face.SMALL));
    if (station > 0) {
      shapes.add(
          new Caption(
              new Rect(row.x(), y, row.width(), ROW), place, Align.RIGHT, Ink.ON_FILL, Face.SMALL));
    }
  }

  private static String tooltip(Node node, int station) {
    return node.id()
        + (node.name().isEmpty() ? "" : " · " + node.name())
        + (node.time().isEmpty() ? "" : "\nTime " + node.time())
        + (station > 0 ? "\nStation " + station : "");
  }
}
