package org.taktline.io;

import java.io.IOException;
import java.io.OutputStream;
import org.taktline.model.InputException;

/**
 * Writes a line or its balances in one file format; contributed to {@code org.taktline.io.writers}.
 * Each file gets a new instance, made by the public constructor without arguments.
 */
public interface ExportWriter {
  /**
   * Writes the export and leaves it unchanged. The stream is buffered and need not be closed. It
   * takes the place of the user's file only if this method returns normally.
   *
   * @throws InputException if the format cannot express this export; the message says why
   */
  void write(Export export, OutputStream out) throws IOException, InputException;
}
