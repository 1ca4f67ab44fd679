package org.taktline.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.taktline.model.options.OptionGroup;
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
    List<Option> options = Option.all();
    if (!forHelp) {
      options.forEach(option -> spec.addOption(describe(option, spec)));
      return;
    }
    for (OptionGroup group : OptionGroup.values()) {
      var section =
          CommandLine.Model.ArgGroupSpec.builder()
              .validate(false)
              .exclusive(false)
              .order(group.ordinal())
              .heading("%n" + group.heading() + "%n");
      options.stream()
          .filter(option -> option.group() == group)
          .forEach(option -> section.addArg(describe(option, spec)));
      spec.addArgGroup(section.build());
    }
  }

  /** Describes an option of a job. It has its alias unless the command gives that a meaning. */
  private static OptionSpec describe(Option option, CommandSpec command) {
    String name = "--" + option.label();
    String help = option.help().replace("%", "%%");
    if (option.placeholder().isEmpty()) {
      return flag(name, help);
    }
    if (!option.joiner().isEmpty()) {
      return repeated(option.placeholder(), help + " May repeat.", name);
    }
    OptionSpec plain = value(name, option.placeholder(), help);
    String alias = option instanceof Option.OfGoal part ? part.row().alias() : "";
    return alias.isEmpty() || command.optionsMap().containsKey("--" + alias)
        ? plain
        : plain.toBuilder().names(name, "--" + alias).build();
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
