package org.taktline.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.taktline.io.Export;
import org.taktline.io.ExportWriter;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;
import org.taktline.report.scene.Ink;
import org.taktline.report.text.Figures;

/** Writes the precedence graph in Graphviz's DOT language, with a cluster for each station. */
public final class DotWriter implements ExportWriter {
  @Override
  public void write(Export export, OutputStream out) throws IOException {
    out.write(
        graph(export.line(), DiagramWriter.stations(export)).getBytes(StandardCharsets.UTF_8));
  }

  /** Nodes are named by their places in the line, as ids may hold any character. */
  private static String graph(Line line, Map<String, Integer> stations) {
    StringBuilder dot =
        new StringBuilder("digraph " + quote(Figures.text(line.getName())) + " {\n");
    dot.append("  rankdir=LR;\n  fontname=Helvetica;\n");
    dot.append("  node [shape=box, style=\"rounded,filled\", fontname=Helvetica, fillcolor=")
        .append(quote(Ink.WORK.hex()))
        .append("];\n");
    Map<Task, String> nodes = new HashMap<>();
    Map<Integer, List<Task>> byStation = new TreeMap<>();
    for (Task task : line.getTasks()) {
      nodes.put(task, "t" + (nodes.size() + 1));
      byStation
          .computeIfAbsent(
              stations.getOrDefault(Figures.text(task.getId()), 0), any -> new ArrayList<>())
          .add(task);
    }
    byStation.forEach(
        (station, tasks) -> {
          if (station > 0) {
            dot.append("  subgraph cluster_")
                .append(station)
                .append(" {\n    label=")
                .append(quote("Station " + station));
            dot.append(";\n    node [fillcolor=")
                .append(quote(Ink.series(station).hex()))
                .append("];\n");
          }
          for (Task task : tasks) {
            String label = (Figures.task(task) + "\n" + Figures.times(task)).strip();
            dot.append(station > 0 ? "    " : "  ")
                .append(nodes.get(task))
                .append(" [label=")
                .append(quote(label))
                .append("];\n");
          }
          dot.append(station > 0 ? "  }\n" : "");
        });
    for (Task task : line.getTasks()) {
      task.getPredecessors()
          .forEach(
              before ->
                  dot.append("  ")
                      .append(nodes.get(before))
                      .append(" -> ")
                      .append(nodes.get(task))
                      .append(";\n"));
    }
    return dot.append("}\n").toString();
  }

  /** Graphviz reads backslash sequences and HTML entities in labels. */
  private static String quote(String text) {
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("&", "&amp;")
            .replaceAll("\\R", "\\\\n")
            .replaceAll("\\p{Cntrl}", " ")
        + '"';
  }
}
