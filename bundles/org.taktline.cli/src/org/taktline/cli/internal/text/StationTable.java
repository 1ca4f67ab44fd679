package org.taktline.cli.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Workstation;

/** The table of stations, with a bar for each load. */
final class StationTable {
  private static final int BAR = 20;

  private final Balance balance;
  private final boolean unicode;
  private final double cycle;
  private final double fullScale;
  private final Map<Integer, String> names = new HashMap<>();

  StationTable(Balance balance, boolean unicode) {
    this.balance = balance;
    this.unicode = unicode;
    cycle = balance.getIndicators().getReferenceCycle().doubleValue();
    fullScale =
        Math.max(
            cycle,
            balance.getStations().stream()
                .mapToDouble(station -> station.getLoad().doubleValue())
                .max()
                .orElse(0));
    balance
        .getLine()
        .getStations()
        .forEach(
            station -> names.put(station.getNumber(), Objects.toString(station.getName(), "")));
  }

  @Override
  public String toString() {
    List<String> headers =
        new ArrayList<>(List.of("Station", "Name", "Operator", "Worker", "Load", "Idle", ""));
    balance.getProducts().forEach(product -> headers.add(product.getName() + " "));
    headers.addAll(List.of("Deviation", "Overflow", "Relief", "Tasks"));
    TextTable table = new TextTable(headers);
    balance.getStations().forEach(station -> table.row(row(station)));
    return table.toString();
  }

  private List<String> row(Workstation station) {
    List<String> row = new ArrayList<>();
    row.add(String.valueOf(station.getNumber()));
    row.add(names.getOrDefault(station.getNumber(), ""));
    row.add(station.isRobot() ? "robot" : Figures.number(station.getOperator()));
    row.add(Figures.number(station.getWorker()));
    row.add(Figures.number(station.getLoad()));
    row.add(Figures.number(station.getIdle()));
    row.add(
        bar(station.getLoad().doubleValue())
            + (station.isOverloaded() ? " !" : station.isBottleneck() ? " <" : ""));
    for (int i = 0; i < balance.getProducts().size(); i++) {
      boolean over =
          balance.getProducts().get(i).getOverloadedStations().contains(station.getNumber());
      row.add(Figures.number(station.getProductLoads().get(i)) + (over ? "!" : " "));
    }
    row.add(Figures.number(station.getDeviation()));
    row.add(Figures.percent(station.getOverflowChance()));
    row.add(Figures.number(station.getExpectedRelief()));
    row.add(tasks(station));
    return row;
  }

  private static String tasks(Workstation station) {
    List<String> ids =
        station.getPlacements().stream()
            .map(
                each ->
                    each.getTask().getId()
                        + (each.getPart() == null ? "" : "[" + each.getPart() + "]"))
            .toList();
    return ids.isEmpty()
        ? "(empty)"
        : String.join(ids.stream().anyMatch(id -> id.contains(" ")) ? ", " : " ", ids);
  }

  private String bar(double load) {
    int filled = fullScale > 0 ? (int) Math.round(BAR * load / fullScale) : 0;
    int within = fullScale > 0 ? (int) Math.round(BAR * cycle / fullScale) : BAR;
    return (unicode ? "\u2588" : "#").repeat(Math.min(filled, within))
        + (unicode ? "\u2592" : "+").repeat(Math.max(0, filled - within))
        + (unicode ? "\u00B7" : ".").repeat(Math.max(0, within - filled))
        + " ".repeat(BAR - Math.max(filled, within));
  }
}
