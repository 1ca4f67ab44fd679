package org.taktline.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taktline.io.Readers;
import org.taktline.io.Reading;
import org.taktline.model.InputException;
import org.taktline.model.ModelFiles;
import org.taktline.model.line.Line;
import org.taktline.ui.kit.WorkspaceFiles;

/** Reads files through the installed readers, with the exception that editors expect. */
public final class LineFiles {
  /** The end of a line's file name. */
  public static final String SUFFIX = ".line";

  /**
   * A last clause that names an option of the command line. The import wizard has its own controls.
   */
  private static final String OPTION_ADVICE = "(;|, or give|, give)[^;]* --[a-z]+\\b[^;]*$";

  private LineFiles() {}

  /** Reads a line in any format, and passes on what the reader assumed or left out. */
  public static Line read(Path file, Consumer<String> notes) throws IOException {
    try {
      if (WorkspaceFiles.extension(file).equals("line")) {
        return ModelFiles.loadLine(file);
      }
      Reading reading = Readers.read(file);
      reading.warnings().forEach(warning -> notes.accept(shorten(warning, file)));
      return reading.line();
    } catch (InputException e) {
      throw new IOException(shorten(e.getMessage(), file), e);
    }
  }

  /** A reader's message without the file's path, for where the file is plain to see. */
  public static String shorten(String message, Path file) {
    return message
        .lines()
        .map(line -> line.replace(file + ": ", "").replace(file + ", ", ""))
        .map(line -> line.replaceFirst("^--\\w+: ", "").replaceFirst(OPTION_ADVICE, ""))
        .map(LineText::capitalized)
        .collect(Collectors.joining("\n"));
  }

  /** The extensions that some reader knows. */
  public static Set<String> extensions() {
    return Readers.formats().stream()
        .flatMap(format -> format.extensions().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The same as a filter for a file dialog. */
  public static String patterns() {
    return extensions().stream()
        .flatMap(each -> Stream.of(each, each.toUpperCase(Locale.ROOT)))
        .map(each -> "*." + each)
        .collect(Collectors.joining(";"));
  }
}
