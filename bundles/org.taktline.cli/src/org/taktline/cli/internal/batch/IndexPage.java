package org.taktline.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taktline.io.support.Words;
import org.taktline.report.text.Figures;

/** The self-contained HTML page that compares a batch's jobs. */
final class IndexPage {
  static final String FILE = "index.html";

  private static final Map<String, String> FIGURES = new LinkedHashMap<>();

  static {
    FIGURES.put("objective", "Objective");
    FIGURES.put("bound", "Bound");
    FIGURES.put("gap", "Gap");
    FIGURES.put("stations", "Stations");
    FIGURES.put("operators", "Operators");
    FIGURES.put("cycleTime", "Cycle time");
    FIGURES.put("takt", "Takt");
    FIGURES.put("efficiency", "Efficiency");
    FIGURES.put("smoothness", "Smoothness");
    FIGURES.put("seconds", "Seconds");
  }

  private IndexPage() {}

  static String of(String title, List<Result> results) throws IOException {
    List<String> columns =
        Stream.concat(
                FIGURES.keySet().stream(),
                Summary.columns(results).stream()
                    .filter(column -> column.startsWith(JobsFile.NOTE)))
            .filter(column -> results.stream().anyMatch(result -> !result.get(column).isEmpty()))
            .toList();
    StringBuilder body =
        new StringBuilder("<h1>Batch: " + escape(title) + "</h1>\n<p>" + Summary.tally(results));
    body.append(
        ". <a href=\"summary.csv\">summary.csv</a></p>\n<p><input type=\"search\" placeholder=\"Filter jobs\" aria-label=\"Filter jobs\"></p>\n<table>\n<thead><tr>");
    body.append(header("Job", "")).append(header("Status", "")).append(header("Goal", ""));
    columns.forEach(
        column ->
            body.append(
                header(
                    FIGURES.getOrDefault(column, column),
                    results.stream().anyMatch(result -> result.number(column).isPresent())
                        ? "figure"
                        : "")));
    body.append(header("Solver", ""))
        .append(header("Files", ""))
        .append("</tr></thead>\n<tbody>\n");
    results.forEach(result -> row(result, columns, body));
    body.append("</tbody>\n</table>");
    try (InputStream page = IndexPage.class.getResourceAsStream("index.html")) {
      String[] around = new String(page.readAllBytes(), UTF_8).split("<!-- fill -->");
      return around[0] + escape(title) + around[1] + body + around[2];
    }
  }

  private static String header(String text, String kind) {
    return "<th scope=\"col\" class=\"" + kind + "\"><button>" + escape(text) + "</button></th>";
  }

  private static void row(Result result, List<String> columns, StringBuilder html) {
    String name = escape(result.get("name"));
    String linked =
        result.outputs().stream()
            .filter(file -> file.endsWith(".html"))
            .findFirst()
            .map(file -> link(file, name))
            .orElse(name);
    html.append("<tr><th scope=\"row\" title=\"")
        .append(escape(result.get("file")))
        .append("\">")
        .append(linked)
        .append("</th>");
    html.append("<td><span class=\"status ")
        .append(escape(result.status()))
        .append("\">")
        .append(escape(result.status()))
        .append("</span>");
    html.append(result.missesTakt() ? " <span class=\"status error\">misses takt</span>" : "");
    html.append("<div class=\"remarks\">")
        .append(escape(result.get("message")))
        .append("</div></td>");
    html.append("<td>")
        .append(escape(result.get("objectiveKind").replace('-', ' ')))
        .append("</td>");
    columns.forEach(column -> html.append(figure(result, column)));
    html.append("<td>").append(escape(result.get("solver"))).append("</td><td>");
    html.append(
        result.outputs().stream()
            .map(file -> link(file, escape(Words.extension(file))))
            .collect(Collectors.joining(" ")));
    html.append("</td></tr>\n");
  }

  private static String figure(Result result, String column) {
    Optional<BigDecimal> value = result.number(column);
    if (value.isEmpty()) {
      return "<td class=\"note\">" + escape(result.get(column)) + "</td>";
    }
    double amount = value.get().doubleValue();
    String text =
        switch (column) {
          case "gap" -> Figures.percent(amount);
          case "efficiency" ->
              "<meter value=\"" + value.get() + "\"></meter> " + Figures.percent(amount);
          case "seconds" -> value.get().setScale(2, RoundingMode.HALF_UP).toPlainString();
          default -> Figures.number(value.get());
        };
    return "<td class=\"figure\" data-value=\"" + value.get() + "\">" + text + "</td>";
  }

  private static String link(String file, String html) {
    return "<a href=\"./"
        + URLEncoder.encode(file, UTF_8).replace("+", "%20").replace("%2F", "/")
        + "\">"
        + html
        + "</a>";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
