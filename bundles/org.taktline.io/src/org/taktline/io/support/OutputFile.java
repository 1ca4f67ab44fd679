package org.taktline.io.support;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.taktline.model.AtomicFile;
import org.taktline.model.InputException;

/** Writes a user's file atomically, makes its folder, and words any failure for the user. */
public final class OutputFile {
  /** Produces a file's content. */
  @FunctionalInterface
  public interface Content {
    /** Writes to a buffered stream, which it may close. */
    void writeTo(OutputStream out) throws IOException, InputException;
  }

  private OutputFile() {}

  /** Writes the file whole, or leaves it as it was. */
  public static void write(Path file, Content content) throws InputException {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      AtomicFile.write(
          file,
          out -> {
            try {
              content.writeTo(out);
            } catch (InputException e) {
              throw new IOException(e);
            }
          });
    } catch (IOException e) {
      throw e.getCause() instanceof InputException refusal
          ? refusal.in(file.toString())
          : new InputException(file.toString(), "cannot be written: " + Words.cause(e));
    }
  }

  /** Refuses at once a place where a later write is bound to fail. */
  public static void checkPlace(Path file) throws InputException {
    Path existing = file.toAbsolutePath();
    while (existing.getParent() != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    boolean replaces = existing.equals(file.toAbsolutePath());
    if (replaces ? !Files.isRegularFile(existing) : !Files.isDirectory(existing)) {
      throw new InputException(
          file.toString(),
          "cannot be written: " + existing + " is not a " + (replaces ? "plain file" : "folder"));
    }
    if (!Files.isWritable(existing)) {
      throw new InputException(file.toString(), "cannot be written: " + existing + " is read-only");
    }
  }

  /** Tells whether two paths lead to one file that exists. */
  public static boolean isSame(Path one, Path other) {
    try {
      return Files.exists(one) && Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }
}
