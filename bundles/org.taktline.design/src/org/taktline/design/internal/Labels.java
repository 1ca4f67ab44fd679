package org.taktline.design.internal;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taktline.model.line.Task;
import org.taktline.report.text.Figures;

/** Pieces of the labels of both diagrams. */
final class Labels {
  private static final int LONGEST_NAME = 36;

  private Labels() {}

  /** The texts that are not empty, one a line. */
  static String lines(String... texts) {
    return joined("\n", texts);
  }

  /** The texts that are not empty, side by side. */
  static String row(String... texts) {
    return joined(" · ", texts);
  }

  /** The task's name, cut to fit a node. Its tooltip has all of it. */
  static String shortName(Task task) {
    String name = Figures.text(task.getName()).replaceAll("\\s+", " ");
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
  }

  private static String joined(String separator, String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).collect(Collectors.joining(separator));
  }
}
