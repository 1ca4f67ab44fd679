package org.taktline.solver.builtin.recourse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Uncertainty.SixPoint;
import org.taktline.core.verify.LoadDistribution;
import org.taktline.solver.builtin.instance.ContractedInstance;

/** Six-point times. Local search takes them for normal ones with the same mean and variance. */
final class SixPointVariation implements Variation {
  private static final double VARIANCE_OF_ONE =
      SixPoint.STEP * SixPoint.STEP * (SixPoint.POINTS * SixPoint.POINTS - 1) / 12;

  private final int taskCount;
  private final Variation likeness;

  /** The times of each merged task's members, which vary independently. */
  private final List<List<Long>> members;

  SixPointVariation(Problem problem, ContractedInstance line) {
    taskCount = problem.taskCount();
    long[] times = problem.times();
    likeness =
        new NormalVariation(
            problem,
            line,
            Arrays.stream(times).mapToDouble(time -> VARIANCE_OF_ONE * time * time).toArray());
    members = Stream.<List<Long>>generate(ArrayList::new).limit(line.size()).toList();
    for (int task = 0; task < taskCount; task++) {
      members.get(line.mergedInto()[task]).add(times[task]);
    }
  }

  @Override
  public double[][] amounts() {
    return likeness.amounts();
  }

  @Override
  public LoadDistribution likeness(double[] sums) {
    return likeness.likeness(sums);
  }

  @Override
  public long[] means() {
    return likeness.means();
  }

  @Override
  public LoadDistribution load(int[] tasks) {
    return LoadDistribution.sixPoint(times(tasks), taskCount);
  }

  /**
   * Where the sum is too large to be exact, only whole steps of each time vary, which errs on the
   * low side.
   */
  @Override
  public LoadDistribution pool(int[] tasks, int stations, double ceiling) {
    long[] times = times(tasks);
    long total = Arrays.stream(times).sum();
    long step = 1 + total / (LoadDistribution.exactSixPointTicks(taskCount) + 1);
    long[] steps = Arrays.stream(times).map(time -> time / step).toArray();
    return new Pool(
        LoadDistribution.sixPoint(steps, taskCount),
        stations,
        step,
        total - step * Arrays.stream(steps).sum());
  }

  private long[] times(int[] tasks) {
    return Arrays.stream(tasks)
        .mapToObj(members::get)
        .flatMap(List::stream)
        .mapToLong(Long::longValue)
        .toArray();
  }
}
