package org.taktline.cli.internal;

import java.util.List;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import picocli.CommandLine.Model.CommandSpec;

/** {@code taktline solve}. */
final class SolveCommand extends BalancingCommand {
  @Override
  void describeInput(CommandSpec spec) {
    spec.addPositional(
        Specs.file("FILE", "The line, in any format that 'taktline formats' lists."));
  }

  @Override
  int run(Call call, Interruption interruption) throws InputException {
    call.terminal().say(call.request().summary());
    List<Balance> balances;
    try (SolveProgress progress = new SolveProgress(call.terminal(), interruption)) {
      balances = call.request().solve(progress);
    }
    if (interruption.isCancelled()) {
      call.terminal().say("Interrupted; this is the best so far.");
    }
    call.outputs().deliver(call.request().export(balances));
    return balances.stream().anyMatch(balance -> !balance.getStations().isEmpty())
        ? Exit.OK
        : Exit.NO_BALANCE;
  }
}
