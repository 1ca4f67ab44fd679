package org.taktline.ui.internal.wizards;

import java.nio.file.Path;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.taktline.model.edit.Attributes;
import org.taktline.model.edit.EditRefusedException;
import org.taktline.model.edit.LineEdits;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.LinePackage;
import org.taktline.model.options.GoalOption;
import org.taktline.ui.internal.LineFiles;
import org.taktline.ui.kit.GoalFields;
import org.taktline.ui.kit.Icons;

/** Makes an empty line, with a first goal if a cycle time is given. */
public final class NewLineWizard extends Wizard implements INewWizard {
  private IWorkbench workbench;
  private Details page;

  @Override
  public void init(IWorkbench newWorkbench, IStructuredSelection selection) {
    workbench = newWorkbench;
    page = new Details(Destination.folderFor(selection));
    setWindowTitle("New Line");
    setDefaultPageImageDescriptor(Icons.descriptor("banner"));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return page.destination.saveAndOpen(page.line(), workbench);
  }

  private static final class Details extends WizardPage {
    private final Path folder;
    private Destination destination;
    private Combo unit;
    private Text cycle;

    Details(Path folder) {
      super("details", "New line", null);
      this.folder = folder;
      setDescription("Then type its tasks, or paste them from a spreadsheet.");
    }

    @Override
    public void createControl(Composite parent) {
      Composite grid = WizardRows.page(parent);
      destination = new Destination(grid, "&Name:", folder, this::check);
      unit = WizardRows.combo(grid, "Time &unit:", SWT.DROP_DOWN, "s", "min", "h", "TMU");
      cycle = WizardRows.text(grid, "&Cycle time:", 2);
      cycle.setMessage("Optional: it can be given later");
      cycle.addListener(SWT.Modify, event -> check());
      destination.propose("New line", LineFiles.SUFFIX);
      setControl(grid);
    }

    private void check() {
      try {
        line();
        WizardRows.judge(this, destination.objectionToNew(LineFiles.SUFFIX));
      } catch (EditRefusedException e) {
        WizardRows.judge(this, "Cycle time: " + e.getMessage());
      }
    }

    Line line() {
      Line line = LineFactory.eINSTANCE.createLine();
      line.setName(destination.name().replaceFirst("\\.line$", ""));
      Attributes.set(line, LinePackage.Literals.LINE__TIME_UNIT, unit.getText());
      if (!cycle.getText().isBlank()) {
        Goal goal = LineEdits.addGoal(line);
        GoalFields.of(GoalOption.CYCLE, () -> line).set(goal, cycle.getText());
        if (!GoalOption.CYCLE.faults(goal).isEmpty()) {
          throw new EditRefusedException("It must be above zero.");
        }
      }
      return line;
    }
  }
}
