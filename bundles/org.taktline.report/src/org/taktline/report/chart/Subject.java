package org.taktline.report.chart;

import org.taktline.model.balance.Placement;
import org.taktline.report.text.Figures;

/** What a spot of a load chart stands for. Subjects stay equal when a balance is measured anew. */
public sealed interface Subject {
  /** A task, or a part of one; the part is 0 for the whole task. */
  record Work(String taskId, int part) implements Subject {
    /** The subject for a placement. */
    public static Work of(Placement placement) {
      Integer part = placement.getPart();
      return new Work(Figures.text(placement.getTask().getId()), part == null ? 0 : part);
    }
  }

  /** The column of a station. */
  record StationColumn(int number) implements Subject {}

  /** The column of an operator. */
  record OperatorColumn(int number) implements Subject {}
}
