package org.taktline.cpsat.internal;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.Arrays;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.taktline.solver.milp.LinearModel;
import org.taktline.solver.milp.MilpOutcome;
import org.taktline.solver.milp.MilpRun;
import org.taktline.solver.milp.Row;
import org.taktline.solver.milp.Variable;

/** One solve on CP-SAT, in which every variable is a whole number. */
final class CpSatCall {
  private static final long POLL_MILLIS = 20;

  private final LinearModel model;
  private final MilpRun run;
  private final WholeObjective objective;
  private final CpSolver solver = new CpSolver();

  CpSatCall(LinearModel model, MilpRun run) {
    this.model = model;
    this.run = run;
    this.objective = new WholeObjective(model);
  }

  MilpOutcome solve() {
    CpModel translated = translate();
    solver
        .getParameters()
        .setMaxTimeInSeconds(Math.max(0, run.secondsLeft()))
        .setNumWorkers(run.threads())
        .setRandomSeed(Long.hashCode(run.seed()) & Integer.MAX_VALUE)
        // By default a small gap counts as optimal, and Ctrl-C is taken from the JVM.
        .setAbsoluteGapLimit(0)
        .setCatchSigintSignal(false);
    CpSolverStatus status = search(translated);
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      run.solution(solver.response().getSolutionList().stream().mapToLong(v -> v).toArray());
      run.bound(objective.bound(solver.bestObjectiveBound()));
    }
    if (status == CpSolverStatus.OPTIMAL && objective.isFaithfulAt(solver.objectiveValue())) {
      return MilpOutcome.OPTIMAL;
    }
    // MODEL_INVALID, too, decides nothing: it means that a sum might overflow 64 bits.
    return status == CpSolverStatus.INFEASIBLE ? MilpOutcome.INFEASIBLE : MilpOutcome.UNDECIDED;
  }

  /** CP-SAT asks nobody whether to go on, so a second thread watches for a cancel. */
  private CpSolverStatus search(CpModel translated) {
    ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    Solutions solutions = new Solutions();
    try {
      watcher.scheduleWithFixedDelay(this::stopIfAsked, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
      return solver.solve(translated, solutions);
    } finally {
      watcher.shutdownNow();
      solutions.delete();
    }
  }

  private void stopIfAsked() {
    if (run.shouldStop()) {
      solver.stopSearch();
    }
  }

  private CpModel translate() {
    CpModel translated = new CpModel();
    CpModelProto.Builder proto = translated.getBuilder();
    for (Variable variable : model.variables()) {
      proto.addVariablesBuilder().addDomain(variable.lower()).addDomain(variable.upper());
    }
    for (Row row : model.rows()) {
      LinearConstraintProto.Builder linear = proto.addConstraintsBuilder().getLinearBuilder();
      for (int term = 0; term < row.size(); term++) {
        linear.addVars(row.variable(term)).addCoeffs(row.coefficient(term));
      }
      linear.addDomain(row.isEquation() ? row.limit() : Long.MIN_VALUE).addDomain(row.limit());
    }
    if (!model.costs().isEmpty()) {
      proto.setObjective(objective.toProto());
    }
    model.hints().forEach((i, value) -> proto.getSolutionHintBuilder().addVars(i).addValues(value));
    return translated;
  }

  /** It passes the bounds on too, as the bound callback of OR-Tools 9.15 crashes the JVM. */
  private final class Solutions extends CpSolverSolutionCallback {
    @Override
    public void onSolutionCallback() {
      long[] values = new long[model.variables().size()];
      Arrays.setAll(values, this::solutionIntegerValue);
      run.solution(values);
      run.bound(objective.bound(bestObjectiveBound()));
    }
  }
}
