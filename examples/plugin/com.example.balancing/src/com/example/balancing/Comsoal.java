package com.example.balancing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.taktline.core.Capabilities;
import org.taktline.core.RefusalException;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;

/**
 * COMSOAL (Arcus, 1966): fills one station after another with tasks drawn at random from those that
 * are ready and fit, many times over. Taktline verifies each balance, keeps the best, and supplies
 * a bound.
 */
public final class Comsoal implements Solver {
  private static final String TRIALS = "trials";

  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Objective.FEWEST_STATIONS);
  }

  @Override
  public Map<String, String> options() {
    return Map.of(TRIALS, "The number of random balances to try (1000).");
  }

  @Override
  public void solve(Problem problem, Run run) {
    String trials = run.settings().option(TRIALS).orElse("1000");
    if (!trials.matches("[1-9]\\d{0,8}")) {
      throw new RefusalException("trials must be a positive whole number, not " + trials);
    }
    Random random = new Random(run.settings().seed());
    for (int left = Integer.parseInt(trials); left > 0 && !run.shouldStop(); left--) {
      draw(problem, random, run)
          .filter(candidate -> candidate.stationCount() <= problem.stationLimit())
          .ifPresent(run::offer);
    }
  }

  /** One random balance, or none if the run stops first. */
  private static Optional<Candidate> draw(Problem problem, Random random, Run run) {
    Precedence precedence = problem.precedence();
    long[] times = problem.times();
    int[] waitingFor = new int[times.length];
    List<Integer> ready = new ArrayList<>();
    for (int task = 0; task < times.length; task++) {
      waitingFor[task] = precedence.predecessors(task).length;
      if (waitingFor[task] == 0) {
        ready.add(task);
      }
    }
    int[] stationOfTask = new int[times.length];
    int station = 0;
    long load = 0;
    while (!ready.isEmpty()) {
      if (run.shouldStop()) {
        return Optional.empty();
      }
      long room = problem.target().cycle() - load;
      List<Integer> fitting = ready.stream().filter(task -> times[task] <= room).toList();
      if (fitting.isEmpty()) {
        station++;
        load = 0;
        continue;
      }
      Integer task = fitting.get(random.nextInt(fitting.size()));
      ready.remove(task);
      stationOfTask[task] = station;
      load += times[task];
      for (int successor : precedence.successors(task)) {
        if (--waitingFor[successor] == 0) {
          ready.add(successor);
        }
      }
    }
    return Optional.of(Candidate.of(stationOfTask));
  }
}
