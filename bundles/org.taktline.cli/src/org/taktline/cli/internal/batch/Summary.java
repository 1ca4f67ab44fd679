package org.taktline.cli.internal.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taktline.cli.internal.text.Durations;
import org.taktline.io.ReadOptions;
import org.taktline.io.Source;
import org.taktline.io.support.Records;
import org.taktline.model.InputException;

/** Writes and reads the table of all jobs' results. */
final class Summary {
  static final String FILE = "summary.csv";

  private Summary() {}

  static void write(List<Result> results, OutputStream out) throws IOException {
    List<String> columns = columns(results);
    List<List<?>> rows = new ArrayList<>(List.of(columns));
    for (Result result : results) {
      // A negative number is no formula, and needs no guard.
      rows.add(
          columns.stream()
              .map(
                  column ->
                      result.get(column).startsWith("-") && result.number(column).isPresent()
                          ? (Object) new BigDecimal(result.get(column))
                          : result.get(column).replace("\n", "; "))
              .toList());
    }
    Records.write(rows, out);
  }

  static List<String> columns(List<Result> results) {
    return Stream.concat(
            Result.COLUMNS.stream(),
            results.stream().flatMap(result -> result.cells().keySet().stream()))
        .distinct()
        .toList();
  }

  static List<Result> read(Path file) throws InputException {
    Source source = Source.of(file, ReadOptions.DEFAULT);
    List<Records.Entry> rows =
        Records.read(source, header -> header.containsAll(List.of("name", "status", "job")));
    if (rows.isEmpty()) {
      throw source.fault("this is not the summary of a batch");
    }
    List<String> columns = rows.get(0).cells();
    List<Result> results = new ArrayList<>();
    for (Records.Entry row : rows.subList(1, rows.size())) {
      Map<String, String> cells = new LinkedHashMap<>();
      for (int i = 0; i < columns.size(); i++) {
        cells.put(columns.get(i), i < row.cells().size() ? row.cells().get(i) : "");
      }
      results.add(new Result(cells));
    }
    return results;
  }

  /** Returns the results in the order of the jobs file. */
  static List<Result> inOrder(Collection<Result> results) {
    return results.stream()
        .sorted(Comparator.comparing(result -> result.number("job").orElse(BigDecimal.ZERO)))
        .toList();
  }

  /** Counts the jobs by status, in one sentence. */
  static String tally(List<Result> results) {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (String status :
        List.of("optimal", "feasible", "infeasible", "unknown", Result.ERROR, Result.FAULT)) {
      counts.put(status, results.stream().filter(result -> result.status().equals(status)).count());
    }
    String kinds =
        counts.entrySet().stream()
            .filter(kind -> kind.getValue() > 0)
            .map(kind -> kind.getValue() + " " + kind.getKey())
            .collect(Collectors.joining(", "));
    double seconds =
        results.stream()
            .flatMap(result -> result.number("seconds").stream())
            .mapToDouble(BigDecimal::doubleValue)
            .sum();
    return results.size()
        + (results.size() == 1 ? " job" : " jobs")
        + (kinds.isEmpty() ? "" : ": " + kinds)
        + "; "
        + Durations.of(seconds)
        + " of solving";
  }
}
