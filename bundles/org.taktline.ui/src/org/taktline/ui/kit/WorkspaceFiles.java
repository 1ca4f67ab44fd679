package org.taktline.ui.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;

/**
 * Brings files on disk into the workspace, where they can carry markers. A folder outside the
 * workspace is linked, without its subfolders; nothing is written into it.
 */
public final class WorkspaceFiles {
  /** The project that holds the links. */
  public static final String LINKS_PROJECT = "Opened Folders";

  private static final String NAME_MATCHER = "org.eclipse.core.resources.regexFilterMatcher";

  private WorkspaceFiles() {}

  /** The file behind an editor's input, or null if it is not a local file. */
  public static Path pathOf(IEditorInput input) {
    if (input instanceof IURIEditorInput located
        && located.getURI() != null
        && "file".equals(located.getURI().getScheme())) {
      return Path.of(located.getURI());
    }
    return null;
  }

  /** The place of a resource on disk. */
  public static Path pathOf(IResource resource) {
    return resource.getLocation().toPath();
  }

  /** A file's extension in lower case, without the dot; empty if it has none. */
  public static String extension(Path file) {
    String name = file.getFileName().toString();
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** A file's name without its extension. */
  public static String baseName(Path file) {
    String name = file.getFileName().toString();
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  /** Opens a balance in its editor, and any other file as a line. Returns null if that fails. */
  public static IEditorPart open(IWorkbenchPage page, Path file) {
    if (!Files.isRegularFile(file)) {
      String why = Files.exists(file) ? " is not a file." : " does not exist.";
      MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Taktline", file + why);
      return null;
    }
    try {
      IEditorDescriptor balanceEditor =
          page.getWorkbenchWindow()
              .getWorkbench()
              .getEditorRegistry()
              .getDefaultEditor("a.balance");
      String editor =
          balanceEditor != null && extension(file).equals("balance")
              ? balanceEditor.getId()
              : Ids.LINE_EDITOR;
      return page.openEditor(new FileEditorInput(fileFor(file)), editor);
    } catch (CoreException e) {
      Dialogs.error(page.getWorkbenchWindow().getShell(), file + " cannot be opened", e);
      return null;
    }
  }

  static IEditorInput inputFor(Path file) throws IOException {
    try {
      return new FileEditorInput(fileFor(file));
    } catch (CoreException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** The workspace's up-to-date handle for a file on disk. Call it after writing one, too. */
  public static IFile fileFor(Path file) throws CoreException {
    Path absolute = file.toAbsolutePath().normalize();
    IContainer folder = folderFor(absolute.getParent());
    IFile found = folder.getFile(new org.eclipse.core.runtime.Path(null, name(absolute)));
    found.refreshLocal(IResource.DEPTH_ZERO, null);
    return found;
  }

  private static IContainer folderFor(Path folder) throws CoreException {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    for (IContainer known : root.findContainersForLocationURI(folder.toUri())) {
      if (known != root && known.getProject().isOpen()) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
        if (known.exists()) {
          return known;
        }
      }
    }
    return link(project(LINKS_PROJECT), folder);
  }

  private static IFolder link(IProject links, Path folder) throws CoreException {
    IFolder link = links.getFolder(name(folder));
    for (int n = 2; link.exists(); n++) {
      link = links.getFolder(name(folder) + " (" + n + ")");
    }
    link.createFilter(
        IResourceFilterDescription.EXCLUDE_ALL | IResourceFilterDescription.FOLDERS,
        new FileInfoMatcherDescription(NAME_MATCHER, ".*"),
        IResource.NONE,
        null);
    link.createLink(IPath.fromPath(folder), IResource.NONE, null);
    return link;
  }

  private static String name(Path path) {
    return path.getFileName() == null ? "root" : path.getFileName().toString();
  }

  /** The open project of that name, made if need be. */
  public static IProject project(String name) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    return project;
  }
}
