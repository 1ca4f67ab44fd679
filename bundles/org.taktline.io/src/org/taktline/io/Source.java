package org.taktline.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.taktline.io.internal.Decoder;
import org.taktline.io.internal.Limits;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/** A file that is being read: its content, the user's options, and the warnings so far. */
public final class Source {
  private static final int HEAD_BYTES = 4096;

  private final String name;
  private final byte[] bytes;
  private final ReadOptions options;
  private final Set<String> warnings = new LinkedHashSet<>();

  /**
   * Wraps content in memory. The name stands in messages, and its extension hints at the format.
   */
  public Source(String name, byte[] bytes, ReadOptions options) {
    this.name = name;
    this.bytes = bytes;
    this.options = options;
  }

  /** Loads a file, and refuses one that is missing, unreadable or past the size limit. */
  public static Source of(Path file, ReadOptions options) throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= Limits.FILE_BYTES) {
        // A pipe has no size, and reading it takes twice the memory.
        byte[] content =
            Files.isRegularFile(file)
                ? Files.readAllBytes(file)
                : in.readNBytes(Limits.FILE_BYTES + 1);
        if (content.length <= Limits.FILE_BYTES) {
          return new Source(file.toString(), content, options);
        }
      }
      throw new InputException(
          file.toString(), "the file is past the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read: " + Words.cause(e));
    }
  }

  /** Returns the file's path as the user gave it. */
  public String name() {
    return name;
  }

  /** Returns the extension in lower case and without its dot; empty if there is none. */
  public String extension() {
    return Words.extension(name);
  }

  /** Returns the user's options. */
  public ReadOptions options() {
    return options;
  }

  /** Opens the raw content. */
  public ByteArrayInputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  /** Returns the first few thousand characters, roughly decoded: enough to tell the format. */
  public String head() {
    return Decoder.roughly(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES)));
  }

  /** Decodes the content, ends all lines with {@code \n}, and warns if the encoding is a guess. */
  public String text() throws InputException {
    return Decoder.decode(bytes, this, this::warn);
  }

  /** Records something that was assumed or left out. Repeats are dropped. */
  public void warn(String message) {
    warnings.add(name + ": " + message);
  }

  /** Returns the warnings so far, each beginning with the file's name. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Makes the exception for a fault of this file; say the place, the cause and any cure. */
  public InputException fault(String message) {
    return new InputException(name, message);
  }
}
