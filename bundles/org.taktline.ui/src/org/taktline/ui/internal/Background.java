package org.taktline.ui.internal;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Works off the UI thread for a control. Only the result of the latest request is delivered. */
public final class Background {
  private final Control owner;
  private final Display display;
  private Job current;

  /** Work is cancelled when the owner is disposed. */
  public Background(Control owner) {
    this.owner = owner;
    display = owner.getDisplay();
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /** Runs work in a job, and then the step that it returns on the UI thread. */
  public void run(String name, Function<IProgressMonitor, Runnable> work) {
    cancel();
    current =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            try {
              deliver(this, work.apply(monitor));
              return Status.OK_STATUS;
            } catch (CancellationException e) {
              return Status.CANCEL_STATUS;
            }
          }
        };
    current.setSystem(true);
    current.schedule();
  }

  private void deliver(Job job, Runnable step) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (job == current && !owner.isDisposed()) {
              step.run();
            }
          });
    }
  }

  /** Stops the work, and drops its result. */
  public void cancel() {
    if (current != null) {
      current.cancel();
      current = null;
    }
  }
}
