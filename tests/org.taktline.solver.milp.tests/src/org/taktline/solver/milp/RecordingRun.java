package org.taktline.solver.milp;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** Keeps what a back end reports, and stops it when a test says so. */
final class RecordingRun implements MilpRun {
  final List<long[]> solutions = new CopyOnWriteArrayList<>();
  final List<Double> bounds = new CopyOnWriteArrayList<>();
  private final Predicate<RecordingRun> stop;

  RecordingRun() {
    this(run -> false);
  }

  RecordingRun(Predicate<RecordingRun> stop) {
    this.stop = stop;
  }

  long[] last() {
    return solutions.get(solutions.size() - 1);
  }

  @Override
  public boolean shouldStop() {
    return stop.test(this);
  }

  @Override
  public double secondsLeft() {
    return 600;
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public long seed() {
    return 0;
  }

  @Override
  public void solution(long[] values) {
    solutions.add(values);
  }

  @Override
  public void bound(double objective) {
    bounds.add(objective);
  }
}
