package org.taktline.report.diagram;

import java.util.List;
import java.util.Map;
import org.taktline.report.diagram.PrecedenceGraph.Edge;
import org.taktline.report.scene.Point;
import org.taktline.report.scene.Rect;

/** The box of each node, in the graph's order, and the routes of the edges that have one. */
record GraphLayout(List<Rect> boxes, Map<Edge, List<Point>> routes) {
  static final double MARGIN = 16;
}
