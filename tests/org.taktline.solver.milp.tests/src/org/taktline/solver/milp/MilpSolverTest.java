package org.taktline.solver.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.taktline.core.Monitor;
import org.taktline.core.Outcome;
import org.taktline.core.RefusalException;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.SolverEntry;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Division;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.testkit.ProblemKind;
import org.taktline.testkit.RandomProblems;

/** What the solver makes of a back end's answers. */
class MilpSolverTest {
  /** The shortest cycle is 16, which is more than the simple bounds show. */
  private final Problem problem =
      FormulationsTest.independent(Target.shortestCycle(2), 10, 10, 3, 3, 3).build();

  private record Stub(
      int maxModelSize, boolean usesHints, BiFunction<LinearModel, MilpRun, MilpOutcome> answer)
      implements MilpBackend {
    @Override
    public MilpOutcome solve(LinearModel model, MilpRun run) {
      return answer.apply(model, run);
    }
  }

  @Test
  void aModelThatIsTooLargeLeavesTheHeuristicsBalanceAndAWarning() {
    Outcome outcome = solve(new Stub(5, true, (model, run) -> MilpOutcome.INFEASIBLE));

    assertThat(outcome.status()).isEqualTo(Outcome.Status.FEASIBLE);
    assertThat(outcome.warnings())
        .singleElement()
        .asString()
        .contains("more than 5 variables and terms");
  }

  @Test
  void aBackEndThatUsesHintsGetsTheHeuristicsBalance() {
    List<Long> hints = new ArrayList<>();
    solve(
        new Stub(
            1000,
            true,
            (model, run) -> {
              hints.addAll(model.hints().values());
              return MilpOutcome.UNDECIDED;
            }));

    assertThat(hints).filteredOn(hint -> hint == 1).hasSize(problem.taskCount());
  }

  @Test
  void infeasibleIsNotBelievedOfAModelThatAdmitsAKnownBalance() {
    Outcome outcome = solve(new Stub(1000, true, (model, run) -> MilpOutcome.INFEASIBLE));

    assertThat(outcome.status()).isEqualTo(Outcome.Status.FEASIBLE);
  }

  @Test
  void aSolutionThatBreaksARuleIsDropped() {
    Outcome outcome =
        solve(
            new Stub(
                1000,
                true,
                (model, run) -> {
                  run.solution(new long[model.variables().size()]);
                  return MilpOutcome.OPTIMAL;
                }));

    assertThat(outcome.status()).isEqualTo(Outcome.Status.FEASIBLE);
    assertThat(outcome.bound()).isEqualTo(Solvers.simpleBound(problem));
  }

  @ParameterizedTest
  @EnumSource(names = {"SMOOTHING", "DIVISION", "OPERATORS", "SCENARIO_TIMES"})
  void hasABalanceOfEveryKindBeforeTheBackEndRuns(ProblemKind kind) {
    Problem large = RandomProblems.of(kind, 1, 40, 8, Set.of());
    // A given cycle time could rule out every balance with whole tasks and simple rounds.
    if (kind != ProblemKind.SCENARIO_TIMES) {
      large = large.toBuilder().target(Target.shortestCycle(8)).build();
    }
    Run run = Run.start(large, Settings.within(60));
    new MilpSolver(new Stub(5, true, (model, call) -> MilpOutcome.UNDECIDED)).solve(large, run);

    assertThat(run.best()).isPresent();
  }

  @Test
  void startsFromTheCheapestPartsOfATaskThatIsLongerThanTheCycle() {
    long[][] shares = {{6, 6, 8, 4}, {}};
    long[][] penalties = {{2, 2, 1, 1}, {}};
    Workload workload = new Workload("", new long[][] {{12, 3}}, new long[][] {{8, 8, 9, 5}, {}});
    Problem divisible =
        Problem.builder(new Precedence(new int[][] {{}, {0}}), workload, Target.fewestStations(9))
            .division(new Division(shares, penalties))
            .restrictions(new Restrictions(Map.of(0, StationSet.range(1, 5)), List.of(), List.of()))
            .build();
    Run run = Run.start(divisible, Settings.within(60));
    new MilpSolver(new Stub(5, true, (model, call) -> MilpOutcome.UNDECIDED)).solve(divisible, run);

    assertThat(run.best().orElseThrow().pieces())
        .containsExactly(new Piece(0, 2, 1), new Piece(0, 3, 2), new Piece(1, Piece.WHOLE, 2));
  }

  @Test
  void anUnknownBackEndSaysWhichThereAre() {
    MilpSolver solver = new MilpSolver();
    solver.setInitializationData(null, "class", "nonesuch");

    assertThat(solver.unavailability())
        .hasValue("there is no MILP back end 'nonesuch'; there are cpsat, lpsolve");
  }

  @Test
  void refusesAnUnknownWorkerModel() {
    Settings settings = new Settings(1, 1, 0, Map.of("worker-model", "msy"));

    assertThatThrownBy(() -> Installed.solver("cpsat").solve(problem, Run.start(problem, settings)))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("levels or mcm");
  }

  private Outcome solve(MilpBackend backend) {
    return Solvers.solve(
        SolverEntry.of("stub", new MilpSolver(backend)),
        problem,
        Settings.within(60),
        Monitor.NONE);
  }
}
