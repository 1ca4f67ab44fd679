package org.taktline.ui.internal.navigator;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.taktline.ui.internal.LineFiles;
import org.taktline.ui.kit.WorkspaceFiles;

/** Asks for lines, balances or task tables anywhere on disk, and opens them. */
public final class OpenFileHandler extends AbstractHandler {
  private String folder = System.getProperty("user.dir");

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Open");
    dialog.setFilterPath(folder);
    dialog.setFilterNames(new String[] {"Lines, balances and task tables", "All files"});
    dialog.setFilterExtensions(new String[] {LineFiles.patterns() + ";*.balance", "*"});
    if (dialog.open() != null) {
      folder = dialog.getFilterPath();
      for (String name : dialog.getFileNames()) {
        WorkspaceFiles.open(window.getActivePage(), Path.of(folder).resolve(name));
      }
    }
    return null;
  }
}
