package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.io.LineReader;
import org.taktline.io.Source;
import org.taktline.io.TablePreview;
import org.taktline.io.internal.Faults;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.internal.text.AlbReader;
import org.taktline.io.internal.text.In2Reader;
import org.taktline.io.internal.text.ModelReader;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;

/** Reads a task table from CSV, TSV or a workbook, with the workbook's other sheets. */
public final class TableReader implements LineReader {
  private static final int PREVIEW_ROWS = 100;

  @Override
  public boolean recognizes(Source source) {
    if (Grid.isWorkbook(source)) {
      return true;
    }
    boolean otherFormat =
        In2Reader.isIn2(source) || AlbReader.isAlb(source) || ModelReader.isModel(source);
    return !otherFormat && Set.of("csv", "tsv", "tab").contains(source.extension());
  }

  @Override
  public Line read(Source source) throws InputException {
    List<Grid> grids = Grid.read(source);
    Layout layout = new Layout(taskSheet(source, grids));
    ColumnChooser.choose(source, layout);
    Line line = LineFactory.eINSTANCE.createLine();
    Faults faults = new Faults(source);
    new TaskRows(source, layout, line, faults).read();
    layout.assumptions().forEach(source::warn);
    new SideSheets(source, line, faults)
        .read(grids.stream().filter(grid -> grid != layout.grid()).toList());
    faults.check(line);
    return line;
  }

  /** Shows the table as it would be read. */
  public static TablePreview preview(Source source) throws InputException {
    List<Grid> grids = Grid.read(source);
    List<String> doubts = new ArrayList<>();
    Grid grid;
    try {
      grid = taskSheet(source, grids);
    } catch (InputException e) {
      grid =
          grids.stream()
              .max(Comparator.comparing(each -> each.rows().size()))
              .filter(each -> source.options().sheet().isEmpty())
              .orElseThrow(() -> e);
      doubts.add(e.faults().get(0).message());
    }
    Layout layout = new Layout(grid);
    try {
      ColumnChooser.choose(source, layout);
    } catch (InputException e) {
      doubts.add(e.faults().get(0).message());
    }
    List<Column> columns = layout.columns();
    return new TablePreview(
        grids.stream().map(Grid::name).filter(name -> !name.isEmpty()).toList(),
        grid.name(),
        layout.header().number(),
        columns.stream().map(Column::header).toList(),
        columns.stream().map(column -> column.role() == Role.NOTE ? "" : column.label()).toList(),
        layout.body().stream()
            .limit(PREVIEW_ROWS)
            .map(row -> columns.stream().map(column -> row.text(column.index())).toList())
            .toList(),
        layout.body().size(),
        doubts);
  }

  private static Grid taskSheet(Source source, List<Grid> grids) throws InputException {
    String wanted = source.options().sheet().orElse("");
    if (!wanted.isEmpty() && Grid.isWorkbook(source)) {
      return grids.stream()
          .filter(grid -> grid.name().strip().equalsIgnoreCase(wanted.strip()))
          .findFirst()
          .or(
              () ->
                  IntStream.range(0, grids.size())
                      .filter(i -> wanted.equals(String.valueOf(i + 1)))
                      .mapToObj(grids::get)
                      .findFirst())
          .orElseThrow(
              () ->
                  source.fault(
                      "there is no sheet "
                          + Words.quote(wanted)
                          + "; the sheets are "
                          + names(grids)));
    }
    List<Grid> filled = grids.stream().filter(grid -> !grid.rows().isEmpty()).toList();
    if (filled.isEmpty()) {
      throw source.fault("the file is empty");
    }
    return filled.size() == 1 ? filled.get(0) : likeliest(source, filled);
  }

  /** Ranks the sheets by how surely they hold tasks, and refuses to choose between equals. */
  private static Grid likeliest(Source source, List<Grid> grids) throws InputException {
    TreeMap<Integer, List<Grid>> ranks = new TreeMap<>();
    grids.forEach(
        grid -> ranks.computeIfAbsent(rank(source, grid), rank -> new ArrayList<>()).add(grid));
    List<Grid> best = ranks.lastEntry().getValue();
    if (best.size() > 1) {
      throw source.fault(
          (ranks.lastKey() == 0
                  ? "no task table was found in the sheets "
                  : "the tasks could be in the sheets ")
              + names(best)
              + "; choose one with --sheet");
    }
    List<Grid> others =
        ranks
            .subMap(Rank.HEADED, ranks.lastKey() < Rank.HEADED ? Rank.HEADED : ranks.lastKey())
            .values()
            .stream()
            .flatMap(List::stream)
            .toList();
    if (!others.isEmpty()) {
      source.warn(
          "the tasks were read from sheet "
              + names(best)
              + ", not from "
              + names(others)
              + "; --sheet can change that");
    }
    return best.get(0);
  }

  private static int rank(Source source, Grid grid) {
    Layout layout = new Layout(grid);
    boolean headed = layout.isNamed() && layout.has(Role::isTaskTime);
    boolean titled = SheetName.TASKS.names(grid);
    if (!headed && !titled) {
      try {
        ColumnChooser.choose(source, layout);
      } catch (InputException e) {
        return layout.has(Role::isLink) ? Rank.LINKED : 0;
      }
      if (Stream.of(SheetName.values())
          .anyMatch(name -> name != SheetName.LINE && name.names(grid))) {
        return 0;
      }
    }
    return Rank.READABLE
        + (layout.has(Role::isLink) ? Rank.LINKED : 0)
        + (titled ? Rank.TITLED : 0)
        + (grid.hidden() ? 0 : Rank.VISIBLE)
        + (headed ? Rank.HEADED : 0);
  }

  private static String names(List<Grid> grids) {
    return Words.list(grids.stream().map(grid -> Words.quote(grid.name())).toList());
  }

  /** The signs of a task sheet; each outweighs all lesser ones together. */
  private static final class Rank {
    static final int READABLE = 1;
    static final int LINKED = 2;
    static final int TITLED = 4;
    static final int VISIBLE = 8;
    static final int HEADED = 16;
  }
}
