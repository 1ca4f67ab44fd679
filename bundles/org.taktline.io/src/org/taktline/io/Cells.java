package org.taktline.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.table.BadCell;
import org.taktline.io.internal.table.Marks;
import org.taktline.io.internal.table.Numbers;
import org.taktline.io.internal.table.TaskIndex;
import org.taktline.io.internal.table.Times;
import org.taktline.io.internal.table.Unit;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;

/** Reads single cells as a task table would, for editors. Faults give the cause and no place. */
public final class Cells {
  private Cells() {}

  /**
   * Reads a time such as {@code 2.5}, {@code 2,5}, {@code 1:30} or {@code 90 s}, in a line's unit.
   */
  public static BigDecimal time(String text, Line line) throws InputException {
    // Nobody types thousands separators, so the one mark in 1,234 begins the decimals.
    Numbers numbers = new Numbers(text.contains(",") ? ',' : '.');
    try {
      return new Times(numbers, Unit.of(line), warning -> {}).parse(Cell.of(text));
    } catch (BadCell e) {
      throw new InputException("", e.getMessage());
    }
  }

  /** Finds the tasks in a list such as {@code A, B}, {@code 3-5} or {@code none}. */
  public static List<Task> tasks(String text, Line line) throws InputException {
    try {
      return TaskIndex.of(line).resolve(Cell.of(text)).stream().map(line.getTasks()::get).toList();
    } catch (BadCell e) {
      throw new InputException("", e.getMessage());
    }
  }

  /** Spells a list of tasks so that {@link #tasks} reads it back. */
  public static String text(List<Task> tasks) {
    List<String> ids = tasks.stream().map(task -> Objects.toString(task.getId(), "")).toList();
    return String.join(TaskIndex.separatorFor(ids), ids);
  }

  /**
   * Reads a set of stations such as {@code 2-4, 15} and spells it as the model does; blank for any.
   */
  public static String stations(String text) throws InputException {
    try {
      return Marks.isNothing(text) ? "" : Marks.stations(Cell.of(text));
    } catch (BadCell e) {
      throw new InputException("", e.getMessage());
    }
  }

  /** Reads yes or no, in any of the usual spellings; blank is no. */
  public static boolean flag(String text) throws InputException {
    try {
      return Marks.flag(text.strip());
    } catch (BadCell e) {
      throw new InputException("", e.getMessage());
    }
  }
}
