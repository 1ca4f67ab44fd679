package org.taktline.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench. Its arguments are files to open. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws IOException, InterruptedException {
    Display.setAppName("Taktline");
    Display display = PlatformUI.createDisplay();
    Location workspace = Platform.getInstanceLocation();
    try {
      boolean claimed = claim(workspace);
      Path folder = new File(workspace.getURL().getFile()).toPath();
      Handover handover = new Handover(folder);
      if (!claimed && handover.send(files(context))) {
        return EXIT_OK;
      }
      if (!claimed) {
        context.applicationRunning();
        MessageDialog.openInformation(
            null,
            "Taktline",
            "The workspace "
                + folder
                + " is in use by another program.\n\nClose that, or start with -data and another folder.");
        return 1;
      }
      int result = PlatformUI.createAndRunWorkbench(display, new Advisor(files(context), handover));
      return result == PlatformUI.RETURN_UNSTARTABLE ? 3 : EXIT_OK;
    } finally {
      workspace.release();
      display.dispose();
    }
  }

  /** Two workbenches in one workspace would overwrite each other's state. */
  private static boolean claim(Location workspace) throws IOException {
    if (!workspace.isSet()) {
      // Equinox takes a location's path as it stands, with no escapes.
      URL home =
          new URL("file", null, new File(System.getProperty("user.home"), "Taktline").getPath());
      workspace.set(Objects.requireNonNullElse(workspace.getDefault(), home), false);
    }
    return workspace.lock();
  }

  private static List<Path> files(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    // What follows one of Eclipse's own options is its value.
    return IntStream.range(0, arguments.length)
        .filter(i -> !arguments[i].startsWith("-") && (i == 0 || !arguments[i - 1].startsWith("-")))
        .mapToObj(i -> Path.of(arguments[i]))
        .toList();
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
