package org.taktline.core.problem;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** A set of stations, counted from 0 and held as ranges. Its text form counts from 1. */
public final class StationSet {
  /** The highest station number that a line may name. */
  public static final int LIMIT = 1_000_000;

  /** Every station. */
  public static final StationSet ALL = new StationSet(new int[] {0, Integer.MAX_VALUE});

  /** No station. */
  public static final StationSet NONE = new StationSet(new int[0]);

  private static final Pattern RANGE = Pattern.compile("(\\d{1,7})(?:\\.\\.(\\d{1,7}))?");

  /** Starts and exclusive ends by turns, strictly rising. */
  private final int[] edges;

  private StationSet(int[] edges) {
    this.edges = edges;
  }

  /** The stations from {@code first} to {@code last}, both included. */
  public static StationSet range(int first, int last) {
    return first > last ? NONE : new StationSet(new int[] {first, last + 1});
  }

  /** The given stations. */
  public static StationSet of(int... stations) {
    StationSet set = NONE;
    for (int station : stations) {
      set = set.union(range(station, station));
    }
    return set;
  }

  /**
   * Reads numbers from 1 and ranges, such as {@code 2..4 15}.
   *
   * @throws IllegalArgumentException if the text is anything else, with a message for the user
   */
  public static StationSet parse(String text) {
    StationSet set = NONE;
    for (String word : text.strip().replaceAll("\\s*\\.\\.\\s*", "..").split("[\\s,;]+")) {
      Matcher range = RANGE.matcher(word);
      int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int last = first == 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first < 1 || last < first || last > LIMIT) {
        throw new IllegalArgumentException(
            "'%s' is not a set of stations; write numbers from 1 to %d, such as 3, 2..4 or 4 15"
                .formatted(text, LIMIT));
      }
      set = set.union(range(first - 1, last - 1));
    }
    return set;
  }

  /** Whether the station is in the set. */
  public boolean contains(int station) {
    return (edgesUpTo(station) & 1) == 1;
  }

  /** The first station of the set at or after the given one, or -1. */
  public int next(int from) {
    int passed = edgesUpTo(from);
    if ((passed & 1) == 1) {
      return from;
    }
    return passed < edges.length ? edges[passed] : -1;
  }

  /** The last station of the set at or before the given one, or -1. */
  public int previous(int from) {
    int passed = edgesUpTo(from);
    if ((passed & 1) == 1) {
      return from;
    }
    return passed > 0 ? edges[passed - 1] - 1 : -1;
  }

  /** The first station from which on all are in the set, or all are out of it. */
  public int settledFrom() {
    int finite = edges.length - (isEndless() ? 1 : 0);
    return finite == 0 ? 0 : edges[finite - 1];
  }

  /** Whether the set holds every station from some station on. */
  public boolean isEndless() {
    return edges.length > 0 && edges[edges.length - 1] == Integer.MAX_VALUE;
  }

  /** Whether the set holds every station. */
  public boolean isAll() {
    return equals(ALL);
  }

  /** Whether the set holds no station. */
  public boolean isEmpty() {
    return edges.length == 0;
  }

  /** The stations in either set. */
  public StationSet union(StationSet other) {
    return select(other, station -> contains(station) || other.contains(station));
  }

  /** The stations in both sets. */
  public StationSet intersection(StationSet other) {
    if (isAll() || other.isAll()) {
      return isAll() ? other : this;
    }
    return select(other, station -> contains(station) && other.contains(station));
  }

  /** The stations in this set but not in the other. */
  public StationSet without(StationSet other) {
    return select(other, station -> contains(station) && !other.contains(station));
  }

  private StationSet select(StationSet other, IntPredicate member) {
    return new StationSet(
        IntStream.concat(Arrays.stream(edges), Arrays.stream(other.edges))
            .sorted()
            .distinct()
            .filter(edge -> member.test(edge) != member.test(edge - 1))
            .toArray());
  }

  private int edgesUpTo(int station) {
    int found = Arrays.binarySearch(edges, station);
    return found >= 0 ? found + 1 : -found - 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StationSet set && Arrays.equals(edges, set.edges);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }

  /** The form that {@link #parse} reads; an endless range has no number after its dots. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < edges.length; i += 2) {
      int first = edges[i] + 1;
      int last = edges[i + 1];
      String end = last == Integer.MAX_VALUE ? ".." : ".." + last;
      text.add(first + (first == last ? "" : end));
    }
    return text.toString();
  }
}
