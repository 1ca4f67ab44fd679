package org.taktline.ui.internal.navigator;

import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.taktline.ui.internal.LineFiles;
import org.taktline.ui.kit.WorkspaceFiles;

/**
 * Projects, folders and the files that Taktline reads or writes. Linked folders stand at the top.
 */
final class LinesContents implements ITreeContentProvider {
  private static final Set<String> REPORTS = Set.of("html", "svg");

  static boolean isReport(IFile file) {
    return REPORTS.contains(extension(file));
  }

  static String extension(IResource file) {
    return Objects.requireNonNullElse(file.getFileExtension(), "").toLowerCase(Locale.ROOT);
  }

  @Override
  public Object[] getElements(Object root) {
    return members(root)
        .flatMap(project -> isLinks(project) ? members(project) : Stream.of(project))
        .toArray();
  }

  @Override
  public Object[] getChildren(Object parent) {
    return members(parent).toArray();
  }

  @Override
  public Object getParent(Object element) {
    IContainer parent = ((IResource) element).getParent();
    return parent != null && isLinks(parent) ? parent.getParent() : parent;
  }

  @Override
  public boolean hasChildren(Object element) {
    return members(element).findAny().isPresent();
  }

  private static boolean isLinks(IResource resource) {
    return resource instanceof IProject && resource.getName().equals(WorkspaceFiles.LINKS_PROJECT);
  }

  private static Stream<IResource> members(Object parent) {
    try {
      if (parent instanceof IContainer container && container.isAccessible()) {
        Set<String> known = LineFiles.extensions();
        return Stream.of(container.members())
            .filter(LinesContents::isListed)
            .filter(
                member ->
                    !(member instanceof IFile file)
                        || isReport(file)
                        || extension(file).equals("balance")
                        || known.contains(extension(file)))
            .sorted(
                Comparator.comparing((IResource member) -> member instanceof IFile)
                    .thenComparing(LinesContents::sortKey));
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    return Stream.empty();
  }

  /** A link outlives its folder, which may be on a drive that comes back. */
  private static boolean isListed(IResource member) {
    boolean dangling =
        member.isLinked()
            && (member.getLocation() == null || !member.getLocation().toFile().exists());
    return member.isAccessible() && !dangling && !member.getName().startsWith(".");
  }

  /** A line comes before the balances that are named after it. */
  private static String sortKey(IResource member) {
    return member.getName().toLowerCase(Locale.ROOT).replace(".line", "");
  }
}
