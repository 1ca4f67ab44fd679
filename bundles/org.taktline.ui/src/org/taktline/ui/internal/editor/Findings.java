package org.taktline.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.taktline.model.Fault;
import org.taktline.model.Validation;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.ui.internal.Finding;
import org.taktline.ui.internal.LineText;
import org.taktline.ui.kit.Dialogs;

/** The faults of a line and of its goals, by the row that shows each. */
final class Findings {
  static final Findings NONE = new Findings(List.of());

  private final List<Finding> all;
  private final Map<EObject, List<Finding>> bySubject = new HashMap<>();

  private Findings(List<Finding> all) {
    this.all = all;
    all.forEach(
        finding ->
            bySubject.computeIfAbsent(finding.subject(), key -> new ArrayList<>()).add(finding));
  }

  /** A goal's faults are warnings, since the line can still be balanced for another goal. */
  static Findings of(Line line) {
    Set<Finding> found = new LinkedHashSet<>();
    Validation.ofLine(line).forEach(fault -> found.add(place(fault, line, fault.toString(), true)));
    Set<String> known = found.stream().map(Finding::message).collect(Collectors.toSet());
    for (Goal goal : line.getTasks().isEmpty() ? List.<Goal>of() : line.getGoals()) {
      for (Fault fault : Validation.ofGoal(line, goal)) {
        if (!known.contains(fault.toString())) {
          String cause = fault.element() == goal ? fault.message() : fault.toString();
          found.add(place(fault, goal, LineText.withKind(goal) + ": " + cause, false));
        }
      }
    }
    return new Findings(List.copyOf(found));
  }

  private static Finding place(Fault fault, EObject fallback, String text, boolean error) {
    EObject element = fault.element();
    EObject subject = element == null ? fallback : element;
    EStructuralFeature feature = fault.feature();
    while (subject.eContainer() != null && !(subject.eContainer() instanceof Line)) {
      feature = subject.eContainingFeature();
      subject = subject.eContainer();
    }
    return new Finding(subject, feature, Dialogs.withoutOptions(LineText.capitalized(text)), error);
  }

  List<Finding> all() {
    return all;
  }

  List<Finding> about(EObject subject) {
    return bySubject.getOrDefault(subject, List.of());
  }

  /** The fault of a cell, or else of its row, or else the first of all. Null if there is none. */
  Finding nearest(List<EObject> subjects, EStructuralFeature feature) {
    List<Finding> own = subjects.isEmpty() ? List.of() : about(subjects.get(0));
    return Stream.of(
            own.stream().filter(finding -> finding.feature() == feature),
            own.stream(),
            all.stream())
        .flatMap(Function.identity())
        .findFirst()
        .orElse(null);
  }
}
