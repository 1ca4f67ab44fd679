package org.taktline.io.internal.table;

import java.util.List;
import org.taktline.io.Source;
import org.taktline.io.internal.Faults;
import org.taktline.io.internal.Precedences;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.internal.text.DotGraph;
import org.taktline.io.support.ReadSummary;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;

/** Adds the precedences that stand apart from the tasks: on another sheet, or in another file. */
public final class PrecedenceSheets {
  private static final String FORMS =
      "columns from and to, or a 0/1 matrix with task ids along its top and its left side";

  private final Source source;
  private final Line line;
  private final Faults faults;
  private final Precedences precedences;

  PrecedenceSheets(Source source, Line line, Faults faults) {
    this.source = source;
    this.line = line;
    this.faults = faults;
    precedences = new Precedences(source, line);
  }

  /**
   * Adds the precedences of a table or a Graphviz graph. A faulty one leaves the line unchanged.
   */
  public static void readFile(Source source, Line line) throws InputException {
    PrecedenceSheets reader = new PrecedenceSheets(source, line, new Faults(source));
    TaskIndex index = TaskIndex.of(line);
    if (DotGraph.isGraph(source)) {
      DotGraph.read(source, index, reader.precedences, reader.faults);
    } else {
      reader.readOnlyTable(Grid.read(source), index);
    }
    reader.faults.check();
    reader.precedences.store();
    ReadSummary.noteOrigin(line, "precedences in " + source.name());
  }

  private void readOnlyTable(List<Grid> grids, TaskIndex index) throws InputException {
    List<Found> found = find(grids, index);
    if (found.isEmpty()) {
      throw source.fault(
          "there are no precedences between the line's tasks; they need "
              + FORMS
              + ", or a Graphviz digraph");
    }
    List<Found> best = ColumnChooser.prefer(found, Found::isLikely);
    best = ColumnChooser.prefer(best, each -> SheetName.PRECEDENCES.hints(each.grid()));
    best = ColumnChooser.prefer(best, each -> SheetName.PRECEDENCES.names(each.grid()));
    if (best.size() > 1) {
      throw source.fault(
          "the precedences could be in the sheets "
              + SheetChooser.names(best.stream().map(Found::grid).toList())
              + "; name the right one "
              + Words.quote(SheetName.PRECEDENCES.title()));
    }
    read(best.get(0));
  }

  /** Reads the sheets that are named for precedences, or else the one that can be nothing else. */
  void read(List<Grid> beside) throws InputException {
    List<Grid> grids =
        beside.stream()
            .filter(grid -> !grid.rows().isEmpty() && !SheetName.isTakenBeside(grid))
            .toList();
    if (grids.isEmpty()) {
      return;
    }
    TaskIndex index = TaskIndex.of(line);
    List<Found> found =
        find(
            grids.stream()
                .filter(
                    grid -> SheetName.PRECEDENCES.hints(grid) || !SheetChooser.isTaskTable(grid))
                .toList(),
            index);
    boolean lacking = line.getTasks().stream().allMatch(task -> task.getPredecessors().isEmpty());
    List<Found> used =
        found.stream().filter(each -> SheetName.PRECEDENCES.names(each.grid())).toList();
    if (used.isEmpty() && lacking) {
      List<Found> likely = found.stream().filter(Found::isLikely).toList();
      used = likely.size() == 1 ? likely : used;
    }
    for (Found each : used) {
      read(each);
      ReadSummary.noteOrigin(line, "precedences in sheet " + Words.quote(each.grid().name()));
    }
    precedences.store();
    warnOfUnused(grids, found, used, lacking && used.isEmpty());
  }

  private void warnOfUnused(
      List<Grid> grids, List<Found> found, List<Found> used, boolean lacking) {
    for (Found each : found) {
      if (used.stream().noneMatch(other -> other == each) && (lacking || each.isLikely())) {
        source.warn(
            "sheet "
                + Words.quote(each.grid().name())
                + " is not used; if it holds precedences, name it "
                + Words.quote(SheetName.PRECEDENCES.title()));
      }
    }
    for (Grid grid : grids) {
      boolean meant =
          lacking ? SheetName.PRECEDENCES.hints(grid) : SheetName.PRECEDENCES.names(grid);
      if (meant && found.stream().noneMatch(each -> each.grid() == grid)) {
        source.warn(
            "sheet " + Words.quote(grid.name()) + " is not used, as precedences need " + FORMS);
      }
    }
  }

  private static List<Found> find(List<Grid> grids, TaskIndex index) {
    return grids.stream()
        .flatMap(grid -> ArcTable.find(grid, index).map(table -> new Found(grid, table)).stream())
        .toList();
  }

  private void read(Found found) throws InputException {
    found
        .table()
        .reader()
        .read(precedences, faults, warning -> source.warn(found.grid().prefix() + warning));
  }

  private record Found(Grid grid, ArcTable table) {
    boolean isLikely() {
      return SheetName.PRECEDENCES.hints(grid) || table.certain() && !grid.hidden();
    }
  }
}
