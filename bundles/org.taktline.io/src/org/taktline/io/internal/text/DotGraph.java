package org.taktline.io.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.taktline.io.Source;
import org.taktline.io.internal.Faults;
import org.taktline.io.internal.Limits;
import org.taktline.io.internal.Precedences;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.internal.table.TaskIndex;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/** Reads the arrows of a Graphviz digraph as precedences, as the drawing shows them. */
public final class DotGraph {
  private static final Pattern START =
      Pattern.compile("(?im)^\\W*+(strict\\s++)?(di)?graph\\b[^{,;\\n]*+\\s*+\\{");
  private static final int DEEPEST = 50;
  private static final int LONGEST_ID = 200;

  private record Arrow(String from, String to) {}

  private final Source source;
  private final DotTokens tokens;
  private final List<Arrow> arrows = new ArrayList<>();
  private final Map<String, String> labels = new HashMap<>();

  /** The line on which each node is first at an arrow. */
  private final Map<String, Integer> ends = new LinkedHashMap<>();

  private DotGraph(Source source) throws InputException {
    this.source = source;
    tokens = new DotTokens(source.text());
  }

  /** Tells a graph by its first words, or by its extension. */
  public static boolean isGraph(Source source) {
    return !Grid.isWorkbook(source)
        && (START.matcher(source.head()).find()
            || Set.of("dot", "gv").contains(source.extension()));
  }

  /** Adds a relation for each arrow, and records each node at one that is no task. */
  public static void read(Source source, TaskIndex index, Precedences precedences, Faults faults)
      throws InputException {
    DotGraph graph = new DotGraph(source);
    graph.parse();
    // Our own graphs call their nodes t1, t2, ..., and a line may have such ids for other tasks.
    boolean labelled =
        graph.ends.keySet().stream().allMatch(node -> graph.byLabel(node, index) >= 0);
    boolean numbered = graph.ends.keySet().stream().allMatch(node -> node.matches("t\\d++"));
    Map<String, Integer> tasks = new HashMap<>();
    graph.ends.forEach(
        (node, line) -> {
          int task =
              labelled && numbered || index.find(node) < 0
                  ? graph.byLabel(node, index)
                  : index.find(node);
          tasks.put(node, task);
          if (task < 0) {
            faults.add("line " + line, "there is no task " + Words.quote(node));
          }
        });
    faults.check();
    for (Arrow arrow : graph.arrows) {
      precedences.add(tasks.getOrDefault(arrow.from(), -1), tasks.getOrDefault(arrow.to(), -1));
    }
  }

  /**
   * Finds the task that a node's label begins with: its first line, or less by a word at a time.
   */
  private int byLabel(String node, TaskIndex index) {
    String label =
        labels
            .getOrDefault(node, "")
            .split("\\\\[nlr]|\\n", -1)[0]
            .replace("&amp;", "&")
            .replace("\\\\", "\\")
            .strip();
    for (int end = Math.min(label.length(), LONGEST_ID);
        end > 0;
        end = label.lastIndexOf(' ', end - 1)) {
      int task = index.find(label.substring(0, end).replaceFirst(":$", ""));
      if (task >= 0) {
        return task;
      }
    }
    return -1;
  }

  private void parse() throws InputException {
    tokens.skip("strict");
    if (!tokens.skip("digraph")) {
      throw fault(
          tokens.at("graph")
              ? "this graph has no directions; write digraph, and -> for --"
              : "a Graphviz graph begins with digraph {");
    }
    if (tokens.atName()) {
      tokens.take();
    }
    block(Map.of(), 0);
    if (!tokens.atEnd()) {
      throw fault("more follows the end of the graph");
    }
  }

  /** Reads statements in braces, and returns their nodes. */
  private Set<String> block(Map<String, String> outer, int depth) throws InputException {
    if (!tokens.skip("{") || depth > DEEPEST) {
      throw fault(
          depth > DEEPEST
              ? "the graph is " + Limits.exceeded(DEEPEST, "nested subgraphs")
              : "a { belongs here");
    }
    Map<String, String> edgeStyle = new HashMap<>(outer);
    Set<String> nodes = new LinkedHashSet<>();
    while (!tokens.skip("}")) {
      if (tokens.skip("edge")) {
        edgeStyle.putAll(attributes());
      } else if (tokens.skip("node") || tokens.skip("graph")) {
        attributes();
      } else if (!tokens.skip(";")) {
        statement(edgeStyle, nodes, depth);
      }
    }
    return nodes;
  }

  private void statement(Map<String, String> edgeStyle, Set<String> nodes, int depth)
      throws InputException {
    int line = tokens.line();
    List<Set<String>> chain = new ArrayList<>(List.of(operand(edgeStyle, depth)));
    if (tokens.skip("=")) {
      name();
      return;
    }
    while (tokens.skip("->")) {
      chain.add(operand(edgeStyle, depth));
    }
    chain.forEach(nodes::addAll);
    Map<String, String> own = attributes();
    if (chain.size() == 1 && own.containsKey("label")) {
      chain.get(0).forEach(node -> labels.put(node, own.getOrDefault("label", "")));
    }
    edgeStyle.forEach(own::putIfAbsent);
    // An invisible arrow only steers the layout.
    for (int i = 1; i < chain.size() && !own.getOrDefault("style", "").contains("invis"); i++) {
      boolean back = own.getOrDefault("dir", "").equals("back");
      connect(chain.get(back ? i : i - 1), chain.get(back ? i - 1 : i), line);
    }
  }

  private void connect(Set<String> from, Set<String> to, int line) throws InputException {
    if (arrows.size() + (long) from.size() * to.size() > Limits.RELATIONS) {
      throw fault("the graph is " + Limits.exceeded(Limits.RELATIONS, "precedence relations"));
    }
    from.forEach(tail -> to.forEach(head -> arrows.add(new Arrow(tail, head))));
    Stream.concat(from.stream(), to.stream()).forEach(node -> ends.putIfAbsent(node, line));
  }

  /** Reads a subgraph, or nodes with commas between them. */
  private Set<String> operand(Map<String, String> edgeStyle, int depth) throws InputException {
    if (tokens.skip("subgraph") && tokens.atName()) {
      tokens.take();
    }
    if (tokens.at("{")) {
      return block(edgeStyle, depth + 1);
    }
    Set<String> nodes = new LinkedHashSet<>();
    do {
      nodes.add(name());
      while (tokens.skip(":")) {
        name(); // A port.
      }
    } while (tokens.skip(","));
    return nodes;
  }

  private Map<String, String> attributes() throws InputException {
    Map<String, String> attributes = new HashMap<>();
    while (tokens.skip("[")) {
      while (!tokens.skip("]")) {
        if (!tokens.skip(",") && !tokens.skip(";")) {
          String key = name();
          attributes.put(key, tokens.skip("=") ? name() : "");
        }
      }
    }
    return attributes;
  }

  private String name() throws InputException {
    if (!tokens.atName()) {
      String place = "line " + tokens.line() + ": ";
      throw source.fault(
          place
              + (tokens.atEnd()
                  ? "the graph ends before its closing }"
                  : "a name belongs here, not " + Words.quote(tokens.take())));
    }
    return tokens.take();
  }

  private InputException fault(String cause) {
    return source.fault("line " + tokens.line() + ": " + cause);
  }
}
