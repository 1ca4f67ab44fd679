package org.taktline.ui.balance.internal.solve;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.taktline.report.text.Figures;
import org.taktline.ui.canvas.SceneCanvas;
import org.taktline.ui.kit.Widgets;

/** Shows a running solve. It blocks nothing, and closing it lets the solve go on. */
final class ProgressWindow extends Dialog {
  private static final int REFRESH_MILLIS = 200;
  private static final int WIDTH = 560;
  private static final int BAR_STEPS = 1000;
  private static final int STOP = IDialogConstants.STOP_ID;

  private final SolveJob job;
  private Label state;
  private Label clock;
  private ProgressBar bar;
  private SceneCanvas plot;

  ProgressWindow(Shell parent, SolveJob job) {
    super(parent);
    this.job = job;
    setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(job.getName());
    Composite area = (Composite) super.createDialogArea(parent);
    GridDataFactory wide = GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT);
    wide.applyTo(Widgets.hint(area, job.aim()));
    state = Widgets.heading(area, job.progress().text(), 2);
    GridDataFactory.fillDefaults().applyTo(state);
    plot = new SceneCanvas(area);
    GridDataFactory.fillDefaults().hint(WIDTH, 130).applyTo(plot);
    bar = new ProgressBar(area, SWT.SMOOTH);
    bar.setMaximum(BAR_STEPS);
    GridDataFactory.fillDefaults().applyTo(bar);
    clock = Widgets.hint(area, "");
    wide.applyTo(clock);
    area.getDisplay().asyncExec(this::refresh);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, CANCEL, "Run in &Background", false);
    createButton(parent, STOP, "&Stop and Keep Best", true).setFocus();
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == STOP) {
      getButton(STOP).setEnabled(false);
      job.stop();
    } else {
      super.buttonPressed(id);
    }
  }

  private void refresh() {
    if (state.isDisposed()) {
      return;
    }
    Progress progress = job.progress();
    state.setText(progress.text());
    plot.setScene(ProgressPlot.scene(progress, plot.getSize().x - 20, plot.getSize().y - 20));
    bar.setSelection((int) (BAR_STEPS * progress.seconds() / job.timeLimit()));
    String outlook =
        progress.latest().objective() <= progress.latest().bound()
            ? "The value is proven; any ties are being settled."
            : "It ends sooner if the two lines meet.";
    clock.setText(
        (long) progress.seconds()
            + " s of at most "
            + Figures.number(job.timeLimit())
            + " s. "
            + outlook);
    state.getDisplay().timerExec(REFRESH_MILLIS, this::refresh);
  }
}
