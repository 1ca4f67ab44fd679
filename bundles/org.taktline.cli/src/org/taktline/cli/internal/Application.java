package org.taktline.cli.internal;

import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** Runs the command line in Equinox. */
public final class Application implements IApplication {
  private final Interruption interruption = new Interruption();

  @Override
  public Object start(@Nullable IApplicationContext context) {
    IApplicationContext given = Objects.requireNonNull(context);
    given.applicationRunning();
    String[] arguments = (String[]) given.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    int status = interruption.guard(() -> Main.run(Terminal.ofProcess(), interruption, arguments));
    return Integer.valueOf(status);
  }

  @Override
  public void stop() {
    interruption.request();
  }
}
