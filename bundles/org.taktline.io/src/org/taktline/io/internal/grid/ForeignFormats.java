package org.taktline.io.internal.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.taktline.io.Source;
import org.taktline.model.InputException;

/** Names the formats that are not read, each with the way to a file that is. */
final class ForeignFormats {
  private static final String TABLE =
      "a row for each task and the columns task, time and predecessors";
  private static final String WRITE = "write it as CSV, with " + TABLE;
  private static final String TYPE =
      "put its table into a spreadsheet, with " + TABLE + ", and save that as .xlsx";
  private static final String SAVE = "open it in a spreadsheet and save it as .xlsx";
  private static final String EXPORT = "export it from its program as .xlsx or CSV";
  private static final String UNPACK = "unpack it, and give the file inside";
  private static final String UNLOCK = "save a copy without the password";
  private static final int HEAD_BYTES = 4096;

  /** Told by their first bytes. */
  private static final List<Foreign> BINARY =
      List.of(
          new Foreign("\\A%PDF-", "a PDF document", TYPE),
          new Foreign(
              "\\A(\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|II\\*\\x00|MM\\x00\\*|RIFF....WEBP)",
              "a picture",
              TYPE),
          new Foreign(
              "\\A(\\x1F\\x8B|7z\\xBC\\xAF|Rar!\\x1A|\\xFD7zXZ|BZh\\d1AY|\\x28\\xB5\\x2F\\xFD|.{257}ustar)",
              "a compressed file or an archive",
              UNPACK),
          new Foreign("\\ASQLite format 3", "an SQLite database", WRITE),
          new Foreign("\\A.{4}Standard (Jet|ACE) DB", "an Access database", EXPORT),
          new Foreign("\\APAR1[\\x00-\\x1F]", "a Parquet file", WRITE),
          new Foreign("\\AMATLAB \\d\\.\\d MAT-file", "a MATLAB file", WRITE));

  /** Told by the beginning of their text. */
  private static final List<Foreign> TEXT =
      List.of(
          new Foreign(
              "\\A\\{\\s*+(\"[^\"]*+\"\\s*+:|\\})|\\A\\[\\s*+([{\\[]|\"[^\"]*+\"\\s*+,|\\d[\\d.]*+\\s*+,)",
              "JSON",
              WRITE),
          new Foreign("\\A\\{\\\\rtf", "an RTF document", TYPE),
          new Foreign(
              "\\A<.*urn:schemas-microsoft-com:office:spreadsheet",
              "an XML spreadsheet of Excel 2003",
              SAVE),
          new Foreign("\\A<.*opendocument:xmlns:office", "a flat OpenDocument file", SAVE),
          new Foreign(
              "\\A<.*schemas.microsoft.com/project", "an XML file of Microsoft Project", EXPORT),
          new Foreign("\\A(?=<).*<svg[\\s>]", "an SVG drawing", TYPE),
          new Foreign(
              "(?i)\\A(?=<|MIME-Version:).*<(!doctype html|html|table)[\\s>]",
              "an HTML page",
              SAVE),
          new Foreign("\\A<\\?xml|\\A<([\\w:]++)[\\s>].*</", "XML", WRITE),
          new Foreign(
              "\\A((//|#)[^\\n]*+\\s++|/\\*.*?\\*/\\s*+)*+(strict\\s++)?(di)?graph\\b[^{,;\\t]*+\\{",
              "a Graphviz graph",
              "give a table of the tasks and their times, and this file with --arcs"),
          new Foreign(
              "\\A(---\\s++)?[\\w-]++:[ \\t]*+\\n\\s*+(- |[\\w-]++:\\s)|\\A(---\\s++)?- [\\w-]++: [^\\n]*+\\n  [\\w-]++:",
              "YAML",
              WRITE),
          new Foreign(
              "\\Aversion https://git-lfs",
              "a Git LFS pointer",
              "fetch the file itself with git lfs pull"));

  /** Told by the names of the parts in a ZIP archive or a compound file; the first that fits. */
  private static final List<Foreign> DOCUMENTS =
      List.of(
          new Foreign(
              wide("EncryptedPackage") + "|encrypted-package", "an encrypted document", UNLOCK),
          new Foreign("word/document\\.xml|" + wide("WordDocument"), "a Word document", TYPE),
          new Foreign(
              "ppt/presentation\\.xml|" + wide("PowerPoint Document"),
              "a PowerPoint presentation",
              TYPE),
          new Foreign("visio/document\\.xml|" + wide("VisioDocument"), "a Visio drawing", TYPE),
          new Foreign("MSProject\\.MPP", "a Microsoft Project file", EXPORT),
          new Foreign("xl/workbook\\.bin", "a binary workbook (.xlsb)", SAVE),
          new Foreign("Index/Document\\.iwa", "a document of Apple's Numbers or Pages", EXPORT),
          new Foreign(
              "opendocument\\.(text|presentation|graphics)",
              "an OpenDocument text or drawing",
              TYPE),
          new Foreign("\\APK(?!.*(Content_Types|xl/|content\\.xml))", "a ZIP archive", UNPACK));

  private record Foreign(String sign, String name, String cure) {}

  private ForeignFormats() {}

  /** Refuses a file that is not delimited text. */
  static void refuseUnlessText(Source source) throws InputException {
    String head = source.head();
    refuse(source, BINARY, rawText(source, HEAD_BYTES));
    refuse(source, TEXT, head.stripLeading());
    if (head.chars().filter(c -> c < '\t').count() > head.length() / 50 + 4) {
      throw source.fault("this is neither text nor a workbook; " + EXPORT);
    }
  }

  /** Refuses a document that comes in the same container as a workbook. */
  static void refuseDocument(Source source) throws InputException {
    refuse(source, DOCUMENTS, rawText(source, Integer.MAX_VALUE));
  }

  /** Returns a file's first bytes, each as a character. */
  static String rawText(Source source, int most) {
    ByteArrayInputStream in = source.open();
    byte[] bytes = new byte[Math.min(most, in.available())];
    return new String(bytes, 0, in.readNBytes(bytes, 0, bytes.length), ISO_8859_1);
  }

  private static void refuse(Source source, List<Foreign> formats, String text)
      throws InputException {
    for (Foreign format : formats) {
      if (Pattern.compile(format.sign(), Pattern.DOTALL).matcher(text).find()) {
        throw source.fault("this is " + format.name() + ", which is not read; " + format.cure());
      }
    }
  }

  /** A compound file spells the names of its parts in UTF-16. */
  private static String wide(String name) {
    return String.join("\0", name.split(""));
  }
}
