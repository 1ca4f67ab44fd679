package org.taktline.ui.internal.pages;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.taktline.model.edit.LineEdits;
import org.taktline.model.line.Goal;
import org.taktline.ui.internal.fields.GoalRows;
import org.taktline.ui.kit.GoalForm;
import org.taktline.ui.kit.Widgets;

/** The list of named goals, beside the form of the selected one. */
final class GoalsPage extends TablePage<Goal> {
  private final Composite details;
  private final GoalForm form;

  private final Composite empty;
  private final StackLayout stack = new StackLayout();
  private Goal goal;

  GoalsPage(Composite parent, PageHost host) {
    super(listColumn(parent), host, new GoalRows(host.line()));
    tools.button("duplicate", "", "Add a copy of this goal", this::duplicate);
    tools.button(
        "up", "", "Make this the first goal, which applies when none is chosen", this::promote);
    table.onSelection(this::showSelected);
    Composite side = new Composite(parent, SWT.NONE);
    side.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).indent(8, 4).hint(100, 100).applyTo(side);
    empty =
        Widgets.notice(
            side,
            "No goal is selected",
            "A goal keeps what to balance for, such as a cycle time or a number of stations. Add one for each case that you come back to.");
    details = Widgets.scrolled(side);
    form = new GoalForm(details, host.edits(), true);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
  }

  private static Composite listColumn(Composite parent) {
    ((GridLayout) parent.getLayout()).numColumns = 2;
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(column);
    GridDataFactory.fillDefaults().grab(false, true).hint(250, SWT.DEFAULT).applyTo(column);
    return column;
  }

  private void duplicate() {
    if (goal != null) {
      host.edit("Copy Goal", () -> LineEdits.addGoal(host.line(), goal));
      host.reveal(host.line().getGoals().get(host.line().getGoals().size() - 1), null);
    }
  }

  private void promote() {
    if (goal != null) {
      host.edit("Move Goal", () -> host.line().getGoals().move(0, goal));
    }
  }

  private void showSelected() {
    goal = table.selection().stream().findFirst().orElse(null);
    form.setInput(host.line(), goal);
    Control top = goal == null ? empty : details.getParent();
    if (stack.topControl != top) {
      stack.topControl = top;
      top.getParent().layout();
    }
  }

  @Override
  public void refresh() {
    super.refresh();
    if (goal == null && table.selection().isEmpty() && !table.shown().isEmpty()) {
      table.select(table.shown().subList(0, 1));
    }
    showSelected();
  }

  @Override
  public void reveal(List<EObject> subjects, EStructuralFeature feature) {
    super.reveal(subjects, feature);
    showSelected();
    form.reveal(feature);
  }
}
