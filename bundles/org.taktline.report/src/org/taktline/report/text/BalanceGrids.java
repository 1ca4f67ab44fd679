package org.taktline.report.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.model.Goals;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Operator;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.ProductResult;
import org.taktline.model.balance.SweepPoint;
import org.taktline.model.balance.Violation;
import org.taktline.model.balance.Workstation;
import org.taktline.model.line.Task;

/** The tables that list the parts of a balance. One that does not apply to it has no rows. */
public final class BalanceGrids {
  /** The heading of idle times. */
  public static final String IDLE = "Idle";

  private BalanceGrids() {}

  /**
   * The tables that follow that of the stations, in the order in which every front end shows them.
   * A balance has those of all its features.
   */
  public static List<TextGrid> details(Balance balance) {
    return List.of(
        operators(balance),
        workers(balance),
        products(balance),
        parts(balance),
        IndicatorGrids.division(balance),
        IndicatorGrids.indicators(balance),
        IndicatorGrids.risk(balance),
        moves(balance));
  }

  /** The load, staff and tasks of each station. */
  public static TextGrid stations(Balance balance) {
    TextGrid.Builder<Workstation> grid =
        new TextGrid.Builder<>(balance.getStations())
            .figure("Station", station -> Figures.number(station.getNumber()))
            .text("Name", station -> BalanceWords.ownName(balance, station.getNumber()))
            .text("Staff", station -> BalanceWords.staff(balance, station))
            .figure("Load", station -> Figures.number(station.getLoad()))
            .figure(IDLE, station -> Figures.number(station.getIdle()));
    addProducts(grid, balance, Workstation::getProductLoads);
    return grid.figure("Deviation", station -> Figures.number(station.getDeviation()))
        .figure("Overflow chance", station -> Figures.percent(station.getOverflowChance()))
        .figure("Expected overflow", station -> Figures.number(station.getExpectedRelief()))
        .text(
            "Note",
            station ->
                note(
                    station.isOverloaded(),
                    balance,
                    product -> product.getOverloadedStations().contains(station.getNumber())))
        .text("Tasks", BalanceGrids::tasks)
        .alarm(Workstation::isOverloaded)
        .build("Stations");
  }

  private static String tasks(Workstation station) {
    List<String> ids =
        station.getPlacements().stream()
            .map(
                each ->
                    Figures.text(each.getTask().getId())
                        + (each.getPart() == null ? "" : "[" + each.getPart() + "]"))
            .toList();
    return ids.isEmpty()
        ? "(empty)"
        : String.join(ids.stream().anyMatch(id -> id.contains(" ")) ? ", " : " ", ids);
  }

  /** Where the parts of divided tasks are done. */
  public static TextGrid parts(Balance balance) {
    Map<Task, List<Placement>> byTask = new LinkedHashMap<>();
    balance.getStations().stream()
        .flatMap(station -> station.getPlacements().stream())
        .filter(work -> work.getPart() != null)
        .forEach(
            part -> byTask.computeIfAbsent(part.getTask(), any -> new ArrayList<>()).add(part));
    return new TextGrid.Builder<>(byTask.values().stream().flatMap(List::stream).toList())
        .text("Task", part -> Figures.text(part.getTask().getId()))
        .figure("Part", part -> Figures.number(part.getPart()))
        .figure("Station", part -> Figures.number(((Workstation) part.eContainer()).getNumber()))
        .figure("Time", part -> Figures.number(part.getTime()))
        .figure("Of which penalty", part -> Figures.number(part.getPenalty()))
        .build("Parts");
  }

  /** The rules that the balance breaks. */
  public static TextGrid violations(Balance balance) {
    return new TextGrid.Builder<>(balance.getViolations())
        .text("What is wrong", Violation::getMessage)
        .alarm(any -> true)
        .build("Broken rules");
  }

  /** The work of one station, in a workable order. */
  public static TextGrid work(Balance balance, Workstation station) {
    Map<Placement, BigDecimal> ends = new HashMap<>();
    BigDecimal clock = BigDecimal.ZERO;
    for (Placement placement : station.getPlacements()) {
      clock = clock.add(Objects.requireNonNullElse(placement.getTime(), BigDecimal.ZERO));
      ends.put(placement, clock);
    }
    TextGrid.Builder<Placement> grid =
        new TextGrid.Builder<>(station.getPlacements())
            .text("Task", BalanceWords::work)
            .text("Name", work -> Figures.text(work.getTask().getName()))
            .figure("Time", work -> Figures.number(work.getTime()))
            .figure("Done at", work -> Figures.number(ends.get(work)));
    addProducts(grid, balance, Placement::getProductTimes);
    return grid.text(
            "After",
            work ->
                Figures.list(work.getTask().getPredecessors().stream().map(Task::getId).toList()))
        .text("Note", work -> note(work, station))
        .build(BalanceWords.station(balance, station.getNumber()));
  }

