package org.taktline.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Operator;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Violation;
import org.taktline.model.balance.Workstation;
import org.taktline.model.line.Task;
import org.taktline.report.chart.Bar.Key;
import org.taktline.report.chart.Bar.Segment;
import org.taktline.report.scene.Ink;
import org.taktline.report.text.BalanceWords;
import org.taktline.report.text.Figures;

/** Decides what the columns of a view hold, and what their colours mean. */
final class Bars {
  private static final Key TASK = new Key("", Ink.WORK, false);
  private static final Key BOTTLENECK = new Key("Slowest station", Ink.BOTTLENECK, false);
  private static final Key BROKEN = new Key("Breaks a rule", Ink.BROKEN, false);
  private static final Key MOVES = new Key("Moves", Ink.series(3), false);
  private static final Key STAYS = new Key("Stays", Ink.NEUTRAL, false);
  private static final Key WHOLE = new Key("Whole task", Ink.NEUTRAL, false);
  private static final Key ROBOT = new Key("", Ink.NEUTRAL, false);
  private static final Key WALKING = new Key("Walking", Ink.NEUTRAL, true);
  private static final Key PENALTY = new Key("Penalty", Ink.BOTTLENECK, true);

  /** Normal loads stay below the mean plus this many deviations in 97.7 % of cycles. */
  private static final int DEVIATIONS = 2;

  private final Balance balance;
  private final ChartView view;
  private final int product;
  private final Set<String> movedTasks;
  private final Map<Task, List<String>> faults = new HashMap<>();
  private final Map<Task, Integer> dividedTasks = new HashMap<>();
  private final Set<Integer> faultyStations = new HashSet<>();

  Bars(Balance balance, ChartView view, int product, Set<String> movedTasks) {
    this.movedTasks = movedTasks;
    this.balance = balance;
    this.view = view;
    this.product = product;
    for (Violation violation : balance.getViolations()) {
      violation
          .getTasks()
          .forEach(
              task ->
                  faults
                      .computeIfAbsent(task, any -> new ArrayList<>())
                      .add(violation.getMessage()));
      if (violation.getStation() != null && violation.getTasks().isEmpty()) {
        faultyStations.add(violation.getStation());
      }
    }
  }

  List<Bar> all() {
    if (view != ChartView.OPERATORS) {
      return balance.getStations().stream().map(this::stationBar).toList();
    }
    return Stream.concat(
            balance.getOperators().stream().map(this::operatorBar),
            balance.getStations().stream()
                .filter(s -> s.getOperator() == null && !s.getPlacements().isEmpty())
                .map(this::stationBar))
        .toList();
  }

  /** What the whiskers mean. */
  String reachMeaning() {
    return view == ChartView.RISK ? "Mean + " + DEVIATIONS + " deviations" : "Slowest product";
  }

  private Bar stationBar(Workstation station) {
    int number = station.getNumber();
    boolean over =
        product == LoadChart.MIX
            ? station.isOverloaded()
            : balance.getProducts().get(product).getOverloadedStations().contains(number);
    return new Bar(
        new Subject.StationColumn(number),
        "Station " + number,
        subtitle(station),
        segments(station),
        List.of(),
        reach(station),
        over || faultyStations.contains(number),
        BalanceWords.station(balance, number) + "\n" + BalanceWords.stationFacts(balance, station));
  }

  private String subtitle(Workstation station) {
    if (view == ChartView.RISK) {
      return Figures.percent(station.getOverflowChance()) + " risk";
    }
    String staff = BalanceWords.staff(balance, station);
    return staff.isEmpty() ? BalanceWords.ownName(balance, station.getNumber()) : staff;
  }

  private double reach(Workstation station) {
    Double deviation = station.getDeviation();
    if (view == ChartView.RISK && deviation != null) {
      return value(station.getLoad()) + DEVIATIONS * deviation;
    }
    return peak(station.getProductLoads());
  }

  private double peak(List<BigDecimal> productTimes) {
    return product == LoadChart.MIX && productTimes.size() > 1
        ? value(Collections.max(productTimes))
        : 0;
  }

