package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.taktline.io.internal.grid.Cell;
import org.taktline.model.InputException;
import org.taktline.model.columns.CellKind;
import org.taktline.model.columns.TaskColumn;
import org.taktline.model.columns.TaskProperty;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Station;
import org.taktline.model.line.Task;

/** Reads the columns that hold stations, and numbers the stations that only have names. */
final class StationColumns {
  private final TaskTable table;
  private final List<Task> tasks;
  private final StationNames names;

  private StationColumns(TaskTable table) {
    this.table = table;
    tasks = table.line().getTasks();
    names = new StationNames(table.line());
  }

  static void read(TaskTable table) throws InputException {
    StationColumns reader = new StationColumns(table);
    // Today's line comes first: it names every station, and pins may name only a few.
    for (CellKind kind : List.of(CellKind.STATION, CellKind.STATIONS)) {
      for (Column column : table.layout().columns(c -> c.role().kind() == kind)) {
        reader.read(column, kind == CellKind.STATIONS);
      }
    }
  }

  private void read(Column column, boolean sets) throws InputException {
    List<Cell> cells = table.cells(column);
    List<String> unknown = names.unknownIn(cells);
    boolean full = cells.stream().noneMatch(cell -> Marks.isNothing(cell.text()));
    if (!unknown.isEmpty()
        && names.isEmpty()
        && !StationNames.hasNumbers(cells)
        && (full || !sets)) {
      number(column, StationNames.sorted(unknown).orElseGet(() -> inOrderOfWork(unknown, cells)));
    } else {
      names.refuse(unknown);
    }
    TaskProperty property = column.role().declare(table.line(), "").orElseThrow();
    table.forEachCell(
        column,
        (task, cell) -> {
          if (!Marks.isNothing(cell.text())) {
            property.add(tasks.get(task), sets ? names.set(cell) : names.one(cell));
          }
        });
    if (column.role() == TaskColumn.STATION) {
      warnOfPins(column);
    }
  }

  private void number(Column column, List<String> ordered) {
    Map<Integer, Station> listed = new HashMap<>();
    table.line().getStations().forEach(station -> listed.put(station.getNumber(), station));
    for (int number = 1; number <= ordered.size(); number++) {
      Station station = listed.getOrDefault(number, LineFactory.eINSTANCE.createStation());
      station.setNumber(number);
      station.setName(ordered.get(number - 1));
      table.line().getStations().add(station);
    }
    names.number(ordered);
    table
        .layout()
        .assume(
            "the stations in "
                + column
                + " were numbered "
                + names.describe(ordered)
                + "; a sheet \"Stations\" can give another order");
  }

  /**
   * Sorts stations by the precedences of their tasks, and else leaves them as they first appear.
   */
  private List<String> inOrderOfWork(List<String> stations, List<Cell> cells) {
    Map<String, Integer> places = new HashMap<>();
    stations.forEach(name -> places.put(StationNames.key(name), places.size()));
    Map<Task, Integer> placeOf = new HashMap<>();
    for (int i = 0; i < tasks.size(); i++) {
      placeOf.put(tasks.get(i), places.getOrDefault(StationNames.key(cells.get(i).text()), -1));
    }
    Map<Integer, List<Integer>> followers = new HashMap<>();
    int[] waiting = new int[stations.size()];
    for (Task task : tasks) {
      int later = placeOf.getOrDefault(task, -1);
      for (Task before : task.getPredecessors()) {
        int earlier = placeOf.getOrDefault(before, -1);
        if (earlier >= 0 && later >= 0 && earlier != later) {
          followers.computeIfAbsent(earlier, any -> new ArrayList<>()).add(later);
          waiting[later]++;
        }
      }
    }
    // Today's line may break a precedence; the first of the stations in a loop then goes next.
    TreeSet<Integer> left =
        new TreeSet<>(
            Comparator.comparing((Integer place) -> waiting[place] > 0)
                .thenComparing(place -> place));
    left.addAll(places.values());
    List<String> ordered = new ArrayList<>();
    while (!left.isEmpty()) {
      int next = left.first();
      left.remove(next);
      ordered.add(stations.get(next));
      for (int follower : followers.getOrDefault(next, List.of())) {
        if (left.remove(follower)) {
          waiting[follower]--;
          left.add(follower);
        }
      }
    }
    return ordered;
  }

  private void warnOfPins(Column column) {
    Layout layout = table.layout();
    boolean pinsAll =
        tasks.size() > 1
            && tasks.stream()
                .allMatch(
                    task -> task.getStations() != null && task.getStations().matches("\\d++"));
    if (pinsAll && !layout.isChosen(column)) {
      layout.assume(
          column
              + " pins every task to one station, which leaves nothing to balance; if it is today's line, give "
              + Cures.giving(table.source(), layout, column, TaskColumn.CURRENT.header()));
    }
  }
}
