package org.taktline.ui.balance.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.taktline.model.ModelFiles;
import org.taktline.model.balance.Balance;
import org.taktline.report.chart.ChartView;
import org.taktline.ui.balance.internal.parts.BalanceFiles;
import org.taktline.ui.balance.internal.parts.VerdictLabels;
import org.taktline.ui.balance.internal.parts.ViewSwitch;
import org.taktline.ui.kit.ModelEditor;
import org.taktline.ui.kit.Theme;
import org.taktline.ui.kit.Widgets;

/** Shows a balance with its proof, and lets a planner move and pin its tasks. */
public final class BalanceEditor extends ModelEditor<Balance> {
  private static final String CONTEXT = "org.taktline.ui.balance.context";

  private final ISelectionProvider selection = new PublishedSelection();
  private VerdictLabels verdict;
  private FigureRow figures;
  private ViewSwitch views;
  private ChartPane chart;
  private Label hint;
  private DetailTabs details;
  private Picks picks;
  private Adjustments adjustments;
  private AdjustActions actions;

  /** Called by the workbench. */
  public BalanceEditor() {
    super(Balance.class, "balance");
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    site.setSelectionProvider(selection);
    site.getService(IContextService.class).activateContext(CONTEXT);
  }

  @Override
  protected Balance read(Path source) throws IOException {
    return BalanceFiles.read(source);
  }

  @Override
  protected void write(Balance balance, Path target) throws IOException {
    // The line's place is relative to the balance, so saving elsewhere changes it.
    String before = balance.getLineFile();
    BalanceFiles.lineOf(balance, file())
        .ifPresent(line -> balance.setLineFile(BalanceFiles.relative(line, target)));
    try {
      ModelFiles.save(balance, target);
    } catch (IOException e) {
      balance.setLineFile(before);
      throw e;
    }
  }

  @Override
  protected void createContents(Composite parent) {
    picks = new Picks(model());
    adjustments = new Adjustments(model(), edits(), this::tell);
    actions =
        new AdjustActions(getSite(), model(), picks, adjustments, () -> RestSolving.start(this));
    SashForm split = new SashForm(parent, SWT.VERTICAL);
    Composite top = new Composite(split, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 6, 4).spacing(0, 4).applyTo(top);
    createHead(top);
    SashForm charts = new SashForm(top, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(charts);
    chart = new ChartPane(charts, model(), picks, adjustments, views);
    chart
        .canvas()
        .setDragHandler(new TaskDrag(chart.canvas(), model(), picks, adjustments, this::tell));
    if (!model().getSweep().isEmpty()) {
      SweepPane.create(charts, this);
      charts.setWeights(60, 40);
    }
    actions.addMenu(chart.canvas());
    hint = new Label(top, SWT.NONE);
    GridDataFactory.fillDefaults().indent(14, 0).hint(100, SWT.DEFAULT).applyTo(hint);
    details = new DetailTabs(split, model(), picks, actions::addMenu, selection);
    split.setWeights(77, 23);
    picks.onChange(() -> tell(""));

    actions.activate(split);
    modelChanged();
  }

  private void createHead(Composite parent) {
    Composite head = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(14, 0).spacing(0, 2).applyTo(head);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    StaleNotice.install(head, this);
    verdict = new VerdictLabels(head, 4);
    Composite row = new Composite(head, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    figures = new FigureRow(row);
    Composite tools = new Composite(row, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(tools);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.END).applyTo(tools);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.END).applyTo(actions.createToolBar(tools));
    views = new ViewSwitch(tools, ChartView.of(model()), model().getProducts());
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.END)
        .exclude(views.getChildren().length == 0)
        .applyTo(views);
  }

  @Override
  protected void modelChanged() {
    verdict.show(model());
    figures.show(model());
    chart.refresh();
    details.refresh();
    actions.refresh();
    tell("");
  }

  /** Shows a message under the chart until the next change; an empty one brings the advice back. */
  void tell(String message) {
    Widgets.tint(hint, message.isEmpty() ? Theme.MUTED : Theme.ACCENT);
    hint.setText(
        Widgets.literal(message.isEmpty() ? Hints.of(model(), picks, adjustments) : message));
    hint.setToolTipText(hint.getText());
  }

  /** Whether the editor is still open, and still holds this balance. */
  boolean shows(Balance balance) {
    return !hint.isDisposed() && model() == balance;
  }

  @Override
  public void setFocus() {
    if (model() == null) {
      super.setFocus();
    } else {
      chart.canvas().forceFocus();
    }
  }
}
