package org.taktline.ui.balance.internal.compare;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.taktline.ui.kit.Widgets;
import org.taktline.ui.kit.WorkspaceFiles;

/** Asks which balances to compare. */
final class CompareDialog extends Dialog {
  private final List<Path> files;
  private final Set<Path> chosen;

  CompareDialog(Shell parent, List<Path> files, List<Path> ticked) {
    super(parent);
    this.files = files;
    chosen = new LinkedHashSet<>(files.size() == 2 ? files : ticked);
  }

  /** The files in the order in which they were ticked. */
  List<Path> chosen() {
    return List.copyOf(chosen);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Compare Balances");
    Composite area = (Composite) super.createDialogArea(parent);
    Widgets.paragraph(
        area, "Tick two balances or more. Moves are counted from the one ticked first.");
    CheckboxTableViewer list = CheckboxTableViewer.newCheckList(area, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(520, 260).applyTo(list.getControl());
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(
        LabelProvider.createTextProvider(
            file ->
                WorkspaceFiles.baseName((Path) file)
                    + "   ("
                    + ((Path) file).getParent().getFileName()
                    + ")"));
    list.setInput(files);
    list.setCheckedElements(chosen.toArray());
    list.addCheckStateListener(
        event -> {
          Path file = (Path) event.getElement();
          if (!chosen.remove(file)) {
            chosen.add(file);
          }
          getButton(OK).setEnabled(chosen.size() >= 2);
        });
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "&Compare", true).setEnabled(chosen.size() >= 2);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
