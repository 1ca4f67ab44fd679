package org.taktline.model.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.common.util.ECollections;
import org.taktline.model.TaskTimes;
import org.taktline.model.edit.internal.EditNames;
import org.taktline.model.edit.internal.Graph;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;

/** Edits and queries of the precedence graph. No edit adds a loop or a duplicate. */
public final class Precedences {
  private static final int SHOWN_AT_EACH_END = 5;

  private Precedences() {}

  /** Why the one task cannot be made a predecessor of the other, if it cannot. */
  public static Optional<String> refusal(Task before, Task after) {
    return refusal(before, after, Task::getPredecessors);
  }

  /** Why an edge cannot be replaced by another, if it cannot. The old one counts as gone. */
  public static Optional<String> refusal(Task oldBefore, Task oldAfter, Task before, Task after) {
    List<Task> remaining = new ArrayList<>(oldAfter.getPredecessors());
    remaining.remove(oldBefore);
    return refusal(before, after, task -> task == oldAfter ? remaining : task.getPredecessors());
  }

  /** Makes the one task a predecessor of the other. */
  public static void connect(Task before, Task after) {
    refuseIfPresent(refusal(before, after));
    after.getPredecessors().add(before);
  }

  /** Removes an edge. */
  public static void disconnect(Task before, Task after) {
    after.getPredecessors().remove(placeOf(before, after));
  }

  /** Replaces an edge by another. */
  public static void reconnect(Task oldBefore, Task oldAfter, Task before, Task after) {
    int place = placeOf(oldBefore, oldAfter);
    refuseIfPresent(refusal(oldBefore, oldAfter, before, after));
    if (after == oldAfter) {
      after.getPredecessors().set(place, before);
    } else {
      oldAfter.getPredecessors().remove(place);
      after.getPredecessors().add(before);
    }
  }

  /** Replaces all predecessors of a task. One that is listed twice counts once. */
  public static void setPredecessors(Task task, Collection<Task> predecessors) {
    List<Task> wanted = List.copyOf(new LinkedHashSet<>(predecessors));
    for (Task predecessor : wanted) {
      if (!task.getPredecessors().contains(predecessor)) {
        refuseIfPresent(refusal(predecessor, task));
      }
    }
    ECollections.setEList(task.getPredecessors(), wanted);
  }

  /**
   * Removes every edge that others imply: the transitive reduction (Aho, Garey and Ullman, 1972).
   *
   * @return the number of edges removed
   */
  public static int removeRedundant(Line line) {
    List<Task> order = Graph.inOrder(line);
    if (order.size() < line.getTasks().size()) {
      throw new EditRefusedException("The precedences form a loop. Break the loop first.");
    }
    Map<Task, Integer> numbers = new HashMap<>();
    List<BitSet> ancestors = new ArrayList<>();
    int removed = 0;
    for (Task task : order) {
      BitSet implied = new BitSet();
      task.getPredecessors().forEach(before -> implied.or(ancestors.get(numbers.get(before))));
      Set<Task> redundant = new HashSet<>(task.getPredecessors());
      redundant.removeIf(before -> !implied.get(numbers.get(before)));
      task.getPredecessors().removeAll(redundant);
      removed += redundant.size();
      task.getPredecessors().forEach(before -> implied.set(numbers.get(before)));
      numbers.put(task, ancestors.size());
      ancestors.add(implied);
    }
    return removed;
  }

  /** A chain of tasks with the greatest total time, first to last. Loops are left out. */
  public static List<Task> longestPath(Line line) {
    Map<Task, BigDecimal> finish = new LinkedHashMap<>();
    Comparator<Task> byFinish = Comparator.comparing(finish::get);
    for (Task task : Graph.inOrder(line)) {
      BigDecimal start =
          task.getPredecessors().stream().max(byFinish).map(finish::get).orElse(BigDecimal.ZERO);
      finish.put(task, start.add(TaskTimes.mean(task).orElse(BigDecimal.ZERO)));
    }
    List<Task> path = new ArrayList<>();
    Optional<Task> last = finish.keySet().stream().max(byFinish);
    while (last.isPresent()) {
      path.add(last.get());
      last = last.get().getPredecessors().stream().max(byFinish);
    }
    Collections.reverse(path);
    return path;
  }

  /** The edge's index among the predecessors of its later task. */
  static int placeOf(Task before, Task after) {
    int place = after.getPredecessors().indexOf(before);
    if (place < 0) {
      throw new EditRefusedException(
          "Task " + EditNames.of(before) + " is not a predecessor of " + EditNames.of(after) + ".");
    }
    return place;
  }

  private static Optional<String> refusal(
      Task before, Task after, Function<Task, List<Task>> predecessors) {
    if (before == after) {
      return Optional.of("Task " + EditNames.of(before) + " cannot precede itself.");
    }
    if (before.eContainer() != after.eContainer()) {
      return Optional.of("The two tasks are not in the same line.");
    }
    if (predecessors.apply(after).contains(before)) {
      return Optional.of(
          "Task " + EditNames.of(before) + " already precedes " + EditNames.of(after) + ".");
    }
    Map<Task, Task> towardsBefore = Graph.reach(List.of(before), predecessors);
    if (!towardsBefore.containsKey(after)) {
      return Optional.empty();
    }
    List<String> loop = new ArrayList<>(List.of(EditNames.of(before)));
    for (Task task = after; task != before; task = towardsBefore.get(task)) {
      loop.add(EditNames.of(task));
    }
    loop.add(EditNames.of(before));
    return Optional.of("That would make a loop: " + abridged(loop) + ".");
  }

  private static String abridged(List<String> loop) {
    if (loop.size() > 2 * SHOWN_AT_EACH_END + 1) {
      loop.subList(SHOWN_AT_EACH_END, loop.size() - SHOWN_AT_EACH_END).clear();
      loop.add(SHOWN_AT_EACH_END, "…");
    }
    return String.join(" → ", loop);
  }

  private static void refuseIfPresent(Optional<String> refusal) {
    if (refusal.isPresent()) {
      throw new EditRefusedException(refusal.get());
    }
  }
}
