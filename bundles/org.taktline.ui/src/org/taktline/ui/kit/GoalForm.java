package org.taktline.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;

/**
 * Edits all of a goal but its name, and says what it asks for. Put it in {@link Widgets#scrolled}.
 * It sends {@code SWT.Modify} after each keystroke.
 */
public final class GoalForm extends Composite {
  private final Edits edits;
  private final Label summary;
  private final List<FieldForm<Goal>> forms = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private Set<EStructuralFeature> hidden = Set.of();
  private Line line;
  private Goal goal;

  /** Fields that stay folded away unless the goal sets one, or the line calls for them. */
  private record Group(
      ExpandableComposite section,
      FieldForm<Goal> form,
      List<Field<Goal>> fields,
      Predicate<Line> wanted) {
    boolean matters(Line line, Goal goal) {
      return wanted.test(line) || fields.stream().anyMatch(field -> goal.eIsSet(field.feature()));
    }
  }

  /** Makes the form, which changes its goal through the given edits. */
  public GoalForm(Composite parent, Edits edits) {
    this(parent, edits, false);
  }

  /** Makes the form, if need be with a field for the solver. */
  public GoalForm(Composite parent, Edits edits, boolean withSolver) {
    super(parent, SWT.NONE);
    this.edits = edits;
    Widgets.blend(this);
    GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(this);
    summary = Widgets.paragraph(this, "");
    summary.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    Widgets.tint(summary, Theme.ACCENT);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form(this, GoalFields.aim()));
    group("Shift and demand", GoalFields.shift(), any -> false);
    group("Walking operators", GoalFields.operators(), given -> !given.getWalks().isEmpty());
    group(
        "Products and worker levels",
        GoalFields.productsAndWorkers(),
        given -> given.getProducts().size() > 1 || !given.getWorkerLevels().isEmpty());
    group(
        "Task division",
        GoalFields.division(),
        given -> given.getTasks().stream().anyMatch(task -> !task.getParts().isEmpty()));
    group("Uncertain times", GoalFields.uncertainty(), any -> false);
    group("Time limit and tuning", GoalFields.run(withSolver), any -> false);
  }

  private FieldForm<Goal> form(Composite parent, List<Field<Goal>> fields) {
    FieldForm<Goal> form = new FieldForm<>(parent, edits, fields);
    form.addListener(
        SWT.Modify,
        event -> {
          summarize();
          notifyListeners(SWT.Modify, null);
        });
    forms.add(form);
    return form;
  }

  private void group(String title, List<Field<Goal>> fields, Predicate<Line> wanted) {
    ExpandableComposite section =
        new ExpandableComposite(
            this, SWT.NONE, ExpandableComposite.TWISTIE | ExpandableComposite.COMPACT);
    section.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    section.setText(title);
    Widgets.blend(section);
    section.clientVerticalSpacing = 6;
    FieldForm<Goal> form = form(section, fields);
    section.setClient(form);
    section.addExpansionListener(
        IExpansionListener.expansionStateChangedAdapter(event -> Widgets.reflow(this)));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
    groups.add(new Group(section, form, fields, wanted));
  }

  /** Shows a goal for a line, which need not contain it. Call it again after other changes. */
  public void setInput(Line newLine, Goal newGoal) {
    boolean other = newGoal != goal;
    line = newLine;
    goal = newGoal;
    forms.forEach(form -> form.setInput(goal));
    Set<EStructuralFeature> idle = GoalFields.idle(line);
    if (goal != null && (other || !idle.equals(hidden))) {
      hidden = idle;
      for (Group group : groups) {
        Widgets.setShown(
            group.section,
            group.form.showOnly(
                field -> !idle.contains(field.feature()) || goal.eIsSet(field.feature())));
        group.section.setExpanded(group.matters(line, goal));
      }
      Widgets.reflow(this);
    }
    summarize();
  }

  private void summarize() {
    String text = goal == null ? "" : Widgets.literal(GoalText.describe(line, goal));
    if (!text.equals(summary.getText())) {
      summary.setText(text);
      Widgets.reflow(summary);
    }
  }

  /** What is wrong with the typed text, if anything. The goal then holds the last good value. */
  public Optional<String> fault() {
    return forms.stream().flatMap(form -> form.fault().stream()).findFirst();
  }

  /** Puts the cursor in the field of a feature, if there is one. */
  public void reveal(EStructuralFeature feature) {
    for (FieldForm<Goal> form : forms) {
      form.controlOf(feature)
          .ifPresent(
              control -> {
                if (form.getParent() instanceof ExpandableComposite section) {
                  section.setExpanded(true);
                  Widgets.reflow(this);
                }
                control.setFocus();
              });
    }
  }
}
