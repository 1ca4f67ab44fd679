package org.taktline.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.taktline.model.line.Line;
import org.taktline.model.line.LinePackage;
import org.taktline.model.line.Task;

/**
 * Spells out precedence loops: each that a depth-first walk meets, unless it shares a task with one
 * before.
 */
public final class LoopCheck {
  private static final int MOST_SPELLED = 40;

  private record Step(Task task, Iterator<Task> predecessors) {}

  private final Line line;
  private final Findings findings;
  private final Set<Task> visited = new HashSet<>();

  /** The walk so far, as a list of our own, since a chain of tasks may outgrow the call stack. */
  private final List<Step> path = new ArrayList<>();

  private final Map<Task, Integer> depthOnPath = new HashMap<>();

  /** The path's tasks up to this depth are in a reported loop, or lead to one. */
  private int reportedDepth = -1;

  /** Takes the line, and where to put its faults. */
  public LoopCheck(Line line, Findings findings) {
    this.line = line;
    this.findings = findings;
  }

  /** Walks the whole line. */
  public void check() {
    for (Task task : line.getTasks()) {
      enter(task);
      while (!path.isEmpty()) {
        advance();
      }
    }
  }

  private void enter(Task task) {
    if (visited.add(task)) {
      depthOnPath.put(task, path.size());
      path.add(new Step(task, task.getPredecessors().iterator()));
    }
  }

  private void advance() {
    Step last = path.get(path.size() - 1);
    if (!last.predecessors().hasNext()) {
      path.remove(path.size() - 1);
      depthOnPath.remove(last.task());
      reportedDepth = Math.min(reportedDepth, path.size() - 1);
      return;
    }
    Task earlier = last.predecessors().next();
    int depth = depthOnPath.getOrDefault(earlier, -1);
    if (depth < 0) {
      enter(earlier);
    } else if (depth > reportedDepth) {
      report(path.subList(depth, path.size()));
      reportedDepth = path.size() - 1;
    }
  }

  private void report(List<Step> loop) {
    Task first = loop.get(0).task();
    StringJoiner spelled = new StringJoiner(" -> ").add(first.getId());
    for (int i = loop.size() - 1; i > 0 && loop.size() - i < MOST_SPELLED; i--) {
      spelled.add(loop.get(i).task().getId());
    }
    if (loop.size() > MOST_SPELLED) {
      spelled.add("(" + (loop.size() - MOST_SPELLED) + " more)");
    }
    findings.add(
        first,
        LinePackage.Literals.TASK__PREDECESSORS,
        "the precedences form a loop: " + spelled.add(first.getId()));
  }
}
