package org.taktline.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.taktline.io.internal.Contribution;
import org.taktline.io.internal.text.ModelReader;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import org.taktline.model.line.Line;

/** Reads a line from a file in any installed format. */
public final class Readers {
  /** The reader that gets what no other wants, since any text may be a table. */
  private static final String TABLE = "table";

  private Readers() {}

  /** Lists the installed readers. */
  public static List<Format> formats() {
    return Contribution.to("readers").stream().map(Contribution::format).toList();
  }

  /** Reads a file, detecting everything. */
  public static Reading read(Path file) throws InputException {
    return read(file, ReadOptions.DEFAULT);
  }

  /** Reads a file. */
  public static Reading read(Path file, ReadOptions options) throws InputException {
    return read(Source.of(file, options));
  }

  /** Reads content with the reader that recognizes it, or else with that of its extension. */
  public static Reading read(Source source) throws InputException {
    Contribution reader = readerOf(source);
    LineReader instance = reader.create(LineReader.class);
    try {
      Line line = instance.read(source);
      if (line.getName() == null) {
        line.setName(Words.stem(source.name()));
      }
      return new Reading(line, source.warnings());
    } catch (RuntimeException | LinkageError e) {
      throw new IllegalStateException(source.name() + ": " + reader + " failed: " + e, e);
    }
  }

  /** Reads a .balance file as a balance; empty if the content is anything else. */
  public static Optional<Balance> readBalance(Source source) throws InputException {
    return ModelReader.isBalance(source)
        ? Optional.of(ModelReader.balance(source))
        : Optional.empty();
  }

  /**
   * Returns the format in which a file would be read; its id is {@code table} for a spreadsheet.
   */
  public static Format formatOf(Source source) {
    return readerOf(source).format();
  }

  private static Contribution readerOf(Source source) {
    List<Contribution> readers = new ArrayList<>(Contribution.to("readers"));
    readers.sort(
        Comparator.comparing((Contribution each) -> !each.format().matches(source.name()))
            .thenComparing(each -> each.format().id().equals(TABLE)));
    for (Contribution reader : readers) {
      if (recognizes(reader, source)) {
        return reader;
      }
      boolean ownExtension = reader.format().matches(source.name());
      if (ownExtension
          && !reader.isBuiltIn()
          && readers.stream().filter(r -> r.format().matches(source.name())).count() == 1) {
        return reader;
      }
    }
    Contribution first = readers.get(0);
    return first.format().matches(source.name()) ? first : readers.get(readers.size() - 1);
  }

  private static boolean recognizes(Contribution reader, Source source) {
    try {
      return reader.create(LineReader.class).recognizes(source);
    } catch (RuntimeException | LinkageError e) {
      source.warn(reader + " was passed over: " + e.getMessage());
      return false;
    }
  }
}
