package org.taktline.cli.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.taktline.engine.Verdict;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Indicators;
import org.taktline.model.balance.Workstation;
import org.taktline.model.line.Line;

/**
 * Shows balances as text: the verdict first, then the stations, then what the problem calls for.
 */
public final class TextReport {
  static final int WIDTH = 110;

  private TextReport() {}

  /** Returns the report of one balance, or of a sweep, which ends with its overview. */
  public static String of(List<Balance> balances, boolean unicode) {
    List<String> parts = new ArrayList<>();
    for (Balance balance : balances) {
      parts.add(heading(balance));
      if (!balance.getStations().isEmpty() && balance.getIndicators() != null) {
        parts.addAll(
            List.of(
                Sections.violations(balance),
                new StationTable(balance, unicode) + legend(balance),
                Sections.operators(balance),
                Sections.workers(balance),
                Sections.products(balance),
                Sections.division(balance),
                indicators(balance),
                Sections.risk(balance),
                Sections.sampling(balance),
                Sections.moves(balance)));
      }
    }
    parts.add(Sections.sweep(balances.get(0)));
    parts.removeIf(String::isEmpty);
    return String.join(System.lineSeparator(), parts);
  }

  static String line(String text) {
    return TextTable.wrap("", text, WIDTH);
  }

  private static String heading(Balance balance) {
    Line line = balance.getLine();
    String unit = line.getTimeUnit() == null ? "" : "; times in " + line.getTimeUnit();
    StringJoiner facts = new StringJoiner(", ");
    facts.add("Status " + balance.getStatus().getLiteral());
    if (balance.getObjective() != null && balance.getBound() != null) {
      facts
          .add("objective " + Figures.number(balance.getObjective()))
          .add("bound " + Figures.number(balance.getBound()));
      if (balance.getViolations().isEmpty()) {
        facts.add("gap " + Figures.percent(balance.getGap()));
      }
    }
    if (balance.getSolver() != null) {
      facts.add("by " + balance.getSolver() + " in " + Figures.duration(balance.getSeconds()));
    }
    return line(
            line.getName()
                + " ("
                + line.getTasks().size()
                + (line.getTasks().size() == 1 ? " task" : " tasks")
                + unit
                + "): "
                + Verdict.ofGoal(line, balance.getGoal()))
        + line(Verdict.of(balance) + ".")
        + line(facts + ".");
  }

  private static String legend(Balance balance) {
    boolean over =
        balance.getStations().stream().anyMatch(Workstation::isOverloaded)
            || balance.getProducts().stream()
                .anyMatch(product -> !product.getOverloadedStations().isEmpty());
    return over ? line("< marks the slowest station, and ! a load above the cycle time.") : "";
  }

  private static String indicators(Balance balance) {
    Indicators now = balance.getIndicators();
    Indicators before = balance.getMoves().isEmpty() ? null : balance.getBefore();
    Map<String, Function<Indicators, String>> rows = new LinkedHashMap<>();
    rows.put("Stations", each -> Figures.number(each.getStationCount()));
    rows.put(
        balance.getRisk() == null ? "Real cycle time" : "Pace",
        each -> Figures.number(each.getCycleTime()));
    rows.put("Total work", each -> Figures.number(each.getTotalWork()));
    rows.put("Idle time", each -> Figures.number(each.getIdleTime()));
    rows.put("Efficiency", each -> Figures.percent(each.getEfficiency()));
    rows.put("Balance delay", each -> Figures.percent(each.getBalanceDelay()));
    rows.put("Smoothness", each -> Figures.number(each.getSmoothness()));
    rows.put("Line time", each -> Figures.number(each.getLineTime()));
    rows.put("Capacity a shift", each -> Figures.number(each.getCapacity()));
    rows.put("Capacity at the real cycle", each -> Figures.number(each.getRealCapacity()));
    rows.put("Cycle time with allowance", each -> Figures.number(each.getAllowanceCycleTime()));
    rows.put("Efficiency with allowance", each -> Figures.percent(each.getAllowanceEfficiency()));
    rows.put("Operational effectiveness", each -> Figures.percent(each.getEffectiveness()));
    rows.put("Capability", each -> Figures.number(each.getCapability()));
    TextTable table = new TextTable("Indicator", "Before", before == null ? "Value" : "After");
    rows.forEach(
        (name, figure) -> {
          if (!figure.apply(now).isEmpty()) {
            table.row(name, before == null ? "" : figure.apply(before), figure.apply(now));
          }
        });
    return table.toString();
  }
}
