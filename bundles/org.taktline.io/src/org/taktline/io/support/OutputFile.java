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

  /** Writes the file whole, or leaves it as it was. It must be none of the inputs. */
  public static void write(Path file, Inputs inputs, Content content) throws InputException {
    inputs.protectFrom(file);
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

  /** Deletes a file or a link if it is there. It must be none of the inputs. */
  public static void delete(Path file, Inputs inputs) throws InputException {
    inputs.protectFrom(file);
    try {
      if (!Files.isDirectory(file)) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be removed: " + Words.cause(e));
    }
  }

  /** Refuses at once a place where a later write is bound to fail. */
  public static void checkPlace(Path file, Inputs inputs) throws InputException {
    inputs.protectFrom(file);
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
}
