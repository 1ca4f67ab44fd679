package org.taktline.cli.internal;

import java.util.Map;
import org.taktline.io.Source;
import org.taktline.model.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A command that reads one line with its options, and delivers balances of it. */
abstract class BalancingCommand implements Subcommand {
  /** What a command works on, and where it reports. */
  record Call(
      ParseResult parsed, Source source, Request request, Outputs outputs, Terminal terminal) {}

  /** Adds the command's file, and the options that only it has. */
  abstract void describeInput(CommandSpec spec);

  /** Makes and delivers the balances, and returns the exit status. */
  abstract int run(Call call, Interruption interruption) throws InputException;

  @Override
  public final void describe(CommandSpec spec, boolean forHelp) {
    describeInput(spec);
    Outputs.describe(spec);
    Specs.addJobOptions(spec, forHelp);
  }

  @Override
  public final int run(ParseResult parsed, Terminal terminal, Interruption interruption)
      throws InputException {
    Outputs outputs = new Outputs(parsed, terminal, true);
    Map<Option, String> options = Option.in(parsed);
    Source source = Source.of(Specs.path(parsed), Request.readOptions(options));
    Request request = Request.of(source, options, outputs.savesBalance(), terminal::warn);
    return run(new Call(parsed, source, request, outputs, terminal), interruption);
  }
}
