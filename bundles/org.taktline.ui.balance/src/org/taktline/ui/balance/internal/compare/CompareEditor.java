package org.taktline.ui.balance.internal.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.taktline.model.balance.Balance;
import org.taktline.ui.balance.internal.parts.BalanceFiles;
import org.taktline.ui.kit.Dialogs;
import org.taktline.ui.kit.ReadOnlyEditor;
import org.taktline.ui.kit.Widgets;

/** Balances side by side on one scale, with their indicators and the tasks that move. */
public final class CompareEditor extends ReadOnlyEditor {
  static final String ID = "org.taktline.ui.balance.compareEditor";

  private Composite area;
  private List<Balance> shown = List.of();

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof CompareInput)) {
      throw new PartInitException("Select two balances or more, and choose Compare.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    area = new Composite(parent, SWT.NONE);
    area.setLayout(new FillLayout());
    refresh();
  }

  /** The balances may have been changed in their editors since this one last had the focus. */
  @Override
  public void setFocus() {
    refresh();
    area.setFocus();
  }

  private void refresh() {
    CompareInput input = (CompareInput) getEditorInput();
    List<Balance> balances = new ArrayList<>();
    try {
      for (Path file : input.files()) {
        balances.add(BalanceFiles.current(getSite().getPage(), file));
      }
      if (!EcoreUtil.equals(new ArrayList<EObject>(balances), new ArrayList<EObject>(shown))) {
        replace(balances, () -> new ComparePane(area, new Comparison(balances, input.names())));
      }
    } catch (IOException e) {
      replace(
          List.of(),
          () -> Widgets.notice(area, "These balances cannot be compared", Dialogs.describe(e)));
    }
  }

  private void replace(List<Balance> balances, Runnable create) {
    Stream.of(area.getChildren()).forEach(Control::dispose);
    shown = balances;
    create.run();
    area.layout(true, true);
  }
}
