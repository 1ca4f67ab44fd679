package org.taktline.ui.kit;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.FrameworkUtil;
import org.taktline.model.AtomicFile;
import org.taktline.model.InputException;
import org.taktline.model.ModelFiles;
import org.taktline.model.line.Line;
import org.taktline.report.text.Figures;
import org.taktline.ui.internal.LineFiles;
import org.taktline.ui.internal.LineText;

/** The examples that the build packs into this bundle. */
public final class Examples {
  /** The project that they are copied into, unless the user names another. */
  public static final String PROJECT = "Examples";

  private static final String FOLDER = "/examples/";

  /**
   * One example line.
   *
   * @param path its place among the examples
   * @param name the line's name
   * @param size its number of tasks, in words
   * @param goal what its first goal asks for
   */
  public record Example(String path, String name, String size, String goal) {}

  private Examples() {}

  /** The example lines, the simplest first. */
  public static List<Example> all() throws IOException {
    Map<Example, Long> complexity = new HashMap<>();
    for (URL entry : entries()) {
      if (entry.getPath().endsWith(LineFiles.SUFFIX)) {
        try (InputStream in = entry.openStream()) {
          Line line = ModelFiles.read(in, Line.class);
          complexity.put(describe(pathOf(entry), line), featuresInUse(line));
        } catch (InputException e) {
          throw new IOException(pathOf(entry) + ": " + e.getMessage(), e);
        }
      }
    }
    return complexity.keySet().stream()
        .sorted(
            Comparator.comparing((Example example) -> complexity.get(example))
                .thenComparing(Example::path))
        .toList();
  }

  private static Example describe(String path, Line line) {
    String goal = line.getGoals().isEmpty() ? "" : GoalText.describe(line, line.getGoals().get(0));
    return new Example(
        path,
        LineText.name(line, Path.of(path)),
        Figures.count(line.getTasks().size(), "task"),
        goal);
  }

  private static long featuresInUse(Line line) {
    return Stream.of(List.of(line), line.getTasks(), line.getGoals().stream().limit(1).toList())
        .flatMap(List::stream)
        .flatMap(
            object -> object.eClass().getEAllStructuralFeatures().stream().filter(object::eIsSet))
        .distinct()
        .count();
  }

  /** Copies the examples into a project, where files that exist stay as they are, and opens one. */
  public static void open(IWorkbenchPage page, String projectName, Example example)
      throws IOException, CoreException {
    IProject project = WorkspaceFiles.project(projectName);
    Path folder = WorkspaceFiles.pathOf(project);
    for (URL entry : entries()) {
      Path target = folder.resolve(pathOf(entry));
      if (!Files.exists(target)) {
        Files.createDirectories(target.getParent());
        try (InputStream in = entry.openStream()) {
          AtomicFile.write(target, in::transferTo);
        }
      }
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    WorkspaceFiles.open(page, folder.resolve(example.path()));
  }

  private static List<URL> entries() {
    Enumeration<URL> found = FrameworkUtil.getBundle(Examples.class).findEntries(FOLDER, "*", true);
    return found == null
        ? List.of()
        : Collections.list(found).stream().filter(entry -> !entry.getPath().endsWith("/")).toList();
  }

  private static String pathOf(URL entry) {
    return entry.getPath().substring(FOLDER.length());
  }
}
