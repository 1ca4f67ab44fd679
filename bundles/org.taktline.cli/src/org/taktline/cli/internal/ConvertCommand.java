package org.taktline.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.taktline.io.Export;
import org.taktline.io.Readers;
import org.taktline.io.Source;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import org.taktline.model.options.GoalOption;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code taktline convert}. */
final class ConvertCommand implements Subcommand {
  @Override
  public void describe(CommandSpec spec, boolean forHelp) {
    spec.addPositional(Specs.file("FILE", "The line, in any format, or a .balance."));
    spec.addOption(
        Specs.repeated(
            "OUT",
            "The file to write, in the format of its extension; may repeat.",
            "-o",
            "--output"));
    Specs.addJobOptions(spec, forHelp);
  }

  @Override
  public int run(ParseResult parsed, Terminal terminal, Interruption interruption)
      throws InputException {
    if (Specs.values(parsed, "-o").isEmpty()) {
      throw new InputException("", "name the file to write with -o");
    }
    Map<Option, String> options = Option.in(parsed);
    Path file = Specs.path(parsed);
    Source source = Source.of(file, Request.readOptions(options));
    Optional<Balance> saved = options.isEmpty() ? Readers.readBalance(source) : Optional.empty();
    Outputs outputs = new Outputs(parsed, terminal, saved.isPresent());
    outputs.write(
        saved.isPresent()
            ? export(saved.get(), file)
            : export(Request.of(source, options, false, terminal::warn)));
    return Exit.OK;
  }

  private static Export export(Balance balance, Path file) {
    Export export = Export.of(List.of(balance));
    return balance.getLineFile() == null
        ? export
        : export.from(file.resolveSibling(balance.getLineFile()));
  }

  private static Export export(Request request) throws InputException {
    request.validateLine();
    boolean hasGoal = Stream.of(GoalOption.values()).anyMatch(part -> part.isSet(request.goal()));
    return (hasGoal ? Export.of(request.line(), request.goal()) : Export.of(request.line()))
        .from(request.file());
  }
}
