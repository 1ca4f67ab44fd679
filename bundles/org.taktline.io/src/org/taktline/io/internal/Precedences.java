package org.taktline.io.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.InternalEList;
import org.taktline.io.Source;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;

/** Gathers a line's precedence relations, each once, in linear time and in little memory. */
public final class Precedences {
  private final Source source;
  private final List<Task> tasks;
  private final int[][] predecessors;
  private final int[] counts;
  private int total;

  /** Begins with no new relations between the tasks that the line has. */
  public Precedences(Source source, Line line) {
    this.source = source;
    tasks = line.getTasks();
    predecessors = new int[tasks.size()][0];
    counts = new int[tasks.size()];
  }

  /** Says that one task comes before another, by their places in the line. */
  public void add(int earlier, int later) throws InputException {
    if (++total > Limits.RELATIONS) {
      throw source.fault(
          "the line is " + Limits.exceeded(Limits.RELATIONS, "precedence relations"));
    }
    if (counts[later] == predecessors[later].length) {
      predecessors[later] = Arrays.copyOf(predecessors[later], 2 * counts[later] + 2);
    }
    predecessors[later][counts[later]++] = earlier;
  }

  /** Adds the relations to those that the tasks have. */
  public void store() {
    int[] lastListedBy = new int[counts.length];
    Arrays.fill(lastListedBy, -1);
    for (int later = 0; later < counts.length; later++) {
      List<Task> listed = tasks.get(later).getPredecessors();
      Set<Task> had = counts[later] == 0 || listed.isEmpty() ? Set.of() : new HashSet<>(listed);
      for (int i = 0; i < counts[later]; i++) {
        int earlier = predecessors[later][i];
        if (lastListedBy[earlier] != later && !had.contains(tasks.get(earlier))) {
          lastListedBy[earlier] = later;
          // A plain add would search the list for each new element.
          ((InternalEList<Task>) listed).addUnique(tasks.get(earlier));
        }
      }
    }
  }
}