  /** How each product fares. */
  public static TextGrid products(Balance balance) {
    return new TextGrid.Builder<>(balance.getProducts())
        .text("Product", product -> Figures.text(product.getName()))
        .figure("Share", product -> Figures.percent(product.getShare()))
        .figure("Cycle time", product -> Figures.number(product.getCycleTime()))
        .figure("Efficiency", product -> Figures.percent(product.getEfficiency()))
        .figure(IDLE, product -> Figures.number(product.getIdleTime()))
        .figure("Balance delay", product -> Figures.percent(product.getBalanceDelay()))
        .text("Stations over the cycle", product -> Figures.list(product.getOverloadedStations()))
        .text("Operators over the cycle", product -> Figures.list(product.getOverloadedOperators()))
        .alarm(
            product ->
                !product.getOverloadedStations().isEmpty()
                    || !product.getOverloadedOperators().isEmpty())
        .build("Products");
  }

  /** What each operator does. */
  public static TextGrid operators(Balance balance) {
    TextGrid.Builder<Operator> grid =
        new TextGrid.Builder<>(balance.getOperators())
            .figure("Operator", operator -> Figures.number(operator.getNumber()))
            .text("Level", operator -> BalanceWords.levels(balance, operator))
            .text("Stations", operator -> Figures.list(operator.getStations()))
            .figure("Work", operator -> Figures.number(operator.getWork()))
            .figure("Walking", operator -> Figures.number(operator.getWalking()))
            .figure("Total", operator -> Figures.number(operator.getTime()));
    addProducts(grid, balance, Operator::getProductTimes);
    return grid.text(
            "Note",
            operator ->
                note(
                    operator.isOverloaded(),
                    balance,
                    product -> product.getOverloadedOperators().contains(operator.getNumber())))
        .alarm(Operator::isOverloaded)
        .build("Operators");
  }

  /** The workers at each level. */
  public static TextGrid workers(Balance balance) {
    return new TextGrid.Builder<>(balance.getHeadCounts())
        .text("Level", count -> BalanceWords.level(balance, count.getLevel()))
        .figure("Workers", count -> Figures.number(count.getCount()))
        .figure("Cost", count -> Figures.number(count.getCost()))
        .build("Worker levels");
  }

  /** The result for each number of operators. */
  public static TextGrid sweep(Balance balance) {
    return new TextGrid.Builder<>(balance.getSweep())
        .figure("Operators", point -> Figures.number(point.getOperators()))
        .figure("Cycle time", point -> Figures.number(point.getCycleTime()))
        .figure("Proven bound", point -> Figures.number(point.getBound()))
        .text(
            Goals.usesWorkers(balance.getLine(), balance.getGoal())
                ? "Status of the cost"
                : "Status",
            point -> point.getStatus().getLiteral())
        .text(
            "Takt " + Figures.number(balance.getSweepTakt()),
            point -> againstTakt(point, balance.getSweepTakt()))
        .build("Operator sweep");
  }

  private static String againstTakt(SweepPoint point, @Nullable BigDecimal takt) {
    if (takt == null || point.getCycleTime() == null) {
      return "";
    }
    return point.getCycleTime().compareTo(takt) <= 0 ? "met" : "missed";
  }

  /** The tasks that are not at today's station. */
  public static TextGrid moves(Balance balance) {
    return new TextGrid.Builder<>(balance.getMoves())
        .text("Task", move -> Figures.text(move.getTask().getId()))
        .text("Name", move -> Figures.text(move.getTask().getName()))
        .figure("From station", move -> Figures.number(move.getFrom()))
        .figure("To station", move -> Figures.number(move.getTo()))
        .build("Moves from today's line");
  }

  private static <T> void addProducts(
      TextGrid.Builder<T> grid, Balance balance, Function<T, List<BigDecimal>> times) {
    for (int i = 0; i < balance.getProducts().size(); i++) {
      int product = i;
      grid.figure(
          Figures.text(balance.getProducts().get(i).getName()),
          item ->
              product < times.apply(item).size()
                  ? Figures.number(times.apply(item).get(product))
                  : "");
    }
  }

  private static String note(boolean overloaded, Balance balance, Predicate<ProductResult> over) {
    if (overloaded) {
      return "over the takt";
    }
    List<String> products =
        balance.getProducts().stream().filter(over).map(ProductResult::getName).toList();
    return products.isEmpty() ? "" : "over the cycle for " + Figures.list(products);
  }

  private static String note(Placement work, Workstation station) {
    List<String> notes = new ArrayList<>();
    if (work.getPenalty() != null) {
      notes.add("with a penalty of " + Figures.number(work.getPenalty()));
    }
    Integer today = work.getTask().getCurrent();
    if (today != null && today != station.getNumber()) {
      notes.add("today at station " + today);
    }
    return Figures.list(notes);
  }
}
