package org.taktline.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Builds picocli's descriptions of commands and options. */
public final class Specs {
  private Specs() {}

  /** Describes a command that has {@code --help}. */
  static CommandSpec command(String name, String description) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage()
        .description(description)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100)
        .longOptionsMaxWidth(34)
        .optionListHeading("%n")
        .parameterListHeading("%n");
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    return spec.addOption(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .type(boolean.class)
            .description("Show this help.")
            .build());
  }

  /** Describes a command's one file or folder. */
  public static PositionalParamSpec file(String label, String description) {
    return PositionalParamSpec.builder()
        .index("0")
        .arity("1")
        .required(true)
        .type(String.class)
        .paramLabel(label)
        .description(description)
        .build();
  }

  /** Describes an option without a value. */
  public static OptionSpec flag(String name, String description) {
    return OptionSpec.builder(name).type(boolean.class).description(description).build();
  }

  /** Describes an option with one value. */
  public static OptionSpec value(String name, String label, String description) {
    return OptionSpec.builder(name)
        .type(String.class)
        .paramLabel(label)
        .description(description)
        .build();
  }

  /** Describes an option that may repeat. */
  public static OptionSpec repeated(String label, String description, String... names) {
    return OptionSpec.builder(names)
        .type(List.class)
        .auxiliaryTypes(String.class)
        .paramLabel(label)
        .description(description)
        .build();
  }

  /**
   * Adds the options of a job; under their headings only if help may be shown, as groups are slow.
   */
  public static void addJobOptions(CommandSpec spec, boolean forHelp) {
    if (!forHelp) {
      Stream.of(Option.values()).forEach(option -> spec.addOption(option.spec()));
      return;
    }
    for (Option.Group group : Option.Group.values()) {
      var section =
          CommandLine.Model.ArgGroupSpec.builder()
              .validate(false)
              .exclusive(false)
              .order(group.ordinal())
              .heading("%n" + group.heading() + "%n");
      Stream.of(Option.values())
          .filter(option -> option.group() == group)
          .forEach(option -> section.addArg(option.spec()));
      spec.addArgGroup(section.build());
    }
  }

  /** Returns the values of an option, of which there may be none. */
  public static List<String> values(ParseResult parsed, String name) {
    OptionSpec matched = parsed.matchedOption(name);
    return matched == null ? List.of() : matched.originalStringValues();
  }

  /** Returns the last value of an option. */
  public static Optional<String> last(ParseResult parsed, String name) {
    return values(parsed, name).stream().reduce((earlier, later) -> later);
  }

  /** Returns the command's file or folder. */
  public static Path path(ParseResult parsed) {
    return Path.of(parsed.matchedPositional(0).originalStringValues().get(0));
  }
}
