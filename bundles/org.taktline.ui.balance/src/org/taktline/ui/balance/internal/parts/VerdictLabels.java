package org.taktline.ui.balance.internal.parts;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Violation;
import org.taktline.report.text.BalanceWords;
import org.taktline.report.text.Figures;
import org.taktline.ui.kit.Theme;
import org.taktline.ui.kit.Widgets;

/** The proof in plain words: a headline in the colour of the status, and a sentence under it. */
public final class VerdictLabels {
  private final Label headline;
  private final Label detail;

  /** Adds both labels to a parent with a grid layout of one column. */
  public VerdictLabels(Composite parent, int larger) {
    headline = Widgets.paragraph(parent, "");
    headline.setFont(
        JFaceResources.managerFor(headline)
            .create(
                JFaceResources.getDialogFontDescriptor()
                    .setStyle(SWT.BOLD)
                    .increaseHeight(larger)));
    detail = Widgets.hint(parent, "");
    ((GridData) detail.getLayoutData()).exclude = true;
  }

  /** Shows the headline alone. */
  public void showHeadline(Balance balance) {
    headline.setText(Widgets.literal(BalanceWords.verdict(balance)));
    Widgets.tint(
        headline,
        switch (balance.getStatus()) {
          case OPTIMAL -> Theme.GOOD;
          case FEASIBLE, UNKNOWN -> Theme.WARNING;
          case BROKEN, INFEASIBLE -> Theme.ERROR;
        });
  }

  /** Shows the verdict on a balance, with its goal or the first rule that it breaks. */
  public void show(Balance balance) {
    showHeadline(balance);
    ((GridData) detail.getLayoutData()).exclude = false;
    List<Violation> violations = balance.getViolations();
    String text =
        violations.isEmpty()
            ? BalanceWords.goal(balance) + " " + BalanceWords.reason(balance)
            : Figures.sentence(violations.get(0).getMessage());
    detail.setText(Widgets.literal(text));
    Widgets.tint(detail, violations.isEmpty() ? Theme.MUTED : Theme.ERROR);
    detail.requestLayout();
  }
}
