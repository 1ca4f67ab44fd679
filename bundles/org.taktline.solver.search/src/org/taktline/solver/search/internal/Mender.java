package org.taktline.solver.search.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.taktline.solver.loads.Assembly;
import org.taktline.solver.search.internal.Answer.Verdict;

/**
 * Improves the latest balance by solving one {@link Stretch} of it after another: around the
 * slowest station for a shorter cycle, or anywhere for a station less. A stretch that is only
 * rearranged is kept as well, since that moves idle time to where a later one can use it.
 */
final class Mender {
  private static final int SHORTEST = 3;
  private static final int LONGEST = 120;
  private static final int LEAST_WIDTH = 4;

  private final Assembly line;
  private final Planner planner;
  private final SplittableRandom random;
  private int[] balance = new int[0];
  private int stations;
  private long steps;

  Mender(Assembly line, Planner planner) {
    this.line = line;
    this.planner = planner;
    random = planner.split();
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

  /** Returns a job that works towards the question, and tells {@code done} once that is met. */
  Job next(Question wanted, int widest, Runnable done) {
    long[] loads = loadsOf(balance);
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
    Question question = new Question(wanted.cycle(), length - fewer);
    long tasks = (long) line.size() * length / stations;
    Pass pass =
        new Pass(question, planner.next(Course.INWARD, wanted), width, false, tasks * tasks);
    Consumer<Answer> learner =
        answer -> {
          steps += answer.steps() + stations;
          if (answer.verdict() == Verdict.BALANCE) {
            int[] mended = answer.stations();
            boolean met = meets(mended, wanted);
            if (met || balance == from) {
              startFrom(mended);
            }
            if (met) {
              done.run();
            }
          }
        };
    return new Job(pass, Optional.of(new Stretch(from, first, length)), () -> false, learner);
  }

  private boolean meets(int[] mended, Question wanted) {
    long[] loads = loadsOf(mended);
    return loads.length <= wanted.stations()
        && Arrays.stream(loads).allMatch(load -> load <= wanted.cycle());
  }

  /** Returns each station's greatest load over the workloads. */
  private long[] loadsOf(int[] stationOf) {
    long[] greatest = new long[Arrays.stream(stationOf).max().orElseThrow() + 1];
    for (long[] times : line.workloads()) {
      long[] loads = new long[greatest.length];
      for (int task = 0; task < times.length; task++) {
        loads[stationOf[task]] += times[task];
      }
      Arrays.setAll(greatest, station -> Math.max(greatest[station], loads[station]));
    }
    return greatest;
  }

  private double logUniform(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
