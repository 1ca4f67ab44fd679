package org.taktline.design.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.taktline.model.InputException;
import org.taktline.ui.kit.Dialogs;
import org.taktline.ui.kit.WorkspaceFiles;

/** Opens the selected or edited line or balance as a Sirius diagram. */
public final class OpenInSiriusHandler extends AbstractHandler {
  private static final String TITLE = "Open in Sirius";
  private static final String HOW_TO_INSTALL =
      """
      These diagrams need Eclipse Sirius 7.4 with AQL, which is not installed.

      In an Eclipse IDE, choose Help > Install New Software, work with
      https://download.eclipse.org/sirius/updates/releases/7.4.12/2023-03/
      and install "Sirius Core Runtime", "Sirius Runtime IDE" and "Sirius Runtime Support for AQL".

      For the Taktline workbench, build it with the Maven profile "sirius": see docs/sirius.md.""";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    Optional<IFile> file = modelFile(event);
    if (!SiriusBridge.isInstalled()) {
      MessageDialog.openInformation(shell, TITLE, HOW_TO_INSTALL);
    } else if (file.isEmpty()) {
      MessageDialog.openInformation(shell, TITLE, "Select a line or a balance in the workspace.");
    } else if (IDE.saveAllEditors(new IResource[] {file.get()}, true)) {
      open(shell, file.get());
    }
    return null;
  }

  private static Optional<IFile> modelFile(ExecutionEvent event) {
    return Stream.of(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(),
            HandlerUtil.getActiveEditorInput(event))
        .map(candidate -> Adapters.adapt(candidate, IFile.class))
        .filter(file -> file != null && ModelKind.of(file).isPresent())
        .findFirst();
  }

  private static void open(Shell shell, IFile file) {
    AtomicReference<SiriusBridge> bridge = new AtomicReference<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(monitor -> bridge.set(prepare(file, monitor)));
      bridge.get().openEditor();
    } catch (InvocationTargetException e) {
      Dialogs.error(shell, file.getName() + " cannot be opened in Sirius", e.getCause());
    } catch (InterruptedException e) {
      // The user has cancelled.
    }
  }

  private static SiriusBridge prepare(IFile file, IProgressMonitor monitor)
      throws InvocationTargetException, InterruptedException {
    monitor.beginTask("Opening the diagram of " + file.getName(), IProgressMonitor.UNKNOWN);
    try {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      SiriusBridge.diagramFile(file).refreshLocal(IResource.DEPTH_ZERO, null);
      if (file.getLocation().toString().matches(".*[#%].*")) {
        // Sirius would create the diagram, but never find it again.
        throw new InputException(
            file.getLocation().toOSString(), "Sirius cannot use a path with # or % in it");
      }
      ModelKind kind = ModelKind.of(file).orElseThrow();
      kind.requireReadable(WorkspaceFiles.pathOf(file));
      SiriusBridge bridge = SiriusBridge.open(file);
      bridge.prepareDiagram(kind.viewpoint());
      if (monitor.isCanceled() && !bridge.hasEditors()) {
        bridge.close();
        throw new InterruptedException();
      }
      return bridge;
    } catch (CoreException | InputException e) {
      throw new InvocationTargetException(e);
    }
  }
}
