package org.taktline.cli.internal;

import java.util.List;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code taktline solve}. */
final class SolveCommand implements Subcommand {
  @Override
  public void describe(CommandSpec spec, boolean forHelp) {
    spec.addPositional(
        Specs.file("FILE", "The line, in any format that 'taktline formats' lists."));
    Outputs.describe(spec);
    Specs.addJobOptions(spec, forHelp);
  }

  @Override
  public int run(ParseResult parsed, Terminal terminal, Interruption interruption)
      throws InputException {
    Outputs outputs = new Outputs(parsed, terminal, true);
    Request request =
        Request.load(Specs.path(parsed), Option.in(parsed), outputs.savesBalance(), terminal::warn);
    List<Balance> balances;
    try (SolveProgress progress = new SolveProgress(terminal, interruption)) {
      balances = request.solve(progress);
    }
    if (interruption.isCancelled()) {
      terminal.say("Interrupted; this is the best so far.");
    }
    outputs.deliver(request.export(balances));
    return balances.stream().anyMatch(balance -> !balance.getStations().isEmpty())
        ? Exit.OK
        : Exit.NO_BALANCE;
  }
}
