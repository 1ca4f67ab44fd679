package org.taktline.cli.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.taktline.io.Cells;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.DivisionSummary;
import org.taktline.model.balance.HeadCount;
import org.taktline.model.balance.Move;
import org.taktline.model.balance.Operator;
import org.taktline.model.balance.ProductResult;
import org.taktline.model.balance.Risk;
import org.taktline.model.balance.Sampling;
import org.taktline.model.balance.SweepPoint;
import org.taktline.model.balance.Workstation;
import org.taktline.model.line.Task;
import org.taktline.model.line.WorkerLevel;

/** The parts of the report that only some problems have. Each is blank where it does not apply. */
final class Sections {
  private static final int MOST_LISTED = 200;

  private Sections() {}

  static String violations(Balance balance) {
    StringBuilder text = new StringBuilder();
    balance
        .getViolations()
        .forEach(
            broken -> text.append(TextTable.wrap("  - ", broken.getMessage(), TextReport.WIDTH)));
    return text.isEmpty() ? "" : TextReport.line("Broken rules:") + text;
  }

  static String operators(Balance balance) {
    List<String> headers = new ArrayList<>(List.of("Operator", "Work", "Walking", "Time "));
    balance.getProducts().forEach(product -> headers.add(product.getName() + " "));
    headers.add("Stations");
    TextTable table = new TextTable(headers);
    for (Operator operator : balance.getOperators()) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  Figures.number(operator.getNumber()),
                  Figures.number(operator.getWork()),
                  Figures.number(operator.getWalking()),
                  Figures.number(operator.getTime()) + (operator.isOverloaded() ? "!" : " ")));
      for (int i = 0; i < balance.getProducts().size(); i++) {
        boolean over =
            balance.getProducts().get(i).getOverloadedOperators().contains(operator.getNumber());
        row.add(Figures.number(operator.getProductTimes().get(i)) + (over ? "!" : " "));
      }
      row.add(Figures.list(operator.getStations()));
      table.row(row);
    }
    return table.toString();
  }

  static String products(Balance balance) {
    TextTable table =
        new TextTable(
            "Product",
            "Share",
            "Cycle time",
            "Efficiency",
            "Idle",
            "Balance delay",
            "Above the cycle time");
    for (ProductResult product : balance.getProducts()) {
      String stations =
          product.getOverloadedStations().isEmpty()
              ? ""
              : "station " + Figures.list(product.getOverloadedStations());
      String operators =
          product.getOverloadedOperators().isEmpty()
              ? ""
              : "operator " + Figures.list(product.getOverloadedOperators());
      table.row(
          product.getName(),
          Figures.percent(product.getShare()),
          Figures.number(product.getCycleTime()),
          Figures.percent(product.getEfficiency()),
          Figures.number(product.getIdleTime()),
          Figures.percent(product.getBalanceDelay()),
          stations + (stations.isEmpty() || operators.isEmpty() ? "" : "; ") + operators);
    }
    return table.toString();
  }

  static String workers(Balance balance) {
    TextTable table = new TextTable("Level", "Name", "Workers", "Cost");
    List<WorkerLevel> levels = balance.getLine().getWorkerLevels();
    for (HeadCount count : balance.getHeadCounts()) {
      table.row(
          Figures.number(count.getLevel()),
          Objects.toString(levels.get(count.getLevel() - 1).getName(), ""),
          Figures.number(count.getCount()),
          Figures.number(count.getCost()));
    }
    return table.toString();
  }

  static String division(Balance balance) {
    DivisionSummary division = balance.getDivision();
    if (division == null) {
      return "";
    }
    Map<String, StringJoiner> parts = new LinkedHashMap<>();
    for (Workstation station : balance.getStations()) {
      station.getPlacements().stream()
          .filter(placement -> placement.getPart() != null)
          .forEach(
              part ->
                  parts
                      .computeIfAbsent(part.getTask().getId(), id -> new StringJoiner("; "))
                      .add(
                          "["
                              + part.getPart()
                              + "] "
                              + Figures.number(part.getTime().subtract(part.getPenalty()))
                              + " + "
                              + Figures.number(part.getPenalty())
                              + " at station "
                              + station.getNumber()));
    }
    TextTable table = new TextTable("Divided task", "Parts: time + penalty");
    parts.forEach((task, places) -> table.row(task, places.toString()));
    String penalty =
        parts.isEmpty()
            ? "No task is divided."
            : "Total penalty "
                + Figures.number(division.getTotalPenalty())
                + (balance.isTieBreakProven() ? ", proven least." : ", not proven least.");
    return table + TextReport.line(penalty + undivided(division));
  }

  private static String undivided(DivisionSummary division) {
    if (division.getUndividedStations() == null) {
      return division.isUndividedProven() ? " With whole tasks, no balance exists." : "";
    }
    String saved =
        division.getStationsSaved() == null
            ? ""
            : "; dividing saves " + division.getStationsSaved();
    return " Whole tasks need "
        + division.getUndividedStations()
        + " stations ("
        + (division.isUndividedProven() ? "proven" : "best found")
        + ")"
        + saved
        + ".";
  }

  static String risk(Balance balance) {
    Risk risk = balance.getRisk();
    if (risk == null) {
      return "";
    }
    TextTable table = new TextTable("Task times", "Cycle time", "Capacity");
    table.row(
        "at their means",
        Figures.number(risk.getMeanCycleTime()),
        Figures.number(risk.getMeanCapacity()));
    table.row(
        "uncertain, with relief",
        Figures.number(balance.getObjective()),
        Figures.number(risk.getExpectedCapacity()));
    table.row(
        "in the worst case",
        Figures.number(risk.getWorstCycleTime()),
        Figures.number(risk.getWorstCapacity()));
    return table
        + TextReport.line(
            "Pace the line at "
                + Figures.number(balance.getIndicators().getCycleTime())
                + ", and expect "
                + Figures.number(risk.getExpectedRelief())
                + " of relief time a cycle. Ignoring the variation gives "
                + Figures.number(risk.getNaiveObjective())
                + ", which costs "
                + Figures.number(risk.getCostOfIgnoring())
                + " a cycle.");
  }

  static String sampling(Balance balance) {
    Sampling sampling = balance.getSampling();
    if (sampling == null) {
      return "";
    }
    TextTable table = new TextTable("Sampled, not proven", "Estimate", "95 % from", "to");
    interval(table, "lower bound", sampling.getLowerEstimate(), sampling.getLowerMargin());
    interval(table, "upper bound", sampling.getUpperEstimate(), sampling.getUpperMargin());
    table.row("gap", Figures.percent(sampling.getGap()), "", "");
    return table.toString();
  }

  private static void interval(TextTable table, String name, double estimate, double margin) {
    table.row(
        name,
        Figures.number(estimate),
        Figures.number(estimate - margin),
        Figures.number(estimate + margin));
  }

  static String moves(Balance balance) {
    List<Move> moves = balance.getMoves();
    if (moves.isEmpty()) {
      return balance.getBefore() == null || balance.getSolver() == null
          ? ""
          : TextReport.line("No task moves from today's station.");
    }
    Map<List<Integer>, List<Task>> routes =
        new TreeMap<>(
            Comparator.comparing((List<Integer> route) -> route.get(0))
                .thenComparing(route -> route.get(1)));
    moves.forEach(
        move ->
            routes
                .computeIfAbsent(List.of(move.getFrom(), move.getTo()), route -> new ArrayList<>())
                .add(move.getTask()));
    TextTable table = new TextTable("From", "To", "Tasks");
    routes.entrySet().stream()
        .limit(MOST_LISTED)
        .forEach(
            route ->
                table.row(
                    Figures.number(route.getKey().get(0)),
                    Figures.number(route.getKey().get(1)),
                    Cells.text(route.getValue())));
    String rest =
        routes.size() > MOST_LISTED ? TextReport.line("and more, which --json lists") : "";
    return TextReport.line(
            moves.size()
                + (moves.size() == 1 ? " task moves" : " tasks move")
                + " from today's station:")
        + table
        + rest;
  }

  static String sweep(Balance balance) {
    TextTable table =
        new TextTable(
            "Operators",
            "Cycle time",
            "Bound",
            "Status",
            "Takt " + Figures.number(balance.getSweepTakt()));
    for (SweepPoint point : balance.getSweep()) {
      boolean judged = balance.getSweepTakt() != null && point.getCycleTime() != null;
      String takt =
          !judged
              ? ""
              : point.getCycleTime().compareTo(balance.getSweepTakt()) <= 0 ? "met" : "missed";
      table.row(
          Figures.number(point.getOperators()),
          Figures.number(point.getCycleTime()),
          Figures.number(point.getBound()),
          point.getStatus().getLiteral(),
          takt);
    }
    return table.toString();
  }
}