  private Bar operatorBar(Operator operator) {
    int number = operator.getNumber();
    List<Segment> segments = new ArrayList<>();
    List<Bar.Band> bands = new ArrayList<>();
    for (Workstation station : balance.getStations()) {
      if (operator.getStations().contains(station.getNumber())) {
        List<Segment> work = segments(station);
        segments.addAll(work);
        bands.add(
            new Bar.Band(
                "S" + station.getNumber(), work.stream().mapToDouble(Segment::time).sum()));
      }
    }
    if (value(operator.getWalking()) > 0) {
      segments.add(
          new Segment(null, value(operator.getWalking()), "Walking", "", WALKING, false, ""));
    }
    boolean over =
        product == LoadChart.MIX
            ? operator.isOverloaded()
            : balance.getProducts().get(product).getOverloadedOperators().contains(number);
    String stations = Figures.list(bands.stream().map(Bar.Band::label).toList());
    String level = BalanceWords.levels(balance, operator);
    String tooltip =
        "Operator "
            + number
            + (level.isEmpty() ? "" : ", " + level)
            + ": "
            + stations
            + "\nWork "
            + time(operator.getWork())
            + "\nWalking "
            + time(operator.getWalking());
    return new Bar(
        new Subject.OperatorColumn(number),
        "Operator " + number,
        level.isEmpty() ? stations : level + " · " + stations,
        segments,
        bands,
        peak(operator.getProductTimes()),
        over,
        tooltip);
  }

  private List<Segment> segments(Workstation station) {
    List<Segment> segments = new ArrayList<>();
    for (Placement placement : station.getPlacements()) {
      Subject.Work work = Subject.Work.of(placement);
      BigDecimal time =
          product >= 0 && product < placement.getProductTimes().size()
              ? placement.getProductTimes().get(product)
              : placement.getTime();
      double penalty =
          view == ChartView.DIVISION ? Math.min(value(placement.getPenalty()), value(time)) : 0;
      String name = Figures.text(placement.getTask().getName());
      String tooltip =
          BalanceWords.work(placement)
              + (name.isEmpty() ? "" : " · " + name)
              + "\n"
              + time(time)
              + " at station "
              + station.getNumber()
              + (value(placement.getPenalty()) > 0
                  ? ", with a penalty of " + time(placement.getPenalty())
                  : "")
              + faults.getOrDefault(placement.getTask(), List.of()).stream()
                  .map(fault -> "\n" + fault)
                  .collect(Collectors.joining());
      String label =
          (faults.containsKey(placement.getTask()) ? "! " : "")
              + work.taskId()
              + (work.part() > 0 ? "/" + work.part() : "");
      segments.add(
          new Segment(
              work,
              value(time) - penalty,
              label,
              name,
              key(station, placement),
              placement.isPinned(),
              tooltip));
      if (penalty > 0) {
        segments.add(new Segment(work, penalty, "", "", PENALTY, false, tooltip));
      }
    }
    return segments;
  }

  private Key key(Workstation station, Placement placement) {
    if (faults.containsKey(placement.getTask())) {
      return BROKEN;
    }
    if (!movedTasks.isEmpty()) {
      return movedTasks.contains(Subject.Work.of(placement).taskId()) ? MOVES : STAYS;
    }
    if (view == ChartView.DIVISION) {
      return placement.getPart() == null ? WHOLE : partKey(placement.getTask());
    }
    if (station.isRobot()) {
      return ROBOT;
    }
    Integer worker = station.getWorker();
    if (view == ChartView.WORKERS && worker != null) {
      return new Key(BalanceWords.level(balance, worker), Ink.series(worker), false);
    }

    Integer operator = station.getOperator();
    if (operator != null) {
      return new Key("", Ink.series(operator), false);
    }
    return station.isBottleneck() && product == LoadChart.MIX && view == ChartView.STATIONS
        ? BOTTLENECK
        : TASK;
  }

  private Key partKey(Task task) {
    dividedTasks.putIfAbsent(task, dividedTasks.size() + 1);
    return new Key(
        "Parts of " + task.getId(), Ink.series(dividedTasks.getOrDefault(task, 1)), false);
  }

  private String time(@Nullable BigDecimal time) {
    return Figures.time(time, balance.getLine());
  }

  private static double value(@Nullable BigDecimal time) {
    return time == null ? 0 : time.doubleValue();
  }
}
