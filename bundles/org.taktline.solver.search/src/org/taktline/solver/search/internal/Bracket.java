package org.taktline.solver.search.internal;

import java.util.Optional;
import java.util.function.LongFunction;
import org.taktline.solver.loads.Assembly;
import org.taktline.solver.search.internal.Answer.Verdict;

/**
 * Closes in on the least value, a cycle time or a station count, at which a balance exists. It asks
 * at both ends of the open range: at the top for a better balance, at the bottom for a better
 * bound. Each end strides further while its questions are answered, and steps back when one is
 * hard. Callers synchronize, except for {@link Job#isSettled}.
 */
final class Bracket {
  /** A question is given at least this many passes before its end steps back. */
  private static final int PATIENCE = 4;

  /** The mender's effort over that of the passes on the whole line, and the same while it leads. */
  private static final double MENDER_SHARE = 0.35;

  private static final double MENDER_SHARE_AHEAD = 6 * MENDER_SHARE;

  /** A stretch is short, so its pass may be this many times as wide as one on the whole line. */
  private static final int MENDER_WIDTHS = 4;

  private final LongFunction<Question> questions;
  private final boolean overStations;
  private final Edge top;
  private final Edge bottom;
  private final Mender mender;

  /** No lower value has a balance. */
  private volatile long low;

  /** No higher value is of interest. */
  private volatile long high;

  /** Whether the latest balance came from the mender, which then gets more of the effort. */
  private boolean mending;

  private double mendingCredit;

  /** One end of the range. */
  private static final class Edge {
    private final Inquiry inquiry;
    private long stride = 1;
    private long value = -1;
    private long steps;

    private Edge(Planner planner) {
      inquiry = new Inquiry(planner);
    }
  }

  private Bracket(
      LongFunction<Question> questions,
      boolean overStations,
      long low,
      long high,
      Assembly line,
      Planner planner) {
    this.questions = questions;
    this.overStations = overStations;
    this.low = low;
    this.high = high;
    top = new Edge(planner);
    bottom = new Edge(planner);
    mender = new Mender(line, planner);
  }

  /**
   * Seeks the fewest stations. A pass ends as early as it can, so the top starts with no stride.
   */
  static Bracket overStations(long cycle, long low, long high, Assembly line, Planner planner) {
    return new Bracket(count -> new Question(cycle, (int) count), true, low, high, line, planner);
  }

  /** Seeks the shortest cycle. */
  static Bracket overCycles(int stations, long low, long high, Assembly line, Planner planner) {
    Bracket bracket =
        new Bracket(cycle -> new Question(cycle, stations), false, low, high, line, planner);
    bracket.top.stride = Long.MAX_VALUE;
    return bracket;
  }

  long low() {
    return low;
  }

  long steps() {
    return top.steps + bottom.steps + mender.steps();
  }

  boolean isOpen() {
    return low <= high;
  }

  private boolean isOpenAt(long value) {
    return low <= value && value <= high;
  }

  void narrow(long atLeast, long atMost) {
    low = Math.max(low, atLeast);
    high = Math.min(high, atMost);
  }

  Job next() {
    boolean stalled = mending || top.inquiry.passes() >= PATIENCE;
    if (stalled && mender.hasWork() && mender.steps() < mendingCredit) {
      return mender.next(
          questions.apply(high), MENDER_WIDTHS * top.inquiry.width(), () -> mending = true);
    }
    Edge edge = nextEdge();
    long value = edge.value;
    Pass pass = edge.inquiry.next(questions.apply(value));
    return new Job(
        pass, Optional.empty(), () -> !isOpenAt(value), answer -> learn(edge, value, pass, answer));
  }

  private Edge nextEdge() {
    // Over stations, a proof at the top settles all; the bottom matters less the wider the gap.
    double bottomCost = overStations ? 2.0 * (high - low) : 1.5;
    boolean atBottom =
        overStations
            ? top.steps > bottomCost * bottom.steps
            : top.steps >= bottomCost * bottom.steps;
    Edge edge = atBottom && low < high ? bottom : top;
    if (low == high && bottom.value == low && top.value != low) {
      edge = bottom;
    }
    Inquiry inquiry = edge.inquiry;
    boolean stuck = inquiry.passes() >= PATIENCE && inquiry.steps() > edge.steps / 8;
    if (!isOpenAt(edge.value) || stuck && edge.stride > 1) {
      edge.stride = isOpenAt(edge.value) ? (edge.stride + 3) / 4 : edge.stride;
      aim(edge);
    }
    return edge;
  }

  private void learn(Edge edge, long value, Pass pass, Answer answer) {
    mendingCredit += answer.steps() * (mending ? MENDER_SHARE_AHEAD : MENDER_SHARE);
    edge.steps += answer.steps();
    edge.inquiry.learn(pass, answer);
    if (answer.verdict() == Verdict.IMPOSSIBLE) {
      narrow(value + 1, high);
      edge.stride = edge == bottom ? edge.stride * (overStations ? 2 : 4) : (edge.stride + 1) / 2;
    } else if (answer.verdict() == Verdict.BALANCE) {
      if (value <= high) {
        mender.startFrom(answer.stations());
        mending = false;
      }
      narrow(low, value - 1);
      edge.stride = edge == top && !overStations ? edge.stride * 2 : 1;
    }
  }

  private void aim(Edge edge) {
    edge.stride = Math.min(edge.stride, (high - low) / 2 + 1);
    edge.value = edge == top ? high + 1 - edge.stride : low - 1 + edge.stride;
  }
}
