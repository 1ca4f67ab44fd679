package org.taktline.io;

import org.taktline.model.InputException;
import org.taktline.model.line.Line;

/**
 * Reads one file format into a line; contributed to {@code org.taktline.io.readers}. Each file gets
 * a new instance, made by the public constructor without arguments.
 */
public interface LineReader {
  /**
   * Tells from a quick look, usually at {@link Source#head()}, whether the file is in this format,
   * whatever its extension. A format with nothing to tell it by keeps this default, and gets the
   * files with its extensions that no other reader recognizes.
   */
  default boolean recognizes(Source source) {
    return false;
  }

  /**
   * Reads the line, and reports through {@link Source#warn} whatever it assumes or leaves out. The
   * caller names a line that has no name, and the engine validates it before it is balanced.
   *
   * @throws InputException if the content is faulty; see {@link Source#fault}
   */
  Line read(Source source) throws InputException;
}
