package org.taktline.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.taktline.io.Export;
import org.taktline.io.ExportWriter;

/** Writes the report on a balance. */
public final class HtmlWriter implements ExportWriter {
  @Override
  public void write(Export export, OutputStream out) throws IOException {
    out.write(HtmlReport.of(export.balances().get(0)).getBytes(StandardCharsets.UTF_8));
  }
}
