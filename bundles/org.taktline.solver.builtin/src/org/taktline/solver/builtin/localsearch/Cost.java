package org.taktline.solver.builtin.localsearch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.support.EmptyStations;

/**
 * The running cost of a {@link Solution}: the ticks by which people exceed a cycle time, plus a sum
 * of {@link CostTerm}s. A move is rated by measuring anew only the people whom it concerns.
 */
final class Cost {
  private static final int[] ROBOT_LEVELS = {0};

  final Solution solution;

  private final SearchInstance instance;
  private final Staff staff;
  private final double cycle;
  private final CostTerm.Use[] uses;
  private final Person[] people;

  /** By person: what a tick of overload costs beyond 1. */
  private final double[] surcharges;

  /** By term: the sum over the people and the whole value, as they are and with the staged move. */
  private final double[] sums;

  private final double[] values;
  private final double[] stagedSums;
  private final double[] stagedValues;

  /** The people whom the staged move concerns, and how they were before it. */
  private final int[] concerned = new int[Move.CAPACITY];

  private final Person[] spares = new Person[Move.CAPACITY];
  private int concernedCount;
  private double overload;
  private int overloaded;

  Cost(Solution solution, long cycle, List<CostTerm.Use> terms) {
    this.solution = solution;
    this.cycle = cycle;
    instance = solution.instance;
    staff = solution.staff;
    uses = terms.toArray(CostTerm.Use[]::new);
    sums = new double[uses.length];
    values = new double[uses.length];
    stagedSums = new double[uses.length];
    stagedValues = new double[uses.length];
    people = new Person[staff.operators + solution.stations()];
    surcharges = new double[people.length];
    Arrays.setAll(spares, index -> new Person(solution.sums[0].length, uses.length));
    Arrays.setAll(people, number -> new Person(solution.sums[0].length, uses.length));
    for (int number = 0; number < people.length; number++) {
      if (number < staff.operators || !staff.isServedByOperator(number - staff.operators)) {
        rate(number, people[number]);
        count(people[number], 1);
        for (int term = 0; term < uses.length; term++) {
          sums[term] += people[number].values[term];
        }
      }
    }
    Arrays.setAll(values, term -> sums[term] + uses[term].term().ofLine(people, solution));
  }

  /** What tells the best solution. */
  double value() {
    return ranked(overload, values);
  }

  /** The part of that value which is due to the person at a station. */
  double shareOf(int station) {
    Person person = people[staff.personAt[station]];
    return ranked(person.overload, person.values);
  }

  private double ranked(double ticks, double[] byTerm) {
    double value = ticks;
    for (int term = 0; term < uses.length; term++) {
      value += uses[term].ranking() * byTerm[term];
    }
    return value;
  }

  boolean isFeasible() {
    return overloaded == 0;
  }

  boolean isOverloaded(int station) {
    return people[staff.personAt[station]].overload > 0;
  }

  /** The real cycle time. */
  long slowest() {
    double slowest = 0;
    for (Person person : people) {
      slowest = Math.max(slowest, person.time);
      for (int product = 1; product < instance.workloads; product++) {
        slowest = Math.max(slowest, person.sums[person.level * instance.workloads + product]);
      }
    }
    return (long) slowest;
  }

  /** The balance, with the levels that the people have been given. */
  Candidate toCandidate() {
    int[] levels = IntStream.of(staff.personAt).map(number -> people[number].level).toArray();
    Candidate placed = solution.toCandidate();
    return EmptyStations.close(
        instance.problem,
        instance.problem.has(Feature.WORKERS) ? placed.withWorkers(levels) : placed);
  }

  /**
   * Makes overload dearer where it is, and lets it get cheaper elsewhere, so that it does not
   * settle in one place: the breakout method of Morris (1993).
   */
  void raiseSurcharges(double step, double kept) {
    for (int number = 0; number < people.length; number++) {
      surcharges[number] = surcharges[number] * kept + (people[number].overload > 0 ? step : 0);
    }
  }

  /** Stages a move, and gives what it adds to the cost; infinity if it breaks a ceiling. */
  double stage(Move move) {
    solution.stage(move);
    concernedCount = 0;
    for (int term = 0; term < uses.length; term++) {
      stagedSums[term] = sums[term];
    }
    double change = 0;
    for (int index = 0; index < solution.touchedCount; index++) {
      change += renew(staff.personAt[solution.touched[index]]);
    }
    for (int index = 0; index < move.handovers; index++) {
      change += renew(move.operators[index]) + renew(staff.personAt[move.stations[index]]);
    }
    for (int term = 0; term < uses.length; term++) {
      double value = stagedSums[term] + uses[term].term().ofLine(people, solution);
      boolean breaks = value > uses[term].ceiling() && value > values[term];
      change += breaks ? Double.POSITIVE_INFINITY : uses[term].steering() * (value - values[term]);
      stagedValues[term] = value;
    }
    return change;
  }

  /** Measures a person anew, unless that is done, and gives the change in the cost of overload. */
  private double renew(int number) {
    for (int index = 0; index < concernedCount; index++) {
      if (concerned[index] == number) {
        return 0;
      }
    }
    Person before = people[number];
    Person after = spares[concernedCount];
    rate(number, after);
    people[number] = after;
    spares[concernedCount] = before;
    concerned[concernedCount++] = number;
    for (int term = 0; term < uses.length; term++) {
      stagedSums[term] += after.values[term] - before.values[term];
    }
    return (after.overload - before.overload) * (1 + surcharges[number]);
  }

  private void rate(int number, Person person) {
    staff.measure(number, person);
    person.overload = Double.POSITIVE_INFINITY;
    int[] levels = person.robot ? ROBOT_LEVELS : instance.levels;
    for (int index = 0; index < levels.length && person.overload > 0; index++) {
      int mean = levels[index] * instance.workloads;
      double time = person.sums[mean] + person.walking;
      double excess = time > cycle ? time - cycle : 0;
      for (int kind = mean + 1; kind < mean + instance.workloads; kind++) {
        excess += person.sums[kind] > cycle ? person.sums[kind] - cycle : 0;
      }
      if (excess < person.overload) {
        person.level = levels[index];
        person.time = time;
        person.overload = excess;
      }
    }
    for (int term = 0; term < uses.length; term++) {
      person.values[term] = uses[term].term().of(person);
    }
  }

  void undo(Move move) {
    solution.undo(move);
    for (int index = 0; index < concernedCount; index++) {
      Person staged = people[concerned[index]];
      people[concerned[index]] = spares[index];
      spares[index] = staged;
    }
  }

  void commit(Move move) {
    solution.commit(move);
    for (int index = 0; index < concernedCount; index++) {
      count(spares[index], -1);
      count(people[concerned[index]], 1);
    }
    for (int term = 0; term < uses.length; term++) {
      sums[term] = stagedSums[term];
      values[term] = stagedValues[term];
    }
  }

  private void count(Person person, int sign) {
    overload += sign * person.overload;
    overloaded += person.overload > 0 ? sign : 0;
  }
}
