package org.taktline.report.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.taktline.report.diagram.PrecedenceGraph.Edge;
import org.taktline.report.scene.Point;
import org.taktline.report.scene.Rect;

/**
 * Runs ELK Layered (Schulze, Spönemann and von Hanxleden, 2014) within a budget. Its cost grows
 * with the layers that edges pass through, so the longest edges of a large graph get no route.
 */
final class LayeredLayout {
  private static final int MOST_FINE_TASKS = 400;
  private static final int MOST_TASKS = 10_000;
  private static final int MOST_HIDDEN_NODES = 6_000;
  private static final int MOST_EDGES = 20_000;
  private static final double LAYER_GAP = 28;
  private static final double NODE_GAP = 12;

  /** ELK recurses along paths, and a line may be one long path. */
  private static final long STACK_BYTES = 256L << 20;

  static {
    // ELK's own service look-up does not cross bundles.
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private final PrecedenceGraph graph;
  private final Layering layering;

  private LayeredLayout(PrecedenceGraph graph) {
    this.graph = graph;
    layering = new Layering(graph);
  }

  static GraphLayout of(PrecedenceGraph graph, BooleanSupplier cancelled) {
    LayeredLayout layout = new LayeredLayout(graph);
    if (graph.nodes().size() > MOST_TASKS) {
      return layout.inColumns();
    }
    try {
      return CompletableFuture.supplyAsync(
              () -> layout.byElk(cancelled), LayeredLayout::runOnDeepStack)
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void runOnDeepStack(Runnable work) {
    Thread thread = new Thread(null, work, "Precedence layout", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private GraphLayout byElk(BooleanSupplier cancelled) {
    List<Edge> routed = affordableEdges();
    ElkNode root =
        root(graph.nodes().size() <= MOST_FINE_TASKS && routed.size() == graph.edges().size());
    double width = graph.nodeWidth();
    double height = graph.nodeHeight();
    for (int i = 0; i < graph.nodes().size(); i++) {
      ElkGraphUtil.createNode(root).setDimensions(width, height);
    }
    List<ElkNode> nodes = root.getChildren();
    Map<Edge, ElkEdge> edges = new HashMap<>();
    routed.forEach(
        edge ->
            edges.put(
                edge, ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to()))));
    new LayeredLayoutProvider()
        .layout(
            root,
            new NullElkProgressMonitor() {
              @Override
              public boolean isCanceled() {
                return cancelled.getAsBoolean();
              }
            });
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("The layout was cancelled");
    }
    Map<Edge, List<Point>> routes = new HashMap<>();
    edges.forEach((edge, laidOut) -> routes.put(edge, route(laidOut.getSections().get(0))));
    return new GraphLayout(
        nodes.stream().map(n -> new Rect(n.getX(), n.getY(), n.getWidth(), n.getHeight())).toList(),
        routes);
  }

  /** The shortest edges. They hold each task in its layer, so the others still point forward. */
  private List<Edge> affordableEdges() {
    List<Edge> edges = new ArrayList<>(graph.edges());
    edges.sort(Comparator.comparingInt(layering::crossed));
    List<Edge> routed = new ArrayList<>();
    BitSet held = new BitSet();
    long hiddenNodes = 0;
    for (Edge edge : edges) {
      hiddenNodes += layering.crossed(edge);
      if (hiddenNodes <= MOST_HIDDEN_NODES
          && (routed.size() < MOST_EDGES || !held.get(edge.to()))) {
        routed.add(edge);
        held.set(edge.to());
      }
    }
    return routed;
  }

  private static ElkNode root(boolean fine) {
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.PADDING, new ElkPadding(GraphLayout.MARGIN));
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, NODE_GAP);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, LAYER_GAP);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 8.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 4.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 4.0);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    if (!fine) {
      root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
      root.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.LONGEST_PATH_SOURCE);
      root.setProperty(LayeredOptions.THOROUGHNESS, 1);
      root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
      root.setProperty(
          LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
    }
    return root;
  }

  private static List<Point> route(ElkEdgeSection section) {
    List<Point> points = new ArrayList<>();
    points.add(new Point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    return points;
  }

  /** For graphs beyond ELK's reach: one column a layer, in the order of the line. */
  private GraphLayout inColumns() {
    double width = graph.nodeWidth();
    double height = graph.nodeHeight();
    int[] filled = new int[graph.nodes().size()];
    List<Rect> boxes = new ArrayList<>();
    for (int node = 0; node < filled.length; node++) {
      int layer = layering.layerOf(node);
      boxes.add(
          new Rect(
              GraphLayout.MARGIN + layer * (width + LAYER_GAP),
              GraphLayout.MARGIN + filled[layer]++ * (height + NODE_GAP),
              width,
              height));
    }
    return new GraphLayout(boxes, Map.of());
  }
}
