package org.taktline.io.internal.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.taktline.io.Source;
import org.taktline.io.internal.Decoder;
import org.taktline.io.internal.Limits;
import org.taktline.model.InputException;

/**
 * Streams through a workbook in constant memory, and refuses one that would expand without bound.
 * The library that then reads it trusts the sizes, cell addresses and string numbers that it finds.
 */
final class WorkbookCheck {
  /** Real sheets unpack to about ten times their size, and very regular ones to fifty. */
  private static final int HIGHEST_RATIO = 200;

  private static final int ALWAYS_ALLOWED_BYTES = 8 << 20;
  private static final int LONGEST_TEXT = 1 << 20;
  private static final int DEEPEST_NESTING = 100;

  /** A sheet nests worksheet, sheetData, row and c; the calculation chain has a c of its own. */
  private static final int CELL_DEPTH = 4;

  private static final int MOST_SHEETS = 1000;
  private static final Pattern ADDRESS = Pattern.compile("[A-X]?[A-Z]{1,2}\\d{1,7}");

  private final Source source;
  private final Visitor visitor;
  private long unpacked;
  private long elements;
  private long strings;
  private long sheets;
  private int cellsInRow;
  private long highestString = -1;

  /** Gets each element of the XML parts, to collect what the library leaves out. */
  @FunctionalInterface
  interface Visitor {
    void visit(String part, XMLStreamReader element) throws InputException;
  }

  private WorkbookCheck(Source source, Visitor visitor) {
    this.source = source;
    this.visitor = visitor;
  }

  static void check(Source source, Visitor visitor)
      throws IOException, XMLStreamException, InputException {
    WorkbookCheck check = new WorkbookCheck(source, visitor);
    byte[] bytes = source.open().readAllBytes();
    long allowed =
        Math.min(Limits.UNPACKED_BYTES, ALWAYS_ALLOWED_BYTES + (long) HIGHEST_RATIO * bytes.length);
    try (var channel = new SeekableInMemoryByteChannel(bytes);
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream sized = zip.getInputStream(entry);
            InputStream parsed = zip.getInputStream(entry)) {
          if (check.measure(sized, allowed) && !entry.getName().matches(".*\\.(vml|svg)")) {
            check.scan(entry.getName(), parsed);
          }
        }
      }
    }
    if (check.highestString >= check.strings) {
      throw new IOException("a cell refers to a text that is missing");
    }
  }

  /** Counts a part's real size, and tells whether it is XML. */
  private boolean measure(InputStream part, long allowed) throws IOException, InputException {
    byte[] buffer = new byte[1 << 16];
    int read = part.readNBytes(buffer, 0, buffer.length);
    boolean xml = Decoder.roughly(Arrays.copyOf(buffer, read)).stripLeading().startsWith("<");
    for (int run = 0; read > 0; read = part.read(buffer)) {
      unpacked += read;
      for (int i = 0; xml && i < read && run <= LONGEST_TEXT; i++) {
        run = buffer[i] == '<' ? 0 : run + 1;
      }
      if (unpacked > allowed || run > LONGEST_TEXT) {
        throw tooLarge();
      }
    }
    return xml;
  }

  private void scan(String partName, InputStream part)
      throws XMLStreamException, InputException, IOException {
    XMLInputFactory factory = new com.fasterxml.aalto.stax.InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    XMLStreamReader xml = factory.createXMLStreamReader(part);
    boolean sharedString = false;
    for (int depth = 0; xml.hasNext(); ) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw source.fault(
            "the workbook declares a DOCTYPE, which no spreadsheet writes; it is not read");
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        String name = xml.getLocalName();
        if (name.equals("v") && sharedString) {
          String index = xml.getElementText();
          highestString = Math.max(highestString, index.isEmpty() ? -1 : Long.parseLong(index));
          continue;
        }
        sharedString = name.equals("c") ? isSharedString(xml) : sharedString;
        count(name, ++depth);
        visitor.visit(partName, xml);
      }
    }
  }

  private void count(String element, int depth) throws InputException {
    strings += element.equals("si") ? 1 : 0;
    sheets += element.equals("sheet") ? 1 : 0;
    cellsInRow =
        element.equals("row")
            ? 0
            : cellsInRow + (element.equals("c") && depth >= CELL_DEPTH ? 1 : 0);
    if (cellsInRow > Limits.COLUMNS) {
      throw source.fault("a row is " + Limits.exceeded(Limits.COLUMNS, "columns"));
    }
    if (depth > DEEPEST_NESTING
        || strings > Limits.CELLS
        || sheets > MOST_SHEETS
        || ++elements > 4L * Limits.CELLS) {
      throw tooLarge();
    }
  }

  private static boolean isSharedString(XMLStreamReader cell) throws IOException {
    String address = cell.getAttributeValue(null, "r");
    if (address != null && !ADDRESS.matcher(address).matches()) {
      throw new IOException("there is no cell " + address);
    }
    return "s".equals(cell.getAttributeValue(null, "t"));
  }

  private InputException tooLarge() {
    return source.fault(
        "the workbook unpacks to far more than a line needs (the limit is "
            + (Limits.UNPACKED_BYTES >> 20)
            + " MB, and "
            + HIGHEST_RATIO
            + " times its size)");
  }
}
