package org.taktline.model.internal;

import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.taktline.model.line.Goal;
import org.taktline.model.options.Bounds;
import org.taktline.model.options.GoalOption;
import org.taktline.model.options.Slot;
import org.taktline.model.options.ValueKind;

/** Checks that each of a goal's numbers is in the range that its option declares. */
public final class GoalValueChecks {
  private final Goal goal;
  private final Findings findings;

  /** Takes the goal, and where to put its faults. */
  public GoalValueChecks(Goal goal, Findings findings) {
    this.goal = goal;
    this.findings = findings;
  }

  /** Checks all options. */
  public void check() {
    Stream.of(GoalOption.values()).forEach(this::check);
  }

  /** Checks one option. */
  public void check(GoalOption option) {
    for (Slot slot : option.slots()) {
      if (slot.bounds() != Bounds.ANY) {
        findings.within(slot.bounds(), goal, slot.feature(), slot.noun());
      }
    }
    if (option.kind() == ValueKind.RANGE) {
      checkOrder(option);
    }
  }

  private void checkOrder(GoalOption range) {
    EStructuralFeature high = range.features().get(1);
    if (goal.eGet(high) instanceof Integer last) {
      findings.require(
          goal.eGet(range.features().get(0)) instanceof Integer first && first <= last,
          goal,
          high,
          "a range of "
              + range.label().toLowerCase(Locale.ROOT)
              + " needs a low end that is not above its high end");
    }
  }
}
