package org.taktline.solver.heuristics.local;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A cost that adds up over the stations, and depends at each only on sums over its tasks: of the
 * times by product, level or scenario, of variances, or of ones to count them.
 */
public abstract class StationCost implements Cost {
  private final double[][] amounts;
  private final double[] trialFrom;
  private final double[] trialTo;
  private double[][] sums = {};
  private double[] costs = {};
  private boolean[] unfit = {};
  private int unfitCount;
  private double value;

  /** Takes the amounts by kind and then by merged task. */
  protected StationCost(double[]... amountsByKind) {
    amounts = new double[amountsByKind[0].length][amountsByKind.length];
    for (int kind = 0; kind < amountsByKind.length; kind++) {
      for (int task = 0; task < amounts.length; task++) {
        amounts[task][kind] = amountsByKind[kind][task];
      }
    }
    trialFrom = new double[amountsByKind.length];
    trialTo = new double[amountsByKind.length];
  }

  /** The same for whole amounts, whose sums stay exact. Those of others drift by rounding. */
  protected StationCost(long[]... amountsByKind) {
    this(
        Stream.of(amountsByKind)
            .map(kind -> Arrays.stream(kind).asDoubleStream().toArray())
            .toArray(double[][]::new));
  }

  /** The cost of a station with these sums, by kind: finite, and 0 or more. */
  protected abstract double costOf(int station, double[] stationSums);

  /** Whether a station with these sums is allowed. Its cost should hold a penalty if not. */
  protected boolean fits(int station, double[] stationSums) {
    return true;
  }

  /** A station's sums as they are, by kind. Callers must not change them. */
  public final double[] sumsAt(int station) {
    return sums[station];
  }

  @Override
  public final void reset(Placement placement) {
    sums = new double[placement.stations()][trialTo.length];
    costs = new double[sums.length];
    unfit = new boolean[sums.length];
    unfitCount = 0;
    value = 0;
    for (int task = 0; task < amounts.length; task++) {
      for (int kind = 0; kind < trialTo.length; kind++) {
        sums[placement.stationOf(task)][kind] += amounts[task][kind];
      }
    }
    for (int station = 0; station < sums.length; station++) {
      refresh(station);
    }
  }

  @Override
  public final double value() {
    return value;
  }

  @Override
  public final double shareOf(int station) {
    return costs[station];
  }

  @Override
  public final boolean isFeasible() {
    return unfitCount == 0;
  }

  @Override
  public final double change(Move move) {
    transfer(move, trialFrom, trialTo);
    return costOf(move.from, trialFrom)
        + costOf(move.to, trialTo)
        - (costs[move.from] + costs[move.to]);
  }

  @Override
  public final void apply(Move move) {
    transfer(move, sums[move.from], sums[move.to]);
    refresh(move.from);
    refresh(move.to);
  }

  /** Writes the sums that the two stations have after the move. */
  private void transfer(Move move, double[] newFrom, double[] newTo) {
    double[] from = sums[move.from];
    double[] to = sums[move.to];
    for (int index = 0; index < move.size; index++) {
      double[] moved = amounts[move.tasks[index]];
      double sign = index < move.going ? 1 : -1;
      for (int kind = 0; kind < moved.length; kind++) {
        newFrom[kind] = from[kind] - sign * moved[kind];
        newTo[kind] = to[kind] + sign * moved[kind];
      }
      from = newFrom;
      to = newTo;
    }
  }

  private void refresh(int station) {
    double cost = costOf(station, sums[station]);
    value += cost - costs[station];
    costs[station] = cost;
    unfitCount -= unfit[station] ? 1 : 0;
    unfit[station] = !fits(station, sums[station]);
    unfitCount += unfit[station] ? 1 : 0;
  }
}
