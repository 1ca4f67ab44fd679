package org.taktline.io.internal.grid;

import java.util.List;
import org.taktline.io.Source;
import org.taktline.io.internal.Limits;
import org.taktline.model.InputException;

/** Holds the grids of one file to the limits while they grow. */
final class GridBudget {
  private final Source source;
  private long cells;

  GridBudget(Source source) {
    this.source = source;
  }

  /** Adds the row unless it is empty. */
  void add(List<Row> rows, Row row) throws InputException {
    if (row.width() == 0) {
      return;
    }
    if (rows.size() >= Limits.ROWS) {
      throw source.fault("the table is " + Limits.exceeded(Limits.TASKS, "tasks"));
    }
    spend(row.width());
    rows.add(row);
  }

  void spend(long more) throws InputException {
    cells += more;
    if (cells > Limits.CELLS) {
      throw source.fault("the table is " + Limits.exceeded(Limits.CELLS, "cells"));
    }
  }
}
