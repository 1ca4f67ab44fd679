package org.taktline.report.internal;

/** Keeps users' text as text in HTML and SVG. */
final class Markup {
  private Markup() {}

  /** The text for use between tags or in a quoted attribute. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            character -> {
              switch (character) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(isXml(character) ? character : 0xFFFD);
              }
            });
    return escaped.toString();
  }

  /** An element that holds only text. The tag may carry attributes. */
  static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + endOf(tag);
  }

  /** The end tag for a tag that may carry attributes. */
  static String endOf(String tag) {
    int end = tag.indexOf(' ');
    return "</" + (end < 0 ? tag : tag.substring(0, end)) + ">";
  }

  private static boolean isXml(int character) {
    return character == '\n'
        || character == '\t'
        || (character >= ' ' && character < 0xD800)
        || (character >= 0xE000 && character <= 0xFFFD)
        || character > 0xFFFF;
  }
}
