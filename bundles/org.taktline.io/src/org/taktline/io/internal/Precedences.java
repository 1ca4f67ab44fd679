package org.taktline.io.internal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.util.InternalEList;
import org.taktline.io.Source;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;

/** Gathers a line's precedence relations, each once and in linear time. */
public final class Precedences {
  private final Source source;
  private final List<Task> tasks;
  private final Map<Integer, Set<Task>> predecessors = new HashMap<>();
  private int count;

  /** Begins with no relations between the tasks that the line has. */
  public Precedences(Source source, Line line) {
    this.source = source;
    this.tasks = line.getTasks();
  }

  /** Says that one task comes before another, by their places in the line. */
  public void add(int earlier, int later) throws InputException {
    if (++count > Limits.RELATIONS) {
      throw source.fault(
          "the line is " + Limits.exceeded(Limits.RELATIONS, "precedence relations"));
    }
    predecessors.computeIfAbsent(later, task -> new LinkedHashSet<>(4)).add(tasks.get(earlier));
  }

  /** Writes the relations into the tasks. */
  public void store() {
    // A plain add would search the list for each new element.
    predecessors.forEach(
        (task, earlier) ->
            ((InternalEList<Task>) tasks.get(task).getPredecessors()).addAllUnique(earlier));
  }
}
