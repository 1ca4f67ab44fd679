package org.taktline.solver.builtin.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.core.problem.Candidate;
import org.taktline.solver.builtin.instance.LevelInstance;
import org.taktline.solver.builtin.instance.TaskGraph;
import org.taktline.solver.builtin.instance.Zoning;
import org.taktline.solver.builtin.loads.SideLimits;

/**
 * One pass of the constructive heuristic: each level fills the next station on trial, and one gets
 * it.
 */
final class LevelConstruction {
  private final LevelInstance instance;
  private final TaskGraph graph;
  private final int[][] rankings;

  /** By level: each task's place in the ranking, and the places of the tasks that are ready. */
  private final int[][] ranks;

  private final BitSet[] ready;
  private final SideLimits[] sideLimits;
  private final int[] waitingFor;
  private final long[] openWork;

  LevelConstruction(LevelInstance instance, int[][] rankings) {
    this.instance = instance;
    this.rankings = rankings;
    graph = instance.line.graph();
    ranks = new int[rankings.length][graph.size()];
    ready = Stream.generate(BitSet::new).limit(rankings.length).toArray(BitSet[]::new);
    sideLimits =
        Arrays.stream(instance.times)
            .map(times -> new SideLimits(instance.line.zoning(), times))
            .toArray(SideLimits[]::new);
    waitingFor =
        IntStream.range(0, graph.size()).map(task -> graph.predecessors(task).length).toArray();
    openWork = new long[rankings.length];
    for (int level = 0; level < rankings.length; level++) {
      for (int rank = 0; rank < graph.size(); rank++) {
        ranks[level][rankings[level][rank]] = rank;
        ready[level].set(rank, waitingFor[rankings[level][rank]] == 0);
      }
    }
    IntStream.range(0, graph.size()).forEach(task -> countOpenWork(task, 1));
  }

  /** The balance; none if restrictions lead the pass into a dead end, or it is stopped. */
  Optional<Candidate> build(WorkerRule rule, BooleanSupplier stop) {
    int[] stationOf = new int[graph.size()];
    int[] levelOf = new int[instance.problem.stationLimit()];
    int settled = instance.problem.restrictions().settledFrom();
    int left = graph.size();
    for (int station = 0; left > 0; station++) {
      if (station == levelOf.length || stop.getAsBoolean()) {
        return Optional.empty();
      }
      Trial chosen = choose(rule, station);
      if (chosen.load().isEmpty() && station >= settled) {
        return Optional.empty();
      }
      levelOf[station] = chosen.level();
      for (int task : chosen.load()) {
        stationOf[task] = station;
        finish(task);
        left--;
      }
    }
    return Optional.of(Candidate.of(instance.line.expand(stationOf)).withWorkers(levelOf));
  }

  private record Trial(int level, List<Integer> load) {}

  private Trial choose(WorkerRule rule, int station) {
    Comparator<Trial> order =
        Comparator.<Trial>comparingLong(trial -> -lastChances(trial, station))
            .thenComparingDouble(
                trial -> rule.rate(instance, trial.level(), trial.load(), openWork))
            .thenComparingLong(trial -> instance.costs[trial.level()]);
    return IntStream.range(0, instance.levels())
        .mapToObj(level -> new Trial(level, fill(level, station)))
        .filter(trial -> !trial.load().isEmpty())
        .min(order)
        .orElse(new Trial(Candidate.NOBODY, List.of()));
  }

  /** The tasks of a trial that are pinned to no later station. */
  private long lastChances(Trial trial, int station) {
    Zoning zoning = instance.line.zoning();
    return zoning.hasPins()
        ? trial.load().stream().filter(task -> zoning.stations(task).next(station + 1) < 0).count()
        : 0;
  }

  /** Takes the most urgent task that fits, again and again, and then puts everything back. */
  private List<Integer> fill(int level, int station) {
    BitSet untried = (BitSet) ready[level].clone();
    List<Integer> load = new ArrayList<>();
    long room = instance.cycle;
    int from = 0;
    for (int rank = untried.nextSetBit(0); rank >= 0; rank = untried.nextSetBit(from)) {
      untried.clear(rank);
      from = rank;
      int task = rankings[level][rank];
      long time = instance.times[level][0][task];
      if (time <= room
          && instance.line.zoning().allows(task, station)
          && sideLimits[level].admit(task, instance.cycle)) {
        room -= time;
        load.add(task);
        sideLimits[level].set(task, true);
        for (int next : graph.successors(task)) {
          if (--waitingFor[next] == 0) {
            untried.set(ranks[level][next]);
            from = Math.min(from, ranks[level][next]);
          }
        }
      }
    }
    for (int task : load) {
      sideLimits[level].set(task, false);
      Arrays.stream(graph.successors(task)).forEach(next -> waitingFor[next]++);
    }
    return load;
  }

  private void finish(int task) {
    countOpenWork(task, -1);
    setReady(task, false);
    for (int next : graph.successors(task)) {
      if (--waitingFor[next] == 0) {
        setReady(next, true);
      }
    }
  }

  private void setReady(int task, boolean isReady) {
    for (int level = 0; level < ready.length; level++) {
      ready[level].set(ranks[level][task], isReady);
    }
  }

  private void countOpenWork(int task, int sign) {
    int level = instance.levels() - 1;
    while (!instance.canDo(level, task)) {
      level--;
    }
    openWork[level] += sign * instance.times[level][0][task];
  }
}
