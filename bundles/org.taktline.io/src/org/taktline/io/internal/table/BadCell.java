package org.taktline.io.internal.table;

import java.util.Optional;
import org.taktline.io.internal.grid.Cell;

/** Says why a cell cannot be read. Whoever catches it adds the place. */
public final class BadCell extends Exception {
  private static final long serialVersionUID = 1L;

  BadCell(String cause) {
    super(cause, null, false, false);
  }

  /** Refuses an error value, or a formula without a value: neither is even a label. */
  static void refuseDefect(Cell cell) throws BadCell {
    Optional<String> defect = cell.defect();
    if (defect.isPresent()) {
      throw new BadCell(defect.get());
    }
  }

  /** Refuses a cell that a spreadsheet has made a date of. */
  static void refuseDate(Cell cell) throws BadCell {
    if (cell.kind() == Cell.Kind.DATE) {
      throw new BadCell(
          "the spreadsheet has turned this cell into a date; format the column as text and type it again");
    }
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
