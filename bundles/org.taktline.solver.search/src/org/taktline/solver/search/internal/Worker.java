package org.taktline.solver.search.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.taktline.solver.loads.Assembly;
import org.taktline.solver.loads.Dominance;
import org.taktline.solver.loads.LoadEnumerator;
import org.taktline.solver.search.internal.Answer.Verdict;

/**
 * Runs passes on one thread, and keeps what they can reuse. Whatever takes quadratic time or more
 * is prepared only once a question has cost about as much, so that easy lines never pay for it.
 */
final class Worker {
  private static final int KEPT_CYCLES = 6;
  private static final int KEPT_QUESTIONS = 8;
  private static final int PAIRS_PER_STEP = 8;
  private static final int STEPS_PER_PAIR_BEFORE_LP = 10;

  private final Assembly line;
  private final long pairs;
  private final Memory memory;
  private final Knapsack knapsack = new Knapsack(PackingLp.MAX_CAPACITY);
  private final Map<Long, Packing> packings = new LinkedHashMap<>(16, 1, true);
  private final Map<Prepared, Windows> windows = new LinkedHashMap<>(16, 1, true);
  private final Map<Side, LoadEnumerator> longestFirst = new EnumMap<>(Side.class);
  private final Map<Side, Dominance> dominance = new EnumMap<>(Side.class);
  private BooleanSupplier stop = () -> false;
  private long steps;

  private record Prepared(Question question, boolean thorough) {}

  Worker(Assembly line) {
    this.line = line;
    pairs = (long) line.size() * line.size();
    memory = new Memory(line.size());
  }

  Answer run(Pass wanted, long maxBytes, BooleanSupplier stopNow) {
    stop = stopNow;
    memory.limitTo(maxBytes);
    int width = Math.min(wanted.width(), memory.maxWidth(wanted));
    Pass pass =
        new Pass(wanted.question(), wanted.plan(), width, wanted.proofOnly(), wanted.effortSoFar());
    long before = steps;
    steps += 4L * line.size();
    Answer answer = answer(pass);
    long spent = steps - before + answer.steps();
    steps += answer.steps();
    if (answer.verdict() == Verdict.OPEN && width < wanted.width()) {
      return Answer.without(Verdict.OUT_OF_ROOM, answer.exactDepth(), spent);
    }
    return answer.costing(spent);
  }

  private Answer answer(Pass pass) {
    Question question = pass.question();
    Packing packing = recall(packings, question.cycle(), KEPT_CYCLES, () -> pack(question.cycle()));
    long packingSteps = packing.steps();
    if (packing.bound() <= question.stations()
        && pass.effortSoFar() >= STEPS_PER_PAIR_BEFORE_LP * pairs) {
      packing.deepen(knapsack);
    }
    Answer answer = Answer.without(Verdict.IMPOSSIBLE, 0, 0);
    if (packing.bound() <= question.stations()) {
      Prepared key =
          new Prepared(
              question, line.zoning().hasPins() || pass.effortSoFar() >= pairs / PAIRS_PER_STEP);
      Windows reach = recall(windows, key, KEPT_QUESTIONS, () -> findWindows(key));
      if (reach.holdTheWork()) {
        answer = new Beam(line, pass, packing, reach, memory, stop).run(ends(pass, reach));
      }
    }
    steps += packing.steps() - packingSteps;
    return answer;
  }

  private Packing pack(long cycle) {
    steps += 20L * line.size();
    return new Packing(line, cycle, () -> stop.getAsBoolean());
  }

  private Windows findWindows(Prepared key) {
    steps +=
        20L * line.size()
            + (key.thorough && line.graph().hasClosure() ? pairs / PAIRS_PER_STEP : 0);
    return new Windows(line, key.question.cycle(), key.question.stations(), key.thorough);
  }

  private List<End> ends(Pass pass, Windows reach) {
    List<End> ends = new ArrayList<>();
    for (Side side : pass.plan().course().sides) {
      LoadEnumerator loads =
          line.zoning().hasPins() && !pass.proofOnly()
              ? new LoadEnumerator(
                  side.of(line.graph()), line.zoning(), reach.urgentFirst(side), line.workloads())
              : longestFirst.computeIfAbsent(
                  side,
                  key ->
                      new LoadEnumerator(side.of(line.graph()), line.zoning(), line.workloads()));
      loads.keepMaximalOnly();
      loads.stopWhen(stop);
      if (line.workloads().length == 1
          && Math.max(steps, pass.effortSoFar()) >= pairs / PAIRS_PER_STEP) {
        loads.dropDominated(
            dominance.computeIfAbsent(
                side, key -> Dominance.of(side.of(line.graph()), line.zoning(), line.times())));
      }
      ends.add(new End(side, loads, reach));
    }
    return ends;
  }

  /** Returns the value of a key, and forgets the one that was used longest ago if need be. */
  private static <K, V> V recall(Map<K, V> cache, K key, int limit, Supplier<V> maker) {
    V value = cache.computeIfAbsent(key, absent -> maker.get());
    if (cache.size() > limit) {
      cache.remove(cache.keySet().iterator().next());
    }
    return value;
  }
}
