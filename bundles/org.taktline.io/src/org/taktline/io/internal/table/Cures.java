package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taktline.io.ReadOptions;
import org.taktline.io.Source;
import org.taktline.io.internal.grid.Grid;
import org.taktline.model.InputException;
import org.taktline.model.Validation;

/** Words the {@code --columns} that settle a doubt, after reading the table with each of them. */
final class Cures {
  private static final int MOST_OFFERED = 3;
  private static final int MOST_TRIALS = 20;

  /** The rows of all trials together, so that refusing a huge table stays quick. */
  private static final int TRIED_ROWS = 400_000;

  private final Source source;
  private final Grid grid;
  private int trials;

  private Cures(Source source, Grid grid) {
    this.source = source;
    this.grid = grid;
    trials = Math.min(MOST_TRIALS, TRIED_ROWS / Math.max(1, grid.rows().size()));
  }

  /** Makes the refusal: the cause, the cures that work, and what had been guessed. */
  static InputException refusal(Source source, Layout layout, ColumnDoubt doubt) {
    List<List<String>> answers =
        doubt.answers().stream()
            .map(answer -> with(named(source.options(), layout), answer))
            .toList();
    Cures cures = new Cures(source, layout.grid());
    List<List<String>> working = new ArrayList<>();
    for (int i = 0; i < answers.size() && working.size() < MOST_OFFERED; i++) {
      cures.complete(answers.get(i)).ifPresent(working::add);
    }
    Optional<List<String>> products =
        doubt.products().isEmpty()
            ? Optional.empty()
            : cures.complete(
                Stream.concat(named(source.options(), layout).stream(), doubt.products().stream())
                    .toList());
    // If none works, the table has other faults too, which show once this one is settled.
    String offer =
        (working.isEmpty() ? answers : working)
            .stream().limit(MOST_OFFERED).map(Cures::spell).collect(Collectors.joining(" or "));
    return source.fault(
        layout.grid().prefix()
            + doubt.getMessage()
            + (answers.isEmpty() ? "; add such a column" : "; say which with " + offer)
            + products.map(entries -> "; if they are products, give " + spell(entries)).orElse("")
            + layout.guesses().map(guesses -> "; " + guesses).orElse(""));
  }

  /** Spells the option that gives a column a role, with what the user has said already. */
  static String giving(Source source, Layout layout, Column column, String role) {
    return spell(with(named(source.options(), layout), layout.entry(role, column)));
  }

  /** Returns the entries, and any more that they need, if the table can then be read. */
  private Optional<List<String>> complete(List<String> entries) {
    if (trials-- <= 0) {
      return Optional.empty();
    }
    Source trial = new Source(source.name(), new byte[0], source.options().withColumns(entries));
    try {
      boolean sound =
          Validation.ofLine(TaskTable.read(trial, new Layout(grid), List.of())).isEmpty();
      return sound ? Optional.of(entries) : Optional.empty();
    } catch (ColumnDoubt next) {
      return next.answers().stream()
          .filter(answer -> !entries.contains(answer))
          .map(answer -> complete(with(entries, answer)))
          .filter(Optional::isPresent)
          .map(Optional::orElseThrow)
          .findFirst();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Returns the user's entries as ROLE=COLUMN, even if they were given by position. */
  private static List<String> named(ReadOptions options, Layout layout) {
    List<String> entries = options.columns();
    if (!ColumnChooser.isPositional(entries)) {
      return entries;
    }
    List<String> named = new ArrayList<>();
    for (int i = 0; i < Math.min(entries.size(), layout.columns().size()); i++) {
      if (!entries.get(i).isBlank()) {
        named.add(
            layout.entry(
                entries.get(i).strip().replaceFirst("^-$", "ignore"), layout.columns().get(i)));
      }
    }
    return named;
  }

  private static List<String> with(List<String> entries, String entry) {
    return Stream.concat(entries.stream(), Stream.of(entry)).toList();
  }

  private static String spell(List<String> entries) {
    String value = String.join(",", entries);
    return "--columns " + (value.matches("[\\p{L}\\d=,:@_.-]++") ? value : '"' + value + '"');
  }
}
