package org.taktline.io.internal.table;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What an id looks like. The tasks of one table mostly share a shape, and its totals do not. */
enum IdShape {
  BLANK,
  /** 12 or 1.2. */
  NUMBER,
  /** T12 or K-10. */
  CODE,
  /** A or b. */
  LETTER,
  /** AB. */
  LETTERS,
  /** A word or several. */
  WORDS;

  static IdShape of(String id) {
    if (id.isEmpty()) {
      return BLANK;
    }
    if (id.chars().anyMatch(Character::isDigit) && !id.contains(" ")) {
      return id.chars().anyMatch(Character::isLetter) ? CODE : NUMBER;
    }
    if (id.length() > 2 || id.chars().anyMatch(Vocabulary::isUnspaced)) {
      return WORDS;
    }
    return id.length() == 1 ? LETTER : LETTERS;
  }

  boolean hasDigits() {
    return this == NUMBER || this == CODE;
  }

  /** Returns the commonest shape; between equals, the one that looks more like an id. */
  static IdShape commonest(List<String> ids) {
    Map<IdShape, Long> counts =
        ids.stream()
            .map(IdShape::of)
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    IdShape best = WORDS;
    for (IdShape shape : List.of(LETTERS, LETTER, CODE, NUMBER)) {
      best =
          counts.getOrDefault(shape, 0L) >= Math.max(1, counts.getOrDefault(best, 0L))
              ? shape
              : best;
    }
    return best;
  }
}
