package org.taktline.solver.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every back end owes its caller, on models made by hand. */
class BackendTest {
  /** With its default settings, lp_solve calls 13.0 optimal here. */
  @ParameterizedTest
  @ValueSource(strings = {"lpsolve", "cpsat"})
  void findsTheOptimumOfARealVariableWithASmallCost(String id) {
    LinearModel model = nineTasksOnThreeStations();
    RecordingRun run = new RecordingRun();

    assertThat(Installed.backend(id).solve(model, run)).isEqualTo(MilpOutcome.OPTIMAL);
    assertThat(model.objectiveAt(run.last())).isCloseTo(12.4, within(1e-9));
    assertThat(run.bounds).allMatch(bound -> bound <= 12.4 + 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lpsolve", "cpsat"})
  void provesInfeasibility(String id) {
    LinearModel model = new LinearModel(100);
    Variable x = model.integer("x", 0, 9);
    model.addCost(1, x);
    model.equal("odd", new Sum().plus(2, x), Sum.of(7));
    RecordingRun run = new RecordingRun();

    assertThat(Installed.backend(id).solve(model, run)).isEqualTo(MilpOutcome.INFEASIBLE);
    assertThat(run.solutions).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lpsolve", "cpsat"})
  void streamsBetterSolutionsUntilItIsCancelled(String id) {
    LinearModel model = marketSplit();
    RecordingRun run = new RecordingRun(seen -> seen.solutions.size() >= 2);

    assertThat(Installed.backend(id).solve(model, run)).isEqualTo(MilpOutcome.UNDECIDED);
    assertThat(model.objectiveAt(run.solutions.get(1)))
        .isLessThan(model.objectiveAt(run.solutions.get(0)));
    assertThat(run.solutions).allMatch(values -> holds(model, values));
  }

  /** Told to stop once and then to go on, lp_solve drops a branch and calls the rest optimal. */
  @Test
  void lpSolveProvesNothingWhereverItIsStopped() {
    MilpBackend backend = Installed.backend("lpsolve");
    LinearModel model = nineTasksOnThreeStations();
    AtomicInteger allPolls = new AtomicInteger();
    backend.solve(model, new RecordingRun(run -> allPolls.incrementAndGet() < 0));
    assertThat(allPolls.get()).isGreaterThan(20);

    for (int poll = 1; poll <= allPolls.get(); poll += 1 + allPolls.get() / 100) {
      AtomicInteger left = new AtomicInteger(poll);
      RecordingRun run = new RecordingRun(seen -> left.decrementAndGet() == 0);
      assertThat(backend.solve(model, run)).as("poll %d", poll).isEqualTo(MilpOutcome.UNDECIDED);
    }
  }

  @Test
  void anExceptionInACallbackLeavesLpSolveAsItself() {
    MilpBackend backend = Installed.backend("lpsolve");
    RecordingRun run =
        new RecordingRun(
            seen -> {
              throw new UnsupportedOperationException("from Java");
            });

    assertThatThrownBy(() -> backend.solve(marketSplit(), run)).hasMessage("from Java");
  }

  private static boolean holds(LinearModel model, long[] values) {
    for (Row row : model.rows()) {
      long sum =
          IntStream.range(0, row.size())
              .mapToLong(i -> row.coefficient(i) * values[row.variable(i)])
              .sum();
      if (row.isEquation() ? sum != row.limit() : sum > row.limit()) {
        return false;
      }
    }
    return true;
  }

  private static LinearModel nineTasksOnThreeStations() {
    long[] times = {19, 61, 9, 41, 35, 63, 32, 80, 17};
    int[] arcs = {24, 25, 35, 45, 26, 56, 17, 27, 47, 58, 19, 39, 49};
    // The station intervals for a cycle of 130. Without them, the search takes a luckier path.
    int[] earliest = {0, 0, 0, 0, 1, 1, 1, 1, 1};
    int[] latest = {2, 0, 1, 0, 1, 2, 2, 2, 2};
    LinearModel model = new LinearModel(1000);
    Variable cycle = model.real("cycle", 0, 130);
    model.addCost(0.1, cycle);
    List<Sum> numbers = new ArrayList<>();
    List<Sum> loads = List.of(new Sum(), new Sum(), new Sum());
    for (int task = 0; task < times.length; task++) {
      Sum once = new Sum();
      numbers.add(new Sum());
      for (int station = earliest[task]; station <= latest[task]; station++) {
        Variable x = model.binary("x_" + task + "_" + station);
        once.plus(1, x);
        numbers.get(task).plus(station + 1, x);
        loads.get(station).plus(times[task], x);
      }
      model.equal("once_" + task, once, Sum.of(1));
    }

    for (int station = 0; station < loads.size(); station++) {
      model.atMost("load_" + station, loads.get(station), Sum.of(cycle));
    }
    for (int arc : arcs) {
      model.atMost("order_" + arc, numbers.get(arc / 10 - 1), numbers.get(arc % 10 - 1));
    }
    return model;
  }

  /** A model of Cornuéjols and Dawande (1999): easy to improve on, and out of reach to prove. */
  private static LinearModel marketSplit() {
    Random random = new Random(1);
    LinearModel model = new LinearModel(1000);
    List<Variable> items = IntStream.range(0, 60).mapToObj(i -> model.binary("x_" + i)).toList();
    for (int row = 0; row < 8; row++) {
      Sum share = new Sum();
      items.forEach(item -> share.plus(random.nextInt(100), item));
      Variable shortfall = model.integer("short_" + row, 0, 1500);
      model.addCost(1, shortfall);
      model.equal("half_" + row, share.plus(1, shortfall), Sum.of(1500));
    }
    return model;
  }
}
