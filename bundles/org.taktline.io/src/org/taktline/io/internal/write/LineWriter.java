package org.taktline.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import org.taktline.io.Export;
import org.taktline.io.ExportWriter;
import org.taktline.model.ModelFiles;

/** Writes a .line file. */
public final class LineWriter implements ExportWriter {
  @Override
  public void write(Export export, OutputStream out) throws IOException {
    ModelFiles.write(export.lineWithGoal(), out);
  }
}
