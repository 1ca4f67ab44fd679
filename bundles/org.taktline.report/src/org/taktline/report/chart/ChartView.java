package org.taktline.report.chart;

import java.util.List;
import java.util.stream.Stream;
import org.taktline.model.balance.Balance;

/** A way to look at a balance's loads. */
public enum ChartView {
  STATIONS("Stations"),
  OPERATORS("Operators"),
  WORKERS("Worker levels"),
  DIVISION("Divided tasks"),
  RISK("Overflow risk");

  private final String title;

  ChartView(String title) {
    this.title = title;
  }

  /** The views that have something to show for this balance. */
  public static List<ChartView> of(Balance balance) {
    return Stream.of(values()).filter(view -> view.suits(balance)).toList();
  }

  /** The view of each feature that the balance has, or else the plain one. */
  public static List<ChartView> mainOf(Balance balance) {
    List<ChartView> views = of(balance);
    return views.size() == 1 ? views : views.subList(1, views.size());
  }

  /** The view's name, for people. */
  public String title() {
    return title;
  }

  private boolean suits(Balance balance) {
    return switch (this) {
      case STATIONS -> true;
      case OPERATORS -> !balance.getOperators().isEmpty();
      case WORKERS -> !balance.getHeadCounts().isEmpty();
      case DIVISION -> balance.getDivision() != null;
      case RISK -> balance.getRisk() != null;
    };
  }
}
