package org.taktline.ui.balance.internal.solve;

import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/** Stops every running solve; each then delivers its best balance so far. */
public final class StopHandler extends AbstractHandler {
  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private final IJobChangeListener listener =
      new JobChangeAdapter() {
        @Override
        public void running(IJobChangeEvent event) {
          done(event);
        }

        @Override
        public void done(IJobChangeEvent event) {
          if (event.getJob() instanceof SolveJob && !display.isDisposed()) {
            display.asyncExec(
                () -> {
                  update();
                  // Tool bars do not listen to handlers.
                  PlatformUI.getWorkbench()
                      .getService(IEvaluationService.class)
                      .requestEvaluation(ISources.ACTIVE_PART_NAME);
                });
          }
        }
      };

  /** Called by the workbench. */
  public StopHandler() {
    Job.getJobManager().addJobChangeListener(listener);
    update();
  }

  private void update() {
    setBaseEnabled(Job.getJobManager().find(SolveJob.class).length > 0);
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Stream.of(Job.getJobManager().find(SolveJob.class)).forEach(job -> ((SolveJob) job).stop());
    return null;
  }

  @Override
  public void dispose() {
    Job.getJobManager().removeJobChangeListener(listener);
  }
}
