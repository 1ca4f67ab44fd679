package org.taktline.ui.balance;

import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.taktline.core.Capabilities;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;

/** Gives each task a station and then waits, so that a test can stop it at leisure. */
public final class PatientSolver implements Solver {
  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Objective.FEWEST_STATIONS);
  }

  @Override
  public void solve(Problem problem, Run run) {
    run.offer(Candidate.of(IntStream.range(0, BalanceCase.TASK_COUNT).toArray()));
    while (!run.shouldStop()) {
      LockSupport.parkNanos(5_000_000);
    }
  }
}
