package org.taktline.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.taktline.report.text.TextGrid;

/** Builds an HTML page from headings, tables and figures. All text that it is given is escaped. */
final class Page {

  private final StringBuilder html = new StringBuilder();

  Page(String title) throws IOException {
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        """);
    text("title", title);
    try (InputStream style = Page.class.getResourceAsStream("report.css")) {
      html.append("<style>\n")
          .append(new String(Objects.requireNonNull(style).readAllBytes(), StandardCharsets.UTF_8));
    }
    html.append("</style>\n</head>\n<body>\n");
  }

  /** Adds an element that holds the text, unless that is empty. The tag may carry attributes. */
  void text(String tag, String text) {
    if (!text.isEmpty()) {
      html.append(Markup.element(tag, text)).append('\n');
    }
  }

  /** Adds an element around whatever the contents add. */
  void within(String tag, Runnable contents) {
    html.append('<').append(tag).append(">\n");
    contents.run();
    html.append(Markup.endOf(tag)).append('\n');
  }

  void list(List<String> items) {
    if (!items.isEmpty()) {
      within("ul", () -> items.forEach(item -> text("li", item)));
    }
  }

  void figure(String svg, String caption) {
    within(
        "figure",
        () -> {
          text("figcaption", caption);
          html.append(svg);
        });
  }

  /** Adds the grid under its title, unless it has no rows. */
  void section(TextGrid grid) {
    if (!grid.rows().isEmpty()) {
      within(
          "section",
          () -> {
            text("h2", grid.title());
            table(grid);
          });
    }
  }

  void table(TextGrid grid) {
    if (grid.rows().isEmpty()) {
      return;
    }
    html.append("<table><thead><tr>");
    grid.columns().forEach(column -> cell("th", column, column.heading()));
    html.append("</tr></thead><tbody>\n");
    for (TextGrid.Row row : grid.rows()) {
      html.append(row.alarm() ? "<tr class=\"alarm\">" : "<tr>");
      for (int i = 0; i < row.cells().size(); i++) {
        cell("td", grid.columns().get(i), row.cells().get(i));
      }
      html.append("</tr>\n");
    }
    html.append("</tbody></table>\n");
  }

  private void cell(String tag, TextGrid.Column column, String text) {
    html.append(Markup.element(column.numeric() ? tag + " class=\"number\"" : tag, text));
  }

  String finish() {
    return html + "</body>\n</html>\n";
  }
}
