package org.taktline.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.cli.internal.Exit;
import org.taktline.cli.internal.Option;
import org.taktline.cli.internal.Request;
import org.taktline.io.ReadOptions;
import org.taktline.io.Source;
import org.taktline.io.support.Records;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/** Reads the jobs of a jobs file. */
final class JobsFile {
  /** Begins the name of a column of notes. */
  static final String NOTE = "ref_";

  private static final Pattern NOTE_HEADER = Pattern.compile("(?i:ref)([_ -]|(?=\\p{Lu}\\p{Ll}))");
  private static final Set<String> OWN_COLUMNS =
      Set.of("name", "file", "write", "o", "output", "json", "takt");

  private final Path path;
  private final JobDefaults defaults;
  private final List<String> columns;

  private JobsFile(Path path, JobDefaults defaults, List<String> header) {
    this.path = path;
    this.defaults = defaults;
    columns = header.stream().map(JobsFile::normalize).toList();
  }

  static List<Job> read(Path path, JobDefaults defaults, Consumer<String> warnings)
      throws InputException {
    Source source = source(path, defaults);
    List<Records.Entry> rows =
        Records.read(
            source, header -> header.stream().map(JobsFile::normalize).anyMatch("file"::equals));
    source.warnings().forEach(warnings);
    if (rows.size() < 2) {
      throw source.fault(
          rows.isEmpty()
              ? "a jobs file needs the columns name and file"
              : "there are no jobs below the header");
    }
    JobsFile file = new JobsFile(path, defaults, rows.get(0).cells());
    file.checkColumns(source);
    return IntStream.range(1, rows.size()).mapToObj(i -> file.job(i, rows.get(i))).toList();
  }

  /** The command's --encoding is meant for the lines, and serves a jobs file that is not UTF-8. */
  private static Source source(Path path, JobDefaults defaults) throws InputException {
    byte[] content = Source.of(path, ReadOptions.DEFAULT).open().readAllBytes();
    boolean utf8 = Arrays.equals(content, new String(content, UTF_8).getBytes(UTF_8));
    Optional<Charset> encoding =
        utf8 ? Optional.empty() : Request.readOptions(defaults.options()).encoding();
    return new Source(
        path.toString(),
        content,
        encoding.map(ReadOptions.DEFAULT::withEncoding).orElse(ReadOptions.DEFAULT));
  }

  /** Takes {@code Time limit}, {@code time_limit} and {@code timeLimit} for {@code time-limit}. */
  private static String normalize(String header) {
    Matcher note = NOTE_HEADER.matcher(header);
    return note.lookingAt()
        ? NOTE + header.substring(note.end())
        : header
            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "-")
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^-+", "")
            .replaceAll("[_\\s]+", "-");
  }

  private static Optional<Option> option(String column) {
    return Option.all().stream().filter(option -> option.label().equals(column)).findFirst();
  }

  /** A misspelt option must not be passed over, so any unknown column stops the batch. */
  private void checkColumns(Source source) throws InputException {
    Set<String> seen = new HashSet<>();
    for (String column : columns) {
      if (!column.isEmpty() && !seen.add(column)) {
        throw source.fault("the column " + Words.quote(column) + " is repeated");
      }
      if (!column.isEmpty()
          && !column.startsWith(NOTE)
          && !OWN_COLUMNS.contains(column)
          && option(column).isEmpty()) {
        throw source.fault(
            "the column "
                + Words.quote(column)
                + " is not an option; see 'taktline batch --help', or begin its name with "
                + NOTE
                + " to keep it as a note");
      }
    }
  }

  private Job job(int number, Records.Entry row) {
    Map<String, String> cells = new LinkedHashMap<>();
    String fault = "";
    for (int i = 0; i < Math.max(columns.size(), row.cells().size()); i++) {
      String cell = i < row.cells().size() ? row.cells().get(i) : "";
      if (i < columns.size() && !columns.get(i).isEmpty()) {
        cells.put(columns.get(i), cell);
        if (row.defects().containsKey(i) && !columns.get(i).startsWith(NOTE)) {
          fault = columns.get(i) + ": " + row.defects().get(i);
        }
      } else if (!cell.isEmpty()) {
        fault =
            Words.quote(cell)
                + " stands under no header; put quotes around a cell that holds a comma";
      }
    }
    Map<String, String> notes = new LinkedHashMap<>(cells);
    notes.keySet().removeIf(column -> !column.startsWith(NOTE));
    cells.values().removeIf(String::isEmpty);
    String file = cells.getOrDefault("file", "");
    String name = cells.getOrDefault("name", Words.stem(file));
    List<String> outputs = outputs(name, cells);
    String takt = cells.getOrDefault("takt", defaults.takt());
    try {
      Job job = new Job(number, name, resolve(file), options(cells), outputs, takt, notes, "");
      fault = file.isEmpty() ? "the job names no file" : fault;
      return fault.isEmpty() ? job : job.refused(path + ", row " + row.number() + ": " + fault);
    } catch (InvalidPathException e) {
      return new Job(
          number,
          name,
          path,
          Map.of(),
          List.of(),
          takt,
          notes,
          path + ", row " + row.number() + ": " + Exit.message(e));
    }
  }

  private List<String> outputs(String name, Map<String, String> cells) {
    return Stream.concat(
            defaults
                .outputs(name, JobDefaults.extensions(cells.getOrDefault("write", "")))
                .stream(),
            Stream.of("o", "output").filter(cells::containsKey).map(cells::get))
        .distinct()
        .toList();
  }

  private Map<Option, String> options(Map<String, String> cells) {
    Map<Option, String> options = Option.newMap();
    options.putAll(defaults.options());
    cells.forEach(
        (column, cell) ->
            option(column)
                .filter(option -> !OWN_COLUMNS.contains(column))
                .ifPresent(
                    option ->
                        options.put(option, option.isFile() ? resolve(cell).toString() : cell)));
    return options;
  }

  /** A jobs file made on Windows runs elsewhere too. */
  private Path resolve(String file) {
    Path typed = path.resolveSibling(file);
    return Files.exists(typed) ? typed : path.resolveSibling(file.replace('\\', '/'));
  }
}
