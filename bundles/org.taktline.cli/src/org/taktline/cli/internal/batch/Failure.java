package org.taktline.cli.internal.batch;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/** The outcomes that {@code --fail-on} can turn into a failed build. */
enum Failure {
  INFEASIBLE,
  UNKNOWN,
  TAKT,
  UNPROVEN;

  static Set<Failure> parse(List<String> lists) throws InputException {
    Set<Failure> chosen = EnumSet.noneOf(Failure.class);
    for (String word : String.join(",", lists).split("[,\\s]+")) {
      Optional<Failure> named =
          Stream.of(values()).filter(failure -> failure.name().equalsIgnoreCase(word)).findFirst();
      if (named.isEmpty() && !word.isEmpty() && !word.equalsIgnoreCase("none")) {
        throw new InputException(
            "--fail-on",
            Words.quote(word) + " is not one of infeasible, unknown, takt, unproven, none");
      }
      named.ifPresent(chosen::add);
    }
    return chosen;
  }

  /** Says how the result fails by the first of these that it meets. */
  static Optional<String> of(Result result, Set<Failure> chosen) {
    return chosen.stream()
        .filter(failure -> failure.befalls(result))
        .findFirst()
        .map(failure -> failure.describe(result));
  }

  private boolean befalls(Result result) {
    return switch (this) {
      case INFEASIBLE -> result.status().equals("infeasible");
      case UNKNOWN -> result.status().equals("unknown");
      case TAKT -> result.missesTakt();
      case UNPROVEN -> result.status().equals("feasible") || result.status().equals("unknown");
    };
  }

  private String describe(Result result) {
    return switch (this) {
      case INFEASIBLE ->
          "no balance exists: " + result.get("message").lines().findFirst().orElse("");
      case UNKNOWN -> "no balance was found in time";
      case TAKT ->
          (result.get("cycleTime").isEmpty()
                  ? "no balance meets"
                  : "the cycle time " + result.get("cycleTime") + " misses")
              + " the takt "
              + result.get("takt");
      case UNPROVEN -> "not proven: " + result.brief();
    };
  }
}
