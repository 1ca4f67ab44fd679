package org.taktline.io.internal.grid;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.taktline.io.Source;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/** The kinds of workbook that are read, each told by its content. */
enum WorkbookFormat {
  XLSX(source -> new XlsxGrids(source).read()),
  XLS(source -> new XlsGrids(source).read()),
  ODS(source -> new OdsGrids(source).read());

  private static final String ZIP = "PK\3\4";
  private static final String COMPOUND_FILE = "\u00D0\u00CF\21\u00E0";

  private final Reader reader;

  @FunctionalInterface
  private interface Reader {
    List<Grid> read(Source source) throws IOException, XMLStreamException, InputException;
  }

  WorkbookFormat(Reader reader) {
    this.reader = reader;
  }

  static boolean isWorkbook(Source source) {
    return List.of(ZIP, COMPOUND_FILE).contains(ForeignFormats.rawText(source, ZIP.length()));
  }

  /**
   * Tells the format of a file that is a workbook. An archive has the names of its parts in clear.
   */
  static WorkbookFormat of(Source source) {
    String content = ForeignFormats.rawText(source, Integer.MAX_VALUE);
    if (content.startsWith(COMPOUND_FILE)) {
      return XLS;
    }
    return content.contains("mimetype") && !content.contains("xl/workbook") ? ODS : XLSX;
  }

  List<Grid> read(Source source) throws InputException {
    try {
      return reader.read(source);
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // Other documents come in the same containers.
      ForeignFormats.refuseDocument(source);
      // The libraries answer a damaged part with whichever unchecked exception they meet first.
      throw source.fault(
          "this is not a readable ."
              + name().toLowerCase(Locale.ROOT)
              + " workbook: "
              + Words.quote(String.valueOf(e.getMessage()))
              + "; open it in a spreadsheet and save it as .xlsx");
    }
  }
}
