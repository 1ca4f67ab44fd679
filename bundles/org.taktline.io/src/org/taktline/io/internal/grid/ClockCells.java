package org.taktline.io.internal.grid;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.taktline.io.support.Words;

/**
 * Spells the time cells of a sheet. Excel stores a typed 1:30 as an hour and a half, so we read
 * what it shows, as in its CSV. But where one time has seconds, all times of its column, and of the
 * columns of times next to it, are the durations that are stored.
 */
final class ClockCells {
  private static final BigDecimal MILLIS_A_DAY = BigDecimal.valueOf(86_400_000);
  private static final BigDecimal MOST_DAYS = BigDecimal.valueOf(10_000);

  private final Set<Cell> inDoubt = Collections.newSetFromMap(new IdentityHashMap<>());
  private final BitSet timeColumns = new BitSet();
  private final BitSet exactColumns = new BitSet();

  static boolean fits(BigDecimal days) {
    return days.signum() >= 0 && days.compareTo(MOST_DAYS) < 0;
  }

  Cell cell(int column, BigDecimal days, NumberFormat format, boolean formula) {
    long millis = days.multiply(MILLIS_A_DAY).setScale(0, RoundingMode.HALF_UP).longValue();
    String shown = String.format(Locale.ROOT, "%d:%02d", millis / 3_600_000, millis / 60_000 % 60);
    long rest = millis % 60_000;
    timeColumns.set(column);
    if (rest == 0 && format == NumberFormat.HOURS_MINUTES) {
      Cell cell = Cell.of(shown);
      inDoubt.add(cell);
      return cell;
    }
    if (rest > 0 || !formula) { // A total is often given seconds that its tasks lack.
      exactColumns.set(column);
    }
    return Cell.of(shown + (rest < 10_000 ? ":0" : ":") + Words.plain(BigDecimal.valueOf(rest, 3)));
  }

  /** Returns the rows with seconds added to the times that turned out to be durations. */
  List<Row> settle(List<Row> rows, Consumer<String> warnings) {
    if (inDoubt.isEmpty() || exactColumns.isEmpty()) {
      return rows;
    }
    BitSet durations = new BitSet();
    exactColumns.stream()
        .forEach(
            column ->
                durations.set(
                    timeColumns.previousClearBit(column) + 1, timeColumns.nextClearBit(column)));
    BitSet changed = new BitSet();
    List<Row> settled = rows.stream().map(row -> settle(row, durations, changed)).toList();
    if (!changed.isEmpty()) {
      warnings.accept(
          "some times have seconds, so those shown as 1:30 were read as hours and minutes in column "
              + Words.list(changed.stream().mapToObj(Grid::letters).toList()));
    }
    return settled;
  }

  private Row settle(Row row, BitSet durations, BitSet changed) {
    List<Cell> cells = new ArrayList<>(row.cells());
    for (int column = 0; column < cells.size(); column++) {
      if (durations.get(column) && inDoubt.contains(cells.get(column))) {
        cells.set(column, Cell.of(row.text(column) + ":00"));
        changed.set(column);
      }
    }
    return new Row(row.number(), List.copyOf(cells), row.span());
  }
}
