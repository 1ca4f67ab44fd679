package org.taktline.ui.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder and an empty workbench, and fails it if an error is logged. */
public abstract class EmptyWorkbench {
  /** A folder for the test's files. */
  @TempDir protected Path folder;

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  /** Starts to collect errors. */
  @BeforeEach
  protected void watchTheLog() {
    Platform.addLogListener(log);
  }

  /** Closes all editors, deletes all projects, and checks the log. */
  @AfterEach
  protected void tidyUp() throws CoreException {
    page().closeAllEditors(false);
    Robot.settle();
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      project.delete(true, null);
    }
    Robot.settle();
    Platform.removeLogListener(log);
    assertThat(errors).as("the error log").isEmpty();
  }

  /** The page of the workbench's window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** The workbench's window. */
  public static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  /** Writes a file into the test's folder. */
  protected Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}
