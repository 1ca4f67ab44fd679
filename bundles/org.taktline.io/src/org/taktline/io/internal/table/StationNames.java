package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.support.Words;
import org.taktline.model.columns.TaskColumn;
import org.taktline.model.line.Line;

/** Reads stations by number, as in 3 or WS3, or by the names that they have been given. */
final class StationNames {
  private static final Pattern LIST = Pattern.compile(" ?[,;|/\n] ?");
  private static final Pattern BLANKS = Pattern.compile("\\s++");
  private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}++");
  private static final Pattern COUNTER = Pattern.compile("\\d++|(?<!\\p{L})[a-z](?!\\p{L})");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");
  private static final List<String> HEADERS =
      Stream.concat(
              Headers.of(TaskColumn.STATION).stream(),
              Vocabulary.phrases("header.workstation").stream())
          .toList();

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Set<String> refused = new HashSet<>();

  /** Begins with the names of a line's stations. */
  StationNames(Line line) {
    line.getStations().stream()
        .filter(station -> station.getName() != null)
        .forEach(station -> name(station.getNumber(), station.getName()));
  }

  /** Numbers these names from 1. */
  void number(List<String> names) {
    IntStream.range(0, names.size()).forEach(i -> name(i + 1, names.get(i)));
  }

  /** Marks names that have no number, so that "Pump 1" does not pass for station 1. */
  void refuse(List<String> names) {
    names.forEach(name -> refused.add(key(name)));
  }

  /** Tells whether a column gives some station by its bare number. */
  static boolean hasNumbers(List<Cell> column) {
    return column.stream()
        .map(Cell::text)
        .anyMatch(text -> !Marks.isNothing(text) && !hasLetter(text));
  }

  private void check(Cell cell) throws BadCell {
    if (refused.contains(key(cell.text()))) {
      throw new BadCell(
          "nothing tells the place of station "
              + Words.quote(cell.text())
              + " in the line; write its number, or list it on a workbook's sheet \"Stations\"");
    }
  }

  private void name(int number, String name) {
    if (hasLetter(name)) {
      numbers.putIfAbsent(key(name), number);
    }
  }

  boolean isEmpty() {
    return numbers.isEmpty();
  }

  /** Reads one station. */
  int one(Cell cell) throws BadCell {
    check(cell);
    Integer number = numbers.get(key(cell.text()));
    return number != null ? number : Numbers.ordinal(cell);
  }

  /** Reads a set of stations, and spells it as the model does. */
  String set(Cell cell) throws BadCell {
    check(cell);
    List<String> items =
        knows(cell.text()) ? List.of(cell.text()) : List.of(LIST.split(cell.text()));
    if (items.stream().noneMatch(this::knows)) {
      return Marks.stations(cell);
    }
    List<String> spans = new ArrayList<>();
    for (String item : items) {
      spans.add(knows(item) ? String.valueOf(one(Cell.of(item))) : Marks.stations(Cell.of(item)));
    }
    return String.join(" ", spans);
  }

  /**
   * Returns the names in a column that are not known yet, as they first appear; none if it numbers
   * its stations. "Frame 1" and "Pump 1" are two names, and so are OP10 and OP20 in a full column.
   */
  List<String> unknownIn(List<Cell> column) {
    List<String> texts =
        column.stream()
            .filter(cell -> cell.defect().isEmpty())
            .map(Cell::text)
            .filter(text -> !Marks.isNothing(text))
            .toList();
    Map<String, String> spellings = new LinkedHashMap<>();
    texts.forEach(text -> spellings.putIfAbsent(key(text), text));
    List<String> unknown =
        spellings.values().stream()
            .filter(text -> hasLetter(text) && !knows(text))
            .filter(
                text -> !isListOf(text, item -> knows(item) || spellings.containsKey(key(item))))
            .toList();
    boolean byTens =
        texts.size() == column.size()
            && unknown.size() > 1
            && spellings.values().stream().allMatch(text -> text.matches("\\p{L}++[ #_-]?\\d*0"));
    return byTens
            || prefixes(unknown).size() > 1
            || !unknown.stream().allMatch(StationNames::isNumbered)
        ? unknown
        : List.of();
  }

  /** Sorts names that differ only in a number or a letter, such as Bay A and Bay B; else empty. */
  static Optional<List<String>> sorted(List<String> names) {
    long stems =
        names.stream()
            .map(
                name ->
                    NO_LETTERS.matcher(COUNTER.matcher(key(name)).replaceAll("")).replaceAll(""))
            .distinct()
            .count();
    Comparator<String> natural =
        Comparator.comparing(
            name ->
                DIGITS
                    .matcher(key(name))
                    .replaceAll(digits -> "%09d".formatted(Integer.valueOf(digits.group()))));
    return stems == 1 ? Optional.of(names.stream().sorted(natural).toList()) : Optional.empty();
  }

  /** Spells names with their numbers: {@code 1 "Frame bay", 2 "Pump bay"}. */
  String describe(Collection<String> names) {
    return Words.list(
        names.stream().map(name -> numbers.get(key(name)) + " " + Words.quote(name)).toList());
  }

  static boolean hasLetter(String text) {
    return text.chars().anyMatch(Character::isLetter);
  }

  /** Ignores the case and width of letters, runs of blanks, and a full stop at the end. */
  static String key(String name) {
    String plain = Numbers.narrow(name).toLowerCase(Locale.ROOT);
    return BLANKS
        .matcher(plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain)
        .replaceAll(" ");
  }

  boolean knows(String text) {
    return numbers.containsKey(key(text));
  }

  private static boolean isListOf(String text, Predicate<String> isName) {
    String[] items = LIST.split(text);
    return items.length > 1 && Stream.of(items).allMatch(isName);
  }

  private static boolean isNumbered(String text) {
    try {
      Marks.stations(Cell.of(text));
      return true;
    } catch (BadCell e) {
      return false;
    }
  }

  /** Returns the words before the numbers; all that only say "station" count as one. */
  private static Set<String> prefixes(List<String> texts) {
    return texts.stream()
        .flatMap(text -> NO_LETTERS.splitAsStream(Vocabulary.normalize(key(text))))
        .filter(word -> !word.isEmpty())
        .distinct()
        .map(
            word ->
                word.length() > 1 && HEADERS.stream().anyMatch(header -> header.startsWith(word))
                    ? ""
                    : word)
        .collect(Collectors.toSet());
  }
}
