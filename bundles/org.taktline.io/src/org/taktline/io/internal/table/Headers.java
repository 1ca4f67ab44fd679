package org.taktline.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Understands column headers in English, Portuguese, Spanish, German and French. */
public final class Headers {
  private static final int LONGEST_HEADER = 200;
  private static final Pattern BRACKETS =
      Pattern.compile("[(\\[\uFF08]([^)\\]\uFF09]*+)[)\\]\uFF09]");
  private static final Pattern QUALIFIED = Pattern.compile("([^:@]++)([:@])(.+)", Pattern.DOTALL);
  private static final Set<String> FILLERS =
      Set.of("de", "da", "do", "del", "la", "d", "of", "the", "in", "en", "em");
  private static final Map<String, Column> KNOWN = new LinkedHashMap<>();

  static {
    for (Role role : Role.values()) {
      role.sureHeaders().forEach(h -> KNOWN.put(h, new Column(0, h, role, "", true)));
      role.possibleHeaders().forEach(h -> KNOWN.put(h, new Column(0, h, role, "", false)));
    }
  }

  private Headers() {}

  /**
   * Returns the roles that a column can be given, apart from those that name a product or level.
   */
  public static List<String> roles() {
    return Stream.of(Role.values())
        .filter(r -> !r.isQualified() && r != Role.KEY && r != Role.IGNORED)
        .map(Role::label)
        .toList();
  }

  /** Returns a header under which a remark is read back as a remark, and without a warning. */
  public static String ofNote(String heading) {
    boolean plain = !heading.isEmpty() && read(0, heading).isFree() && lookAlike(heading).isEmpty();
    return plain ? heading : Role.NOTE.label() + heading;
  }

  static List<String> split(String headers) {
    return headers.isEmpty() ? List.of() : List.of(headers.split(", "));
  }

  /** Reduces a header to lower-case words without accents, punctuation or fillers. */
  static String normalize(String header) {
    String plain =
        Normalizer.normalize(
            header.substring(0, Math.min(header.length(), LONGEST_HEADER)), Normalizer.Form.NFKD);
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char last = ' ';
    for (char c : (plain + " ").toCharArray()) {
      if (Character.getType(c) == Character.NON_SPACING_MARK) {
        continue;
      }
      boolean inWord = Character.isLetterOrDigit(c);
      if (!word.isEmpty() && (!inWord || Character.isUpperCase(c) && Character.isLowerCase(last))) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (inWord) {
        word.append(Character.toLowerCase(c));
      }
      last = c;
    }
    words.removeAll(FILLERS);
    return String.join(" ", words);
  }

  /** Returns the column that a header announces; a free one if it is none of ours. */
  static Column read(int index, String header) {
    Matcher qualified = QUALIFIED.matcher(header);
    if (qualified.matches()) {
      String rest = qualified.group(3).strip();
      if (qualified.group(1).equals("note") && qualified.group(2).equals(":")) {
        return new Column(index, header, Role.NOTE, rest, true);
      }
      Column head = known(qualified.group(1));
      if (head != null && head.role() == Role.TIME) {
        String name =
            BRACKETS
                .matcher(rest)
                .replaceAll(b -> Unit.of(b.group(1)).isPresent() ? "" : "$0")
                .strip();
        boolean level = qualified.group(2).equals("@");
        if (!name.isEmpty() && (!level || name.matches("[1-9]\\d{0,2}"))) {
          return new Column(index, header, level ? Role.LEVEL_TIME : Role.PRODUCT_TIME, name, true);
        }
      }
    }
    Column known = header.equals("#") ? KNOWN.get("no") : known(header);
    return known == null
        ? Column.note(index, header)
        : new Column(index, header, known.role(), "", known.sure());
  }

  private static @Nullable Column known(String header) {
    if (header.length() > LONGEST_HEADER) {
      return null;
    }
    String words = normalize(header);
    Column exact = KNOWN.get(words);
    if (exact != null) {
      return exact;
    }
    int space = words.lastIndexOf(' ');
    if (space > 0 && Unit.of(words.substring(space + 1)).isPresent()) {
      return KNOWN.get(words.substring(0, space)); // Also takes the s of "Predecessor(s)".
    }
    Column bare = KNOWN.get(normalize(BRACKETS.matcher(header).replaceAll(" ")));
    return bare != null ? bare : KNOWN.get(normalize(header.toLowerCase(Locale.ROOT)));
  }

  /** Returns the unit that a header names, in brackets or as its last word. */
  static Optional<Unit> unit(String header) {
    Matcher brackets = BRACKETS.matcher(header);
    while (brackets.find()) {
      Optional<Unit> unit = Unit.of(brackets.group(1));
      if (unit.isPresent()) {
        return unit;
      }
    }
    String words = normalize(header);
    return QUALIFIED.matcher(header).matches() || words.length() < 3
        ? Optional.empty()
        : Unit.of(words.substring(words.lastIndexOf(' ') + 1));
  }

  /** Returns the role that an unknown header comes close to, by a slip or by an added word. */
  static Optional<Role> lookAlike(String header) {
    String words = normalize(header);
    for (Column known : KNOWN.values()) {
      String name = known.header();
      boolean telling =
          known.role() != Role.TASK
              && known.role() != Role.NAME
              && known.sure()
              && name.length() >= 4;
      if (telling
          && ((" " + words + " ").contains(" " + name + " ")
              || name.length() > 5 && words.endsWith(name)
              || isSlip(words, name))) {
        return Optional.of(known.role());
      }
    }
    return Optional.empty();
  }

  /**
   * Tells whether the two differ in no more than two letters in a row, or one if they are short.
   */
  private static boolean isSlip(String typed, String meant) {
    int shorter = Math.min(typed.length(), meant.length());
    int head = 0;
    while (head < shorter && typed.charAt(head) == meant.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && typed.charAt(typed.length() - 1 - tail) == meant.charAt(meant.length() - 1 - tail)) {
      tail++;
    }
    return head > 0
        && Math.max(typed.length(), meant.length()) - head - tail <= (meant.length() > 6 ? 2 : 1);
  }

  /** Tells whether a task of this id could be taken for a total or a like figure. */
  public static boolean isLikeTotal(String id) {
    return Footers.isFooterWord(id);
  }
}
