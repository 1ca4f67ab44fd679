package org.taktline.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.taktline.model.ModelFiles;
import org.taktline.model.line.Line;
import org.taktline.ui.internal.LineFiles;
import org.taktline.ui.internal.NewFiles;
import org.taktline.ui.kit.Dialogs;
import org.taktline.ui.kit.Examples;
import org.taktline.ui.kit.WorkspaceFiles;

/** Two rows of a wizard's three-column grid that say where a file goes: its name and its folder. */
final class Destination {
  private static final String DEFAULT_PROJECT = "My Lines";

  private final Text name;
  private final Text folder;

  Destination(Composite parent, String nameLabel, Path initialFolder, Runnable changed) {
    name = WizardRows.text(parent, nameLabel, 2);
    folder = WizardRows.text(parent, "F&older:", 1);
    folder.setText(initialFolder.toString());
    WizardRows.button(parent, "&Browse…", this::browse);
    name.addListener(SWT.Modify, event -> changed.run());
    folder.addListener(SWT.Modify, event -> changed.run());
  }

  /** The selected folder, unless that holds the examples; otherwise the workspace's own. */
  static Path folderFor(IStructuredSelection selection) {
    IResource selected =
        selection == null ? null : Adapters.adapt(selection.getFirstElement(), IResource.class);
    if (selected != null
        && selected.getLocation() != null
        && !selected.getProject().getName().equals(Examples.PROJECT)) {
      return WorkspaceFiles.pathOf(selected instanceof IFile ? selected.getParent() : selected);
    }
    return defaultFolder();
  }

  private static Path defaultFolder() {
    return WorkspaceFiles.pathOf(ResourcesPlugin.getWorkspace().getRoot()).resolve(DEFAULT_PROJECT);
  }

  private void browse() {
    DirectoryDialog dialog = new DirectoryDialog(folder.getShell());
    dialog.setText("Choose a Folder");
    dialog.setFilterPath(folder.getText());
    String chosen = dialog.open();
    if (chosen != null) {
      folder.setText(chosen);
    }
  }

  /** Proposes a name that no file in the folder has. */
  void propose(String base, String suffix) {
    setName(folderObjection() == null ? NewFiles.unused(folder(), base, suffix) : base);
  }

  void setName(String text) {
    name.setText(text);
    name.selectAll();
  }

  String name() {
    return name.getText().strip();
  }

  Path file(String suffix) {
    return folder().resolve(NewFiles.withSuffix(name(), suffix));
  }

  private Path folder() {
    return Path.of(folder.getText().strip());
  }

  /** Why no new file can go there, or null if one can. */
  String objectionToNew(String suffix) {
    return folderObjection() != null
        ? folderObjection()
        : NewFiles.objection(folder(), name(), suffix);
  }

  /** Why no file can go there, or null if one can. */
  String objection() {
    return folderObjection() != null ? folderObjection() : NewFiles.objection(name());
  }

  private String folderObjection() {
    try {
      if (!folder().isAbsolute()) {
        return "Give the folder's full path.";
      }
      return Files.isRegularFile(folder()) ? folder() + " is a file, not a folder." : null;
    } catch (InvalidPathException e) {
      return "That is no folder's path: " + e.getReason() + ".";
    }
  }

  /** Makes the folder if it is missing. */
  void prepare() throws IOException, CoreException {
    if (folder().equals(defaultFolder())) {
      WorkspaceFiles.project(DEFAULT_PROJECT);
    }
    Files.createDirectories(folder());
  }

  /** Saves a new line there and opens it. Tells the user, and returns false, if that fails. */
  boolean saveAndOpen(Line line, IWorkbench workbench) {
    Path file = file(LineFiles.SUFFIX);
    try {
      prepare();
      ModelFiles.save(line, file);
    } catch (IOException | CoreException e) {
      Dialogs.error(name.getShell(), file.getFileName() + " was not saved", e);
      return false;
    }
    WorkspaceFiles.open(workbench.getActiveWorkbenchWindow().getActivePage(), file);
    return true;
  }
}
