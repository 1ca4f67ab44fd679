package org.taktline.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.taktline.io.internal.Contribution;
import org.taktline.io.support.OutputFile;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;

/**
 * Writes lines and balances in any installed format. A failed write leaves the old file as it was.
 */
public final class Writers {
  private Writers() {}

  /** Lists the installed writers. */
  public static List<Format> formats() {
    return Contribution.to("writers").stream().map(Contribution::format).toList();
  }

  /**
   * Picks the writer by the longest extension that fits. Where there are balances, a writer of
   * balances comes before one of lines.
   */
  public static Format formatOf(Path file, boolean withBalances) throws InputException {
    String name = file.toString();
    List<Format> all = formats();
    List<Format> able = all.stream().filter(format -> withBalances || format.forLines()).toList();
    Optional<Format> best =
        able.stream()
            .filter(format -> format.matches(name))
            .max(
                Comparator.comparing((Format format) -> format.match(name))
                    .thenComparing(format -> format.forBalances() == withBalances));
    if (best.isPresent()) {
      return best.get();
    }
    if (all.stream().anyMatch(format -> format.matches(name))) {
      throw new InputException(
          file.toString(),
          "this format holds a balance, so solve or evaluate the line to write it");
    }
    throw new InputException(
        file.toString(),
        "no writer knows this extension; use one of "
            + able.stream()
                .flatMap(format -> format.extensions().stream())
                .distinct()
                .sorted()
                .map(ending -> "." + ending)
                .collect(Collectors.joining(" ")));
  }

  /** Writes a file in the format of its extension, and returns the warnings. */
  public static List<String> write(Export export, Path file) throws InputException {
    return write(export, file, formatOf(file, !export.balances().isEmpty()));
  }

  /**
   * Writes a file and returns the warnings. If the format holds only one balance, a sweep goes to
   * one file for each operator count: {@code cab-4.balance}, {@code cab-5.balance}.
   */
  public static List<String> write(Export export, Path file, Format format) throws InputException {
    Contribution writer =
        Contribution.to("writers").stream()
            .filter(each -> each.format().equals(format))
            .findFirst()
            .orElseThrow(
                () -> new InputException("", "the writer " + format.id() + " is not installed"));
    if (!format.forLines() && export.balances().isEmpty()) {
      throw new InputException(file.toString(), "" + format.name() + " needs a balance");
    }
    if (export.balances().size() < 2 || !writer.writesOneBalance()) {
      return write(writer, export.to(file, export.balances()), file);
    }
    List<String> warnings = new ArrayList<>();
    String name = String.valueOf(file.getFileName());
    int dot = format.matches(name) ? name.length() - format.match(name) - 1 : name.length();
    for (Balance balance : export.balances()) {
      Path each =
          file.resolveSibling(
              name.substring(0, dot)
                  + "-"
                  + balance.getGoal().getMinOperators()
                  + name.substring(dot));
      warnings.addAll(write(writer, export.to(each, List.of(balance)), each));
    }
    warnings.add(
        file
            + ": the format holds one balance, so each operator count has a file with that number in its name");
    return warnings;
  }

  private static List<String> write(Contribution writer, Export export, Path file)
      throws InputException {
    try {
      OutputFile.write(file, out -> writer.create(ExportWriter.class).write(export, out));
    } catch (RuntimeException | LinkageError e) {
      throw new IllegalStateException(file + ": " + writer + " failed: " + e, e);
    }
    return export.warnings().stream().map(warning -> file + ": " + warning).toList();
  }
}
