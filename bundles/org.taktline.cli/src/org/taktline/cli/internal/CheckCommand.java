package org.taktline.cli.internal;

import org.taktline.model.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * {@code taktline check}. It takes every option of a solve, so that one can stand for the other.
 */
final class CheckCommand implements Subcommand {
  @Override
  public void describe(CommandSpec spec, boolean forHelp) {
    spec.addPositional(
        Specs.file("FILE", "The line, in any format that 'taktline formats' lists."));
    Specs.addJobOptions(spec, forHelp);
  }

  @Override
  public int run(ParseResult parsed, Terminal terminal, Interruption interruption)
      throws InputException {
    Request request = Request.load(Specs.path(parsed), Option.in(parsed), false, terminal::warn);
    terminal.out().println(Terminal.printable(request.summary()));
    request.validateLine();
    return Exit.OK;
  }
}
