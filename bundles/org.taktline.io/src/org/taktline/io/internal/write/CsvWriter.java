package org.taktline.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.taktline.io.Export;
import org.taktline.io.ExportWriter;
import org.taktline.io.support.Records;
import org.taktline.io.support.Words;

/** Writes the balance table if there are balances, and otherwise the task table. */
public final class CsvWriter implements ExportWriter {
  @Override
  public void write(Export export, OutputStream out) throws IOException {
    if (!export.balances().isEmpty()) {
      Records.write(BalanceSheets.placements(export.balances()).rows(), out);
      return;
    }
    Records.write(LineSheets.tasks(export.line(), false).rows(), out);
    List<String> lost = new ArrayList<>();
    LineSheets.besideTasks(export.line())
        .forEach(
            sheet ->
                lost.add(sheet.name().toLowerCase(Locale.ROOT).replace("products", "product mix")));
    if (export.line().getSlowdown() != null) {
      lost.add("slowdown");
    }
    if (!lost.isEmpty()) {
      export.warn(
          "a task table has no place for the "
              + Words.list(lost)
              + "; .xlsx and .line keep everything");
    }
  }
}
