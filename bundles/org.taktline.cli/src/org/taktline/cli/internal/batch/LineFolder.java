package org.taktline.cli.internal.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taktline.io.Format;
import org.taktline.io.ReadOptions;
import org.taktline.io.Readers;
import org.taktline.io.Source;
import org.taktline.io.TablePreview;
import org.taktline.io.Tables;
import org.taktline.io.support.Inputs;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/** Makes a job of each line in a folder and below it. */
final class LineFolder {
  private LineFolder() {}

  static List<Job> read(Path folder, Path out, JobDefaults defaults, Consumer<String> warnings)
      throws InputException {
    if (Inputs.resolved(folder).equals(Inputs.resolved(out))) {
      throw new InputException(
          "--out", "the results would mix with the lines; choose another folder");
    }
    List<Path> files = lines(folder, out, warnings);
    if (files.isEmpty()) {
      throw new InputException(folder.toString(), "there is no line in this folder");
    }
    Map<String, Long> uses =
        files.stream()
            .collect(
                Collectors.groupingBy(
                    file -> name(folder, file, false).toLowerCase(Locale.ROOT),
                    Collectors.counting()));
    List<Job> jobs = new ArrayList<>();
    for (Path file : files) {
      String name =
          name(
              folder,
              file,
              uses.getOrDefault(name(folder, file, false).toLowerCase(Locale.ROOT), 0L) > 1);
      jobs.add(
          new Job(
              jobs.size() + 1,
              name,
              file,
              defaults.options(),
              defaults.outputs(name, List.of()),
              defaults.takt(),
              Map.of(),
              ""));
    }
    return jobs;
  }

  private static List<Path> lines(Path folder, Path out, Consumer<String> warnings)
      throws InputException {
    List<Format> formats = Readers.formats();
    Path results = Inputs.resolved(out);
    boolean resultsInside = results.startsWith(Inputs.resolved(folder));
    try (Stream<Path> all = Files.walk(folder.resolve("."))) {
      return all.map(Path::normalize)
          .filter(Files::isRegularFile)
          .filter(
              file ->
                  !(resultsInside && Inputs.resolved(file).startsWith(results))
                      && !isHidden(relative(folder, file)))
          .filter(file -> formats.stream().anyMatch(format -> format.matches(file.toString())))
          .sorted()
          .filter(file -> isLine(file, warnings))
          .toList();
    } catch (IOException e) {
      throw new InputException(folder.toString(), "cannot be read: " + Words.cause(e));
    } catch (UncheckedIOException e) {
      throw new InputException(folder.toString(), "cannot be read: " + e.getMessage());
    }
  }

  /** Excel keeps a lock file, ~$name.xlsx, beside an open workbook. */
  private static boolean isHidden(String relative) {
    return ("/" + relative).contains("/.") || ("/" + relative).contains("/~$");
  }

  /** Leaves out only what is plainly another kind of file; a faulty line must fail as a job. */
  private static boolean isLine(Path file, Consumer<String> warnings) {
    try {
      Source source = Source.of(file, ReadOptions.DEFAULT);
      if (!Readers.formatOf(source).id().equals("table")) {
        return true;
      }
      TablePreview table = Tables.preview(file, ReadOptions.DEFAULT);
      List<String> top =
          table.headerRow() > 0 || table.rows().isEmpty() ? table.headers() : table.rows().get(0);
      List<String> headers = top.stream().map(header -> header.toLowerCase(Locale.ROOT)).toList();
      boolean timed = table.roles().stream().anyMatch(role -> role.startsWith("time"));
      boolean other =
          headers.contains("file") && !table.roles().contains("predecessors")
              || headers.indexOf("from") == 0 && table.headerRow() == 0
              || headers.containsAll(List.of("from", "to")) && !timed
              || headers.contains("operator") && !timed
              || headers.equals(List.of("task", "station"))
              || !timed
                  && (source.extension().equals("txt")
                      || file.getFileName().toString().contains("scenario"));
      if (other) {
        warnings.accept(file + " is left out, as it is not a task table");
      }
      return !other;
    } catch (InputException e) {
      boolean text = Words.extension(file.toString()).equals("txt");
      if (text) {
        warnings.accept(file + " is left out: " + e.faults().get(0).message());
      }
      return !text;
    }
  }

  private static String relative(Path folder, Path file) {
    return folder
        .toAbsolutePath()
        .normalize()
        .relativize(file.toAbsolutePath().normalize())
        .toString()
        .replace('\\', '/');
  }

  private static String name(Path folder, Path file, boolean withExtension) {
    String path = relative(folder, file).replaceAll("[/:*?\"<>|]", "-");
    return withExtension ? Words.stem(path) + "-" + Words.extension(path) : Words.stem(path);
  }
}
