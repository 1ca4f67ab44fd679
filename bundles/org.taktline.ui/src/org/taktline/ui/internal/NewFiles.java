package org.taktline.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Checks the names of files that are about to be made. */
public final class NewFiles {
  private NewFiles() {}

  /** The name with the suffix, unless it has it already. */
  public static String withSuffix(String name, String suffix) {
    return name.toLowerCase(Locale.ROOT).endsWith(suffix) ? name : name + suffix;
  }

  /** Why no new file can have this name, or null if one can. */
  public static String objection(Path folder, String name, String suffix) {
    String objection = objection(name);
    if (objection == null && Files.exists(folder.resolve(withSuffix(name, suffix)))) {
      return withSuffix(name, suffix) + " exists already. Choose another name.";
    }
    return objection;
  }

  /** Why no file at all can have this name, or null if one can. */
  public static String objection(String name) {
    if (name.isEmpty()) {
      return "Give a name.";
    }
    // What Windows refuses is refused everywhere, so that files can be passed on.
    if (name.startsWith(".")
        || name.chars().anyMatch(c -> c < ' ' || "/\\:*?\"<>|".indexOf(c) >= 0)) {
      return "A file's name cannot begin with a dot, or hold any of / \\ : * ? \" < > |";
    }
    return null;
  }

  /** The name, with a number after it if a file has it already. */
  public static String unused(Path folder, String name, String suffix) {
    String candidate = name;
    for (int n = 2; Files.exists(folder.resolve(candidate + suffix)); n++) {
      candidate = name + " " + n;
    }
    return candidate;
  }
}
