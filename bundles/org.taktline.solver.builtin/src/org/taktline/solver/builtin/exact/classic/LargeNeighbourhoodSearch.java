package org.taktline.solver.builtin.exact.classic;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.taktline.solver.builtin.exact.classic.PassResult.Verdict;
import org.taktline.solver.builtin.instance.ContractedInstance;

/**
 * Large neighbourhood search (Shaw, 1998). It solves one {@link StationWindow} after another:
 * around the slowest station for a shorter cycle, or anywhere for a station less. A window that is
 * only rearranged is kept as well, since that moves idle time to where a later one can use it.
 */
final class LargeNeighbourhoodSearch {
  private static final int SHORTEST = 3;
  private static final int LONGEST = 120;
  private static final int LEAST_WIDTH = 4;

  private final ContractedInstance line;
  private final ScoringSelector selector;
  private final SplittableRandom random;
  private int[] balance = new int[0];
  private int stations;
  private long steps;

  LargeNeighbourhoodSearch(ContractedInstance line, ScoringSelector selector) {
    this.line = line;
    this.selector = selector;
    random = selector.split();
  }

  long steps() {
    return steps;
  }

  boolean hasWork() {
    return stations > SHORTEST;
  }

  void startFrom(int[] found) {
    balance = found;
    stations = Arrays.stream(found).max().orElseThrow() + 1;
  }

  /** Returns a job that works towards these limits, and tells {@code done} once that is met. */
  PassJob next(FeasibilityProblem wanted, int widest, Runnable done) {
    long[] loads = line.greatestLoads(balance);
    int length = (int) logUniform(SHORTEST, Math.min(LONGEST, stations));
    int pivot = random.nextInt(stations);
    boolean improve = random.nextInt(3) > 0;
    for (int offset = 0, start = pivot; improve && offset < stations; offset++) {
      int station = (start + offset) % stations;
      pivot = loads[station] > Math.max(wanted.cycle(), loads[pivot]) ? station : pivot;
    }
    int first = Math.max(0, Math.min(stations - length, pivot - random.nextInt(length)));
    int[] from = balance;
    int fewer = improve && stations > wanted.stations() ? 1 : 0;
    int width = (int) logUniform(LEAST_WIDTH, Math.max(LEAST_WIDTH, widest) + 1);
    FeasibilityProblem instance = new FeasibilityProblem(wanted.cycle(), length - fewer);
    long tasks = (long) line.size() * length / stations;
    Pass pass =
        new Pass(
            instance, selector.next(SearchDirection.INWARD, wanted), width, false, tasks * tasks);
    Consumer<PassResult> learner =
        result -> {
          steps += result.steps() + stations;
          if (result.verdict() == Verdict.BALANCE) {
            int[] improved = result.stations();
            boolean met = meets(improved, wanted);
            if (met || balance == from) {
              startFrom(improved);
            }
            if (met) {
              done.run();
            }
          }
        };
    return new PassJob(
        pass, Optional.of(new StationWindow(from, first, length)), () -> false, learner);
  }

  private boolean meets(int[] improved, FeasibilityProblem wanted) {
    long[] loads = line.greatestLoads(improved);
    return loads.length <= wanted.stations()
        && Arrays.stream(loads).allMatch(load -> load <= wanted.cycle());
  }

  private double logUniform(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
