package org.taktline.ui.kit;

import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Runs workbench commands from buttons and links. */
public final class Commands {
  private Commands() {}

  /** Runs a command, and tells the user if it fails. */
  public static void run(IWorkbenchPartSite site, String id, Map<String, String> parameters) {
    var command = site.getService(ICommandService.class).getCommand(id);
    try {
      site.getService(IHandlerService.class)
          .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
    } catch (CommandException e) {
      ILog.get().error("The command " + id + " failed", e);
      Dialogs.error(site.getShell(), "That did not work", e);
    }
  }
}
