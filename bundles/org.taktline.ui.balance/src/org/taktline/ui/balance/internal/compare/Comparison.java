package org.taktline.ui.balance.internal.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.ProductResult;
import org.taktline.model.balance.Workstation;
import org.taktline.report.chart.ChartView;
import org.taktline.report.chart.Subject;
import org.taktline.report.text.Figures;
import org.taktline.report.text.TextGrid;

/** What differs between balances. Tasks are matched by id, so their lines may differ too. */
final class Comparison {
  static final String MOVES = "Tasks that move";

  private final List<Balance> balances;
  private final List<String> names;
  private final List<Map<String, List<Integer>>> stations = new ArrayList<>();
  private final Map<String, String> taskNames = new LinkedHashMap<>();
  private final List<String> moving;

  Comparison(List<Balance> balances, List<String> names) {
    this.balances = balances;
    this.names = names;
    for (Balance balance : balances) {
      balance
          .getLine()
          .getTasks()
          .forEach(
              task ->
                  taskNames.putIfAbsent(Figures.text(task.getId()), Figures.text(task.getName())));
      Map<String, List<Integer>> places = new HashMap<>();
      for (Workstation station : balance.getStations()) {
        station
            .getPlacements()
            .forEach(
                work ->
                    places
                        .computeIfAbsent(Subject.Work.of(work).taskId(), id -> new ArrayList<>())
                        .add(station.getNumber()));
      }
      stations.add(places);
    }
    moving =
        taskNames.keySet().stream()
            .filter(id -> IntStream.range(1, balances.size()).anyMatch(i -> moves(id, i)))
            .toList();
  }

  List<Balance> balances() {
    return balances;
  }

  List<String> names() {
    return names;
  }

  /** The ids of the tasks that are not at the same stations in all, in the order of the lines. */
  List<String> movingTasks() {
    return moving;
  }

  /** The tasks that a balance has elsewhere than the first; for the first, all that move. */
  Set<String> movedIn(int index) {
    return moving.stream().filter(id -> index == 0 || moves(id, index)).collect(Collectors.toSet());
  }

  String summary(int index) {
    if (index == 0) {
      return "Moves are counted from this balance.";
    }
    if (stations.get(0).isEmpty() || stations.get(index).isEmpty()) {
      return "There are no stations to compare.";
    }
    int count = movedIn(index).size();
    boolean sameLine =
        Objects.equals(
            balances.get(0).getLineFingerprint(), balances.get(index).getLineFingerprint());
    return (count == 0 ? "No task moves." : count == 1 ? "1 task moves." : count + " tasks move.")
        + (sameLine ? "" : " Its line is not the same.");
  }

  TextGrid moves() {
    TextGrid.Builder<String> grid =
        new TextGrid.Builder<>(moving)
            .text("Task", id -> id)
            .text("Name", id -> taskNames.getOrDefault(id, ""));
    for (int i = 0; i < balances.size(); i++) {
      Map<String, List<Integer>> places = stations.get(i);
      grid.text(
          names.get(i),
          id -> places.containsKey(id) ? "Station " + Figures.list(places.get(id)) : Figures.NONE);
    }
    return grid.build(MOVES);
  }

  List<ChartView> commonViews() {
    return Stream.of(ChartView.values())
        .filter(view -> balances.stream().allMatch(balance -> ChartView.of(balance).contains(view)))
        .toList();
  }

  /** The products, if all balances have the same ones; or else none. */
  List<ProductResult> commonProducts() {
    boolean same =
        balances.stream()
                .map(balance -> balance.getProducts().stream().map(ProductResult::getName).toList())
                .distinct()
                .count()
            == 1;
    return same ? balances.get(0).getProducts() : List.of();
  }

  private boolean moves(String id, int index) {
    return stations.get(0).containsKey(id)
        && stations.get(index).containsKey(id)
        && !Objects.equals(stations.get(0).get(id), stations.get(index).get(id));
  }
}
