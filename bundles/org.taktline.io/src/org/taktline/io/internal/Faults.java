package org.taktline.io.internal;

import java.util.ArrayList;
import java.util.List;
import org.taktline.io.Source;
import org.taktline.model.Fault;
import org.taktline.model.InputException;
import org.taktline.model.Validation;
import org.taktline.model.line.Line;
import org.taktline.model.line.LinePackage;

/** Collects a file's faults, so that the user sees them all at once. */
public final class Faults {
  private static final int MOST_KEPT = 10_000;

  private final Source source;
  private final List<Fault> faults = new ArrayList<>();

  /** Begins with no faults. */
  public Faults(Source source) {
    this.source = source;
  }

  /** Records a fault and its place in the file, which may be empty. */
  public void add(String place, String cause) {
    if (faults.size() < MOST_KEPT) {
      faults.add(new Fault(place, cause));
    }
  }

  /** Tells whether all is well so far. */
  public boolean isEmpty() {
    return faults.isEmpty();
  }

  /** Throws the faults, if there are any. */
  public void check() throws InputException {
    if (!faults.isEmpty()) {
      throw new InputException(faults).in(source.name());
    }
  }

  /**
   * The same, with the line's precedence loops, since a line that fails here is never validated.
   */
  public void check(Line line) throws InputException {
    if (!faults.isEmpty()) {
      Validation.ofLine(line).stream()
          .filter(fault -> fault.feature() == LinePackage.Literals.TASK__PREDECESSORS)
          .forEach(faults::add);
    }
    check();
  }
}
