package org.taktline.cli.internal.batch;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.taktline.cli.internal.Option;

/**
 * What the command line gives for all jobs.
 *
 * @param options the options, with paths relative to the working folder
 * @param extensions the formats to write beside the JSON
 * @param takt the cycle time that jobs are held to, or blank
 */
record JobDefaults(Map<Option, String> options, List<String> extensions, String takt) {
  /** Splits a list such as {@code balance,html}. */
  static List<String> extensions(String list) {
    return Stream.of(list.toLowerCase(Locale.ROOT).split("[,;\\s]+"))
        .map(ending -> ending.replaceFirst("^\\.", ""))
        .filter(ending -> !ending.isEmpty())
        .toList();
  }

  /** Returns the files of a job of this name, which may ask for more formats. */
  List<String> outputs(String name, List<String> more) {
    return Stream.of(List.of("json"), extensions, more)
        .flatMap(List::stream)
        .distinct()
        .map(ending -> name + "." + ending)
        .toList();
  }
}
