package org.taktline.model.edit.internal;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taktline.model.line.Task;

/** Names for new things, and for things in messages. */
public final class EditNames {
  private EditNames() {}

  /** The prefix with the first number from {@code start} that gives a name not yet taken. */
  public static String unused(String prefix, int start, Stream<String> taken) {
    Set<String> names = taken.collect(Collectors.toSet());
    int number = start;
    while (names.contains(prefix + number)) {
      number++;
    }
    return prefix + number;
  }

  /** The task's id, which a damaged file may lack. */
  public static String of(Task task) {
    return Objects.requireNonNullElse(task.getId(), "?");
  }
}
