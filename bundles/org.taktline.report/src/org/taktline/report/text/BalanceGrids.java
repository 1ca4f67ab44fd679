package org.taktline.report.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Operator;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.ProductResult;
import org.taktline.model.balance.Workstation;
import org.taktline.model.line.Task;

/** The tables that list the parts of a balance. One that does not apply to it has no rows. */
public final class BalanceGrids {
  private BalanceGrids() {}

  /** The load and staff of each station. */
  public static Grid stations(Balance balance) {
    Grid.Builder<Workstation> grid =
        new Grid.Builder<>(balance.getStations())
            .figure("Station", station -> Figures.number(station.getNumber()))
            .text("Name", station -> Names.ownName(balance, station.getNumber()))
            .text("Staff", station -> Names.staff(balance, station))
            .figure("Tasks", station -> Figures.number(station.getPlacements().size()))
            .figure("Load", station -> Figures.number(station.getLoad()))
            .figure("Idle", station -> Figures.number(station.getIdle()));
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
        .alarm(Workstation::isOverloaded)
        .build("Stations");
  }

  /** The work of one station, in a workable order. */
  public static Grid work(Balance balance, Workstation station) {
    Map<Placement, BigDecimal> ends = new HashMap<>();
    BigDecimal clock = BigDecimal.ZERO;
    for (Placement placement : station.getPlacements()) {
      clock = clock.add(Objects.requireNonNullElse(placement.getTime(), BigDecimal.ZERO));
      ends.put(placement, clock);
    }
    Grid.Builder<Placement> grid =
        new Grid.Builder<>(station.getPlacements())
            .text("Task", Names::work)
            .text("Name", work -> Figures.text(work.getTask().getName()))
            .figure("Time", work -> Figures.number(work.getTime()))
            .figure("Done at", work -> Figures.number(ends.get(work)));
    addProducts(grid, balance, Placement::getProductTimes);
    return grid.text(
            "After",
            work ->
                Figures.list(work.getTask().getPredecessors().stream().map(Task::getId).toList()))
        .text("Note", work -> note(work, station))
        .build(Names.station(balance, station.getNumber()));
  }

  /** How each product fares. */
  public static Grid products(Balance balance) {
    return new Grid.Builder<>(balance.getProducts())
        .text("Product", product -> Figures.text(product.getName()))
        .figure("Share", product -> Figures.percent(product.getShare()))
        .figure("Cycle time", product -> Figures.number(product.getCycleTime()))
        .figure("Efficiency", product -> Figures.percent(product.getEfficiency()))
        .figure("Idle", product -> Figures.number(product.getIdleTime()))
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
  public static Grid operators(Balance balance) {
    Grid.Builder<Operator> grid =
        new Grid.Builder<>(balance.getOperators())
            .figure("Operator", operator -> Figures.number(operator.getNumber()))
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
  public static Grid workers(Balance balance) {
    return new Grid.Builder<>(balance.getHeadCounts())
        .text("Level", count -> Names.level(balance, count.getLevel()))
        .figure("Workers", count -> Figures.number(count.getCount()))
        .figure("Cost", count -> Figures.number(count.getCost()))
        .build("Worker levels");
  }

  /** The result for each number of operators. */
  public static Grid sweep(Balance balance) {
    return new Grid.Builder<>(balance.getSweep())
        .figure("Operators", point -> Figures.number(point.getOperators()))
        .figure("Cycle time", point -> Figures.number(point.getCycleTime()))
        .figure("Proven bound", point -> Figures.number(point.getBound()))
        .text("Status", point -> point.getStatus().getLiteral())
        .build("Operator sweep");
  }

  /** The tasks that are not at today's station. */
  public static Grid moves(Balance balance) {
    return new Grid.Builder<>(balance.getMoves())
        .text("Task", move -> Figures.text(move.getTask().getId()))
        .text("Name", move -> Figures.text(move.getTask().getName()))
        .figure("From station", move -> Figures.number(move.getFrom()))
        .figure("To station", move -> Figures.number(move.getTo()))
        .build("Moves from today's line");
  }

  private static <T> void addProducts(
      Grid.Builder<T> grid, Balance balance, Function<T, List<BigDecimal>> times) {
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
