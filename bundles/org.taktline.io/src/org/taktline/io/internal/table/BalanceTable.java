package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.io.Source;
import org.taktline.io.internal.Faults;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.internal.grid.Row;
import org.taktline.io.internal.text.ModelReader;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.BalanceFactory;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;
import org.taktline.model.columns.TaskColumn;
import org.taktline.model.line.Line;

/** Reads a balance that was made by hand, or by an earlier solve, against a line. */
public final class BalanceTable {
  private static final List<String> STATION =
      Stream.of(
              Headers.of(TaskColumn.STATION),
              Vocabulary.phrases("header.workstation"),
              Headers.of(TaskColumn.CURRENT))
          .flatMap(Collection::stream)
          .toList();
  private static final List<String> OPERATOR = List.copyOf(Vocabulary.phrases("header.operator"));
  private static final List<String> WORKER = List.copyOf(Vocabulary.phrases("header.worker"));

  private final Line line;
  private final TaskIndex index;
  private final Faults faults;
  private final List<Workstation> stations = new ArrayList<>();

  private BalanceTable(Source source, Line line) {
    this.line = line;
    index = TaskIndex.of(line);
    faults = new Faults(source);
  }

  /** Returns the stations from 1 to the last. */
  public static List<Workstation> read(Source source, Line line) throws InputException {
    BalanceTable reader = new BalanceTable(source, line);
    if (ModelReader.isModel(source)) {
      reader.copy(ModelReader.balance(source));
    } else {
      Grid grid = SheetName.BALANCE.in(source);
      reader.read(
          NamedTable.find(grid, row -> true, List.of(MatrixTables.TASK, STATION))
              .orElseThrow(
                  () ->
                      source.fault(
                          grid.prefix() + "a balance table needs the columns task and station")),
          source::warn);
    }
    reader.faults.check();
    if (reader.stations.isEmpty()) {
      throw source.fault("the balance places no task");
    }
    return reader.stations;
  }

  private void read(NamedTable table, Consumer<String> warnings) {
    int ids = table.taskColumn(MatrixTables.TASK, index);
    int number = table.column(STATION);
    int operator = table.column(OPERATOR);
    int worker = table.column(WORKER);
    int part = table.column("part");
    List<Row> rows =
        table.body().stream()
            .filter(
                row ->
                    index.find(row.text(ids)) >= 0
                        || row.filled().size() > 1 && !TotalWords.begins(row))
            .toList();
    StationNames names = names(rows.stream().map(row -> row.cell(number)).toList(), warnings);
    for (Row row : rows) {
      table.require(
          row,
          number,
          faults,
          place -> {
            Workstation station = station(names.one(place));
            table.read(
                row,
                ids,
                faults,
                id -> {
                  Placement placement = place(id, station);
                  table.read(row, part, faults, cell -> placement.setPart(Numbers.ordinal(cell)));
                });
            table.read(
                row,
                operator,
                faults,
                cell -> station.setOperator(person(cell, station.getOperator(), station)));
            table.read(
                row,
                worker,
                faults,
                cell -> station.setWorker(person(cell, station.getWorker(), station)));
          });
    }
  }

  /** Knows the line's names of stations, or else numbers those of the table. */
  private StationNames names(List<Cell> column, Consumer<String> warnings) {
    StationNames names = new StationNames(line);
    List<String> unknown = names.unknownIn(column);
    if (names.isEmpty() && !unknown.isEmpty() && !StationNames.hasNumbers(column)) {
      List<String> ordered = StationNames.sorted(unknown).orElse(unknown);
      names.number(ordered);
      warnings.accept("the stations were numbered " + names.describe(ordered));
    } else {
      names.refuse(unknown);
    }
    return names;
  }

  /** Reads an operator or a level, which all rows of a station must agree on. */
  private static @Nullable Integer person(Cell cell, @Nullable Integer earlier, Workstation station)
      throws BadCell {
    if (Marks.isNothing(cell.text()) || cell.text().equalsIgnoreCase("robot")) {
      return earlier;
    }
    int value = Numbers.ordinal(cell);
    if (earlier != null && earlier != value) {
      throw new BadCell(
          "an earlier row says "
              + earlier
              + " for station "
              + station.getNumber()
              + ", and a station has only one");
    }
    return value;
  }

  private void copy(Balance balance) {
    for (Workstation saved : balance.getStations()) {
      Workstation station = station(stations.size() + 1);
      station.setOperator(saved.getOperator());
      station.setWorker(saved.getWorker());
      for (Placement placement : saved.getPlacements()) {
        try {
          place(
                  Cell.of(
                      placement.getTask() == null
                          ? ""
                          : String.valueOf(placement.getTask().getId())),
                  station)
              .setPart(placement.getPart());
        } catch (BadCell e) {
          faults.add("station " + station.getNumber(), e.getMessage());
        }
      }
    }
  }

  private Placement place(Cell id, Workstation station) throws BadCell {
    Placement placement = BalanceFactory.eINSTANCE.createPlacement();
    placement.setTask(line.getTasks().get(index.require(id)));
    station.getPlacements().add(placement);
    return placement;
  }

  private Workstation station(int number) {
    while (stations.size() < number) {
      Workstation station = BalanceFactory.eINSTANCE.createWorkstation();
      stations.add(station);
      station.setNumber(stations.size());
    }
    return stations.get(number - 1);
  }
}
