package org.taktline.ui.internal.wizards;

import java.io.IOException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.taktline.ui.internal.NewFiles;
import org.taktline.ui.kit.Dialogs;
import org.taktline.ui.kit.Examples;
import org.taktline.ui.kit.Examples.Example;
import org.taktline.ui.kit.Icons;

/** Copies the examples into a project, and opens the chosen one. */
public final class ExamplesWizard extends Wizard implements INewWizard {
  private final Choice page = new Choice();
  private IWorkbench workbench;

  @Override
  public void init(IWorkbench newWorkbench, IStructuredSelection selection) {
    workbench = newWorkbench;
    setWindowTitle("Examples");
    setDefaultPageImageDescriptor(Icons.descriptor("banner"));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      Example chosen = (Example) page.list.getSelection()[0].getData();
      Examples.open(
          workbench.getActiveWorkbenchWindow().getActivePage(),
          page.project.getText().strip(),
          chosen);
      return true;
    } catch (IOException | CoreException e) {
      Dialogs.error(getShell(), "The examples were not copied", e);
      return false;
    }
  }

  private static final class Choice extends WizardPage {
    private Table list;
    private Text project;

    Choice() {
      super("choice", "Example project", null);
      setDescription("All examples are copied for you to change, and the selected one opens.");
    }

    @Override
    public void createControl(Composite parent) {
      Composite grid = WizardRows.page(parent);
      list = new Table(grid, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
      WizardRows.fill(list, 760, 260);
      list.setHeaderVisible(true);
      Stream.of("Line", "Size", "Goal")
          .forEach(title -> new TableColumn(list, SWT.NONE).setText(title));
      project = WizardRows.text(grid, "&Project:", 2);
      project.setText(Examples.PROJECT);
      setControl(grid);
      try {
        Examples.all().forEach(this::add);
      } catch (IOException e) {
        WizardRows.judge(this, Dialogs.describe(e));
        return;
      }
      Stream.of(list.getColumns()).forEach(TableColumn::pack);
      list.select(0);
      list.addListener(SWT.Selection, event -> check());
      project.addListener(SWT.Modify, event -> check());
      check();
    }

    private void add(Example example) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setText(new String[] {example.name() + "   ", example.size() + "   ", example.goal()});
      item.setImage(Icons.image("line"));
      item.setData(example);
    }

    private void check() {
      WizardRows.judge(
          this,
          list.getSelectionCount() == 0
              ? "Select an example."
              : NewFiles.objection(project.getText().strip()));
    }
  }
}
