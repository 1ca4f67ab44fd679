package org.taktline.ui.balance.internal.editor;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Operator;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;
import org.taktline.report.chart.LoadChart;
import org.taktline.report.chart.Subject;
import org.taktline.report.scene.Box;
import org.taktline.report.scene.Ink;
import org.taktline.report.scene.Spot;
import org.taktline.ui.balance.internal.parts.FittedCanvas;
import org.taktline.ui.balance.internal.parts.ViewSwitch;
import org.taktline.ui.canvas.SceneCanvas;

/** The editor's chart. It follows the selection, and lights up where the selected task may go. */
final class ChartPane {
  private final Balance balance;
  private final Picks picks;
  private final Adjustments adjustments;
  private final ViewSwitch views;
  private final FittedCanvas fitted;

  ChartPane(
      Composite parent, Balance balance, Picks picks, Adjustments adjustments, ViewSwitch views) {
    this.balance = balance;
    this.picks = picks;
    this.adjustments = adjustments;
    this.views = views;
    fitted = new FittedCanvas(parent, this::light);
    canvas()
        .onSelect(
            spot ->
                picks.set(
                    spot
                        .map(Spot::subject)
                        .filter(Subject.class::isInstance)
                        .map(Subject.class::cast)
                        .stream()
                        .toList()));
    ChartKeys.install(canvas(), picks);
    picks.onChange(this::showPicks);
    views.addListener(SWT.Modify, event -> refresh());
  }

  SceneCanvas canvas() {
    return fitted.canvas();
  }

  void refresh() {
    if (balance.getStations().isEmpty()) {
      fitted.showMessage(
          "There is no balance to show. Change the goal or the line, and balance again.");
    } else {
      LoadChart chart = views.chart(balance, Set.of());
      if (adjustments.mayOpenStation()) {
        chart.offerSpareStation();
      }
      fitted.show(chart::scene);
    }
    showPicks();
  }

  private void showPicks() {
    canvas().setSelection(picks.subjects());
    if (picks.subjects().size() == 1) {
      canvas().reveal(picks.subjects().iterator().next());
    }
    light();
  }

  private void light() {
    Map<Subject, Ink> lights = new HashMap<>();
    picks
        .placement()
        .ifPresent(
            placement -> {
              for (int number :
                  adjustments
                      .movesOf(placement)
                      .map(adjustments::allowedStations)
                      .orElse(List.of())) {
                if (number != Picks.stationOf(placement).getNumber()) {
                  addLights(placement, number, lights);
                }
              }
            });
    canvas()
        .setUnderlay(
            canvas().getScene().spots().stream()
                .filter(spot -> lights.containsKey(spot.subject()))
                .map(spot -> Box.filled(spot.bounds().grown(-1), 5, lights.get(spot.subject())))
                .toList());
  }

  private void addLights(Placement placement, int number, Map<Subject, Ink> lights) {
    Workstation station =
        number <= balance.getStations().size() ? balance.getStations().get(number - 1) : null;
    lights.put(
        new Subject.StationColumn(number),
        light(placement, station == null ? BigDecimal.ZERO : station.getLoad()));
    for (Operator operator : balance.getOperators()) {
      if (operator.getStations().contains(number)
          && !Objects.equals(Picks.stationOf(placement).getOperator(), operator.getNumber())) {
        lights.put(
            new Subject.OperatorColumn(operator.getNumber()), light(placement, operator.getTime()));
      }
    }
  }

  /** Green where the task's present time fits under the takt line, and amber where it does not. */
  private Ink light(Placement placement, BigDecimal load) {
    boolean fits =
        load.add(placement.getTime()).compareTo(balance.getIndicators().getReferenceCycle()) <= 0;
    return fits ? Ink.GOOD_WASH : Ink.CAUTION_WASH;
  }
}
