package org.taktline.design.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.taktline.model.Fault;
import org.taktline.model.Validation;
import org.taktline.model.edit.Precedences;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Task;
import org.taktline.report.text.Figures;

/**
 * What a diagram shows of a line as a whole. Sirius asks task by task, so it is worked out once and
 * kept on the line until anything in the line changes.
 */
final class LineAnalysis {
  private final Map<EObject, List<String>> faults = new HashMap<>();
  private final Map<Task, List<Task>> successors = new HashMap<>();
  private final Map<Task, Integer> placeOnLongestPath = new HashMap<>();
  private final Map<String, Integer> groupNumbers = new HashMap<>();

  private LineAnalysis(Line line) {
    for (Fault fault : Validation.ofLine(line)) {
      EObject owner = fault.element();
      while (owner != null && !(owner instanceof Task)) {
        owner = owner.eContainer();
      }
      faults
          .computeIfAbsent(owner == null ? line : owner, key -> new ArrayList<>())
          .add(fault.toString());
    }
    for (Task task : line.getTasks()) {
      task.getPredecessors()
          .forEach(
              before -> successors.computeIfAbsent(before, key -> new ArrayList<>()).add(task));
    }
    Precedences.longestPath(line)
        .forEach(task -> placeOnLongestPath.put(task, placeOnLongestPath.size()));
    line.getTasks()
        .forEach(
            task ->
                groupsOf(task).stream()
                    .findFirst()
                    .ifPresent(group -> groupNumbers.putIfAbsent(group, groupNumbers.size())));
  }

  /** The analysis of a line, or of a task's line. That of a deleted task is empty. */
  static LineAnalysis of(EObject element) {
    if (!((element instanceof Task ? element.eContainer() : element) instanceof Line line)) {
      return new LineAnalysis(LineFactory.eINSTANCE.createLine());
    }
    Cache cache = (Cache) EcoreUtil.getExistingAdapter(line, Cache.class);
    if (cache == null) {
      cache = new Cache();
      line.eAdapters().add(cache);
    }
    return cache.get(line);
  }

  /** The faults of a task, or those of the line that are in no task. */
  List<String> faults(EObject owner) {
    return faults.getOrDefault(owner, List.of());
  }

  List<Task> successors(Task task) {
    return successors.getOrDefault(task, List.of());
  }

  /** The task's index on the longest path, or -1. */
  int placeOnLongestPath(Task task) {
    return placeOnLongestPath.getOrDefault(task, -1);
  }

  /** The number, from 0, of the task's first zoning group; -1 if it has none. */
  int groupNumber(Task task) {
    return groupsOf(task).stream().findFirst().map(groupNumbers::get).orElse(-1);
  }

  /** The task's zoning groups in words. */
  static List<String> groupsOf(Task task) {
    return Stream.of(
            "together: " + Figures.text(task.getTogether()),
            "apart: " + Figures.text(task.getApart()))
        .filter(group -> !group.endsWith(" "))
        .toList();
  }

  private static final class Cache extends EContentAdapter {
    private LineAnalysis analysis;

    LineAnalysis get(Line line) {
      if (analysis == null) {
        analysis = new LineAnalysis(line);
      }
      return analysis;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return type == Cache.class;
    }

    @Override
    public void notifyChanged(Notification notification) {
      super.notifyChanged(notification);
      if (!notification.isTouch()) {
        analysis = null;
      }
    }
  }
}
