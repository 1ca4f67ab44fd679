package org.taktline.ui.balance.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.taktline.engine.Balancer;
import org.taktline.engine.Verdict;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.BalancePackage;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Status;
import org.taktline.report.chart.Subject;
import org.taktline.report.text.Figures;
import org.taktline.ui.balance.internal.solve.SolveJob;
import org.taktline.ui.kit.Widgets;

/** Solves an editor's balance again around its pins, and puts the result in as one step of undo. */
final class RestSolving {
  private static final Set<EStructuralFeature> OF_THE_FILE =
      Set.of(
          BalancePackage.Literals.BALANCE__LINE_FILE,
          BalancePackage.Literals.BALANCE__LINE_FINGERPRINT,
          BalancePackage.Literals.BALANCE__SWEEP);

  private RestSolving() {}

  static Job start(BalanceEditor editor) {
    Balance balance = editor.model();
    Balance copy = EcoreUtil.copy(balance);
    Map<Subject, Integer> pins = pins(balance);
    return new SolveJob(
            editor.getSite().getShell(),
            editor.file(),
            copy.getLine(),
            copy.getGoal(),
            watcher -> List.of(Balancer.solveAgain(copy, watcher)),
            results -> {
              if (editor.shows(balance)) {
                editor.tell(
                    pins.equals(pins(balance))
                        ? adopt(editor, results.get(0), pins.size())
                        : "The pins changed while solving, so the result was not used.");
              }
            })
        .start();
  }

  private static Map<Subject, Integer> pins(Balance balance) {
    return Picks.all(balance)
        .filter(Placement::isPinned)
        .collect(
            Collectors.toMap(
                Subject.Work::of, work -> Picks.stationOf(work).getNumber(), Math::min));
  }

  /** Takes the result over unless it is worse, and says what came of it. */
  private static String adopt(BalanceEditor editor, Balance result, int pinned) {
    Balance balance = editor.model();
    String around = pinned == 0 ? "" : " with " + Figures.count(pinned, "pinned task");
    if (result.getStations().isEmpty()) {
      Verdict verdict = Verdict.of(result);
      MessageDialog.openInformation(
          editor.getSite().getShell(),
          "Solve the Rest",
          Widgets.literal(
              verdict.headline() + around + ".\n\n" + Figures.sentence(verdict.proof())));
      return "The balance is left as it was.";
    }
    if (balance.getStatus() != Status.BROKEN
        && result.getObjective().compareTo(balance.getObjective()) > 0) {
      return "The solver found nothing as good" + around + ", so the balance is left as it was.";
    }
    editor
        .edits()
        .apply(
            "Solve the Rest",
            () -> {
              for (EStructuralFeature feature : balance.eClass().getEAllStructuralFeatures()) {
                if (!OF_THE_FILE.contains(feature)) {
                  Object value = result.eGet(feature);
                  balance.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
                }
              }
            });
    return "Solved again" + around + ". Undo brings the last balance back.";
  }
}
