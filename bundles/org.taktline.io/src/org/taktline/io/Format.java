package org.taktline.io;

import java.util.List;
import java.util.Locale;

/**
 * An installed reader or writer.
 *
 * @param id its identifier
 * @param name its name, for people
 * @param extensions the endings of its file names, in lower case and without the first dot
 * @param forLines whether it reads or writes a line that has no balance
 * @param forBalances whether it writes balances
 */
public record Format(
    String id, String name, List<String> extensions, boolean forLines, boolean forBalances) {
  /** Returns the length of the longest extension that a file name ends in, or 0. */
  int match(String fileName) {
    String lower = fileName.toLowerCase(Locale.ROOT);
    return extensions.stream()
        .filter(ending -> lower.endsWith("." + ending))
        .mapToInt(String::length)
        .max()
        .orElse(0);
  }

  /** Tells whether a file has one of this format's extensions. */
  public boolean matches(String fileName) {
    return match(fileName) > 0;
  }
}
