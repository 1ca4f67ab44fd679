package org.taktline.report.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;
import org.taktline.report.scene.Caption;
import org.taktline.report.text.Figures;

/**
 * A snapshot of a line's tasks and precedences. Take it on the thread that owns the line, and lay
 * it out on any other. The line need not be valid: it may have loops, or tasks without a time.
 */
public final class PrecedenceGraph {
  /** What is shown of a task. The task itself serves only as the subject of its spot. */
  record Node(Task task, String id, String name, String time) {}

  /** A precedence between two nodes, by their places in the list. */
  record Edge(int from, int to) {}

  private static final int MOST_NAMED_TASKS = 150;

  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  private PrecedenceGraph() {}

  /** Takes the snapshot. */
  public static PrecedenceGraph of(Line line) {
    PrecedenceGraph graph = new PrecedenceGraph();
    Map<Task, Integer> places = new HashMap<>();
    for (Task task : line.getTasks()) {
      places.put(task, graph.nodes.size());
      graph.nodes.add(
          new Node(
              task, Figures.text(task.getId()), Figures.text(task.getName()), Figures.times(task)));
    }
    int to = 0;
    for (Task task : line.getTasks()) {
      for (Task predecessor : task.getPredecessors()) {
        int from = places.getOrDefault(predecessor, to);
        if (from != to) {
          graph.edges.add(new Edge(from, to));
        }
      }
      to++;
    }
    return graph;
  }

  /**
   * Lays the graph out from left to right, which takes seconds for thousands of tasks.
   *
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public Diagram layOut(BooleanSupplier cancelled) {
    return new Diagram(this, LayeredLayout.of(this, cancelled));
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Edge> edges() {
    return edges;
  }

  /** Large graphs leave names to the tooltips, so that more of the structure is in view. */
  boolean showsNames() {
    return nodes.size() <= MOST_NAMED_TASKS
        && nodes.stream().anyMatch(node -> !node.name().isEmpty());
  }

  double nodeWidth() {
    double widest =
        nodes.stream()
            .mapToDouble(
                node ->
                    Math.max(
                        Caption.Face.BOLD.widthOf(node.id()),
                        Caption.Face.SMALL.widthOf(node.time()) + 26))
            .max()
            .orElse(0);
    // Steps of 16 keep most edits from needing a new layout.
    return Math.min(144, Math.max(showsNames() ? 128 : 64, 16 * Math.ceil((widest + 10) / 16)));
  }

  double nodeHeight() {
    return showsNames() ? 50 : 34;
  }
}
