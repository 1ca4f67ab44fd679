package org.taktline.report.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taktline.report.diagram.PrecedenceGraph.Edge;

/** Puts each task in the first layer after its predecessors, to foresee what a layout will cost. */
final class Layering {
  private final int[] layers;

  Layering(PrecedenceGraph graph) {
    int size = graph.nodes().size();
    layers = new int[size];
    int[] waiting = new int[size];
    graph.edges().forEach(edge -> waiting[edge.to()]++);
    Map<Integer, List<Edge>> leaving =
        graph.edges().stream().collect(Collectors.groupingBy(Edge::from));
    Deque<Integer> ready = new ArrayDeque<>();
    IntStream.range(0, size).filter(node -> waiting[node] == 0).forEach(ready::add);
    int unplaced = 0;
    for (int placed = 0; placed < size; placed++) {
      if (ready.isEmpty()) {
        // Only a loop leaves nothing ready: cut it at the first task that still waits.
        while (waiting[unplaced] <= 0) {
          unplaced++;
        }
        waiting[unplaced] = 0;
        ready.add(unplaced);
      }
      for (Edge edge : leaving.getOrDefault(ready.remove(), List.of())) {
        if (waiting[edge.to()] > 0) {
          layers[edge.to()] = Math.max(layers[edge.to()], layers[edge.from()] + 1);
          if (--waiting[edge.to()] == 0) {
            ready.add(edge.to());
          }
        }
      }
    }
  }

  int layerOf(int node) {
    return layers[node];
  }

  /** The number of layers that an edge passes through; ELK makes a hidden node for each. */
  int crossed(Edge edge) {
    return Math.max(0, Math.abs(layers[edge.to()] - layers[edge.from()]) - 1);
  }
}
