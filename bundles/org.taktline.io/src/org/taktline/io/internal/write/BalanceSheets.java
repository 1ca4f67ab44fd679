package org.taktline.io.internal.write;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.io.Cells;
import org.taktline.io.internal.table.SheetName;
import org.taktline.io.support.Words;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;

/** Lays balances out as tables. Those of a sweep share each table, under their operator count. */
final class BalanceSheets {
  private BalanceSheets() {}

  /** Returns the table of who does what where, which {@code evaluate} reads back. */
  static Sheet placements(List<Balance> balances) {
    List<Placement> placements =
        balances.stream()
            .flatMap(b -> b.getStations().stream())
            .flatMap(s -> s.getPlacements().stream())
            .toList();
    return begin(balances, placements)
        .column("task", placement -> placement.getTask().getId())
        .column("station", placement -> stationOf(placement).getNumber())
        .optional("operator", placement -> stationOf(placement).getOperator())
        .optional("worker", placement -> stationOf(placement).getWorker())
        .optional("part", Placement::getPart)
        .optional("name", placement -> placement.getTask().getName())
        .column("time", Placement::getTime)
        .optional("penalty", Placement::getPenalty)
        .optional("moved from", BalanceSheets::movedFrom)
        .named(SheetName.BALANCE.title());
  }

  /** Returns the summary, the placements, and a sheet for each other kind of annotation. */
  static List<Sheet> of(List<Balance> balances) {
    return Stream.of(
            summary(balances),
            placements(balances),
            list("Stations", balances, Balance::getStations),
            list("Broken rules", balances, Balance::getViolations),
            list("Operators", balances, Balance::getOperators),
            list("Products", balances, Balance::getProducts),
            list("Head count", balances, Balance::getHeadCounts),
            list("Moves", balances, Balance::getMoves),
            list("Sweep", balances.subList(0, 1), Balance::getSweep))
        .filter(Sheet::hasContent)
        .toList();
  }

  private static Sheet summary(List<Balance> balances) {
    List<Map<String, Object>> figures = balances.stream().map(BalanceSheets::figures).toList();
    Sheet.Builder<String> sheet =
        new Sheet.Builder<>(
                figures.stream().flatMap(each -> each.keySet().stream()).distinct().toList())
            .column("figure", name -> name);
    for (int i = 0; i < balances.size(); i++) {
      sheet.column(
          balances.size() == 1
              ? "value"
              : balances.get(i).getGoal().getMinOperators() + " operators",
          figures.get(i)::get);
    }
    return sheet.named("Summary");
  }

  private static Map<String, Object> figures(Balance balance) {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("line", Objects.toString(balance.getLine().getName(), ""));
    figures.put("time unit", Objects.toString(balance.getLine().getTimeUnit(), ""));
    Annotations.headline(balance).forEach((name, value) -> figures.put(words(name), cell(value)));
    Annotations.groups(balance)
        .forEach(
            (group, part) ->
                Annotations.of(part)
                    .forEach(
                        (name, value) ->
                            figures.put(
                                (group.equals("indicators") ? "" : words(group) + ": ")
                                    + words(name),
                                cell(value))));
    figures.values().removeIf(""::equals);
    return figures;
  }

  private static <T extends EObject> Sheet list(
      String name, List<Balance> balances, Function<Balance, List<T>> part) {
    List<T> items = balances.stream().flatMap(balance -> part.apply(balance).stream()).toList();
    Map<T, Map<String, Object>> cells = new HashMap<>();
    items.forEach(item -> cells.put(item, cells(item)));
    Sheet.Builder<T> sheet = begin(balances, items);
    items.stream()
        .flatMap(item -> cells.getOrDefault(item, Map.of()).keySet().stream())
        .distinct()
        .forEach(
            header ->
                sheet.optional(header, item -> cells.getOrDefault(item, Map.of()).get(header)));
    return sheet.named(name);
  }

  /** Gives a figure for each product a column of its own. */
  private static Map<String, Object> cells(EObject item) {
    Map<String, Object> cells = new LinkedHashMap<>();
    Annotations.of(item)
        .forEach(
            (name, value) -> {
              if (value instanceof Map<?, ?> byProduct) {
                byProduct.forEach(
                    (product, figure) -> cells.put(words(name) + ": " + product, figure));
              } else {
                cells.put(words(name), cell(value));
              }
            });
    if (item instanceof Workstation station) {
      cells.put(
          "tasks", Cells.text(station.getPlacements().stream().map(Placement::getTask).toList()));
    }
    return cells;
  }

  private static <T extends EObject> Sheet.Builder<T> begin(List<Balance> balances, List<T> items) {
    Sheet.Builder<T> sheet = new Sheet.Builder<>(items);
    return balances.size() == 1
        ? sheet
        : sheet.column(
            "operators", item -> Annotations.balanceOf(item).getGoal().getMinOperators());
  }

  private static Object cell(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(Words::spell).collect(Collectors.joining("; "))
        : value;
  }

  private static Workstation stationOf(Placement placement) {
    return (Workstation) placement.eContainer();
  }

  private static @Nullable Integer movedFrom(Placement placement) {
    Integer current = placement.getTask().getCurrent();
    return current != null && current != stationOf(placement).getNumber() ? current : null;
  }

  private static String words(String camelCase) {
    return camelCase.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }
}
