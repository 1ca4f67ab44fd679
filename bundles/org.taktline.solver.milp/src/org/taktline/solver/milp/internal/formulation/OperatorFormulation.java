package org.taktline.solver.milp.internal.formulation;

import static org.taktline.solver.milp.internal.formulation.Names.name;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Operators;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Target;
import org.taktline.core.verify.Loads;
import org.taktline.solver.milp.Sum;
import org.taktline.solver.milp.Variable;

/**
 * Operators who serve several stations: the shortest cycle, or the fewest operators. It is the
 * truck cab study's model (3)-(25), with an operator's share of a station's load in place of its
 * variables for each task, station and operator.
 *
 * <p>The tie-breaks are stages of their own, not weights. The first compares operators with their
 * mean, which is linear only for a known number of them, so each number is a {@link Case}.
 */
final class OperatorFormulation extends Formulation {
  private final Crew crew;
  private final Optional<Tours> tours;
  private final Optional<Pairs> pairs;
  private final Set<List<Integer>> knownRounds;

  /**
   * Builds the model.
   *
   * @param size the most operators in the first stage; in a later one, their exact number
   * @param knownRounds sets of stations that earlier models sent operators on detours through
   */
  OperatorFormulation(Brief brief, int size, Set<List<Integer>> knownRounds) {
    super(brief, frameOf(brief));
    this.knownRounds = knownRounds;
    Operators operators = problem.operators().orElseThrow();
    crew = new Crew(this, posts(problem), size);
    Walks walks = new Walks(operators, frame.cycle());
    tours = operators.tour() ? Optional.of(new Tours(model, crew, walks)) : Optional.empty();
    pairs =
        !operators.tour() || brief.stage() >= 2
            ? Optional.of(new Pairs(model, crew, walks, brief.stage() > 0 && !operators.tour()))
            : Optional.empty();
    int number = 0;
    for (List<Integer> round : knownRounds) {
      tours.orElseThrow().forbidDetours(number++, round);
    }
    if (brief.stage() > 0) {
      model.equal("all_work", crew.working(), Sum.of(size));
    }
    Sum objective = limitTimes();
    minimise(
        stage ->
            switch (stage) {
              case 0 -> new Criterion(objective);
              case 1 -> operatorSpread();
              case 2 -> new Criterion(pairs.orElseThrow().count());
              default -> stationSpread();
            });
  }

  /** The stations that no robot runs. */
  static int[] posts(Problem problem) {
    StationSet robots = problem.operators().orElseThrow().robots();
    return IntStream.range(0, problem.stationLimit()).filter(k -> !robots.contains(k)).toArray();
  }

  /** The most operators that a balance of interest has. */
  static int mostOperators(Brief brief) {
    Problem problem = brief.problem();
    long most = Math.min(problem.operators().orElseThrow().limit(), posts(problem).length);
    boolean counted = problem.target().objective() == Objective.FEWEST_OPERATORS;
    return (int) Math.max(0, counted ? Math.min(most, brief.ceiling()) : most);
  }

  private static Frame frameOf(Brief brief) {
    Frame frame = Frame.of(brief.problem());
    boolean free = brief.problem().target().objective() == Objective.SHORTEST_CYCLE;
    return free ? frame.withCycleUpTo(brief.ceiling()) : frame;
  }

  /** Keeps stations and operators within the cycle, and returns the objective. */
  private Sum limitTimes() {
    Target target = problem.target();
    boolean given = target.objective() != Objective.SHORTEST_CYCLE;
    Sum cycle =
        given
            ? Sum.of(frame.cycle())
            : Sum.of(model.integer("cycle", brief.floor(), frame.cycle()));
    limitLoads(station -> cycle);
    for (int operator = 0; operator < crew.size(); operator++) {
      Sum available = given ? new Sum().plus(frame.cycle(), crew.works(operator)) : cycle;
      model.atMost(name("time", operator), time(operator), available);
    }
    return switch (target.objective()) {
      case FEWEST_OPERATORS -> crew.working();
      case FEASIBILITY -> Sum.of(target.minStations());
      default -> cycle;
    };
  }

  private Sum time(int operator) {
    Sum walking =
        tours.isPresent() ? tours.get().walking(operator) : pairs.orElseThrow().walking(operator);
    return new Sum().plus(1, crew.work(operator)).plus(1, walking);
  }

  /** The largest distance of an operator's time from the mean. */
  private Criterion operatorSpread() {
    List<Sum> times = IntStream.range(0, crew.size()).mapToObj(this::time).toList();
    Variable spread = model.integer("spread", 0, Math.multiplyExact(crew.size(), frame.cycle()));
    boundDistances("operator", times, operator -> spread);
    return new Criterion(Sum.of(spread), Math.max(1, crew.size()));
  }

  /** The sum of the distances of the posts' loads from their mean. */
  private Criterion stationSpread() {
    int posts = crew.postCount();
    List<Sum> loads = new ArrayList<>();
    List<Variable> distances = new ArrayList<>();
    Sum total = new Sum();
    for (int post = 0; post < posts; post++) {
      loads.add(assignment.load(crew.station(post), problem.workloads().get(0)));
      String name = name("distance", crew.station(post));
      distances.add(model.integer(name, 0, Math.multiplyExact(posts, frame.cycle())));
      total.plus(1, distances.get(post));
    }
    boundDistances("post", loads, distances::get);
    return new Criterion(total, Math.max(1, posts));
  }

  /** Makes each limit at least its value's distance from the mean, times the number of values. */
  private void boundDistances(String stem, List<Sum> values, IntFunction<Variable> limit) {
    Sum all = new Sum();
    Variable[] own = new Variable[values.size()];
    for (int index = 0; index < own.length; index++) {
      own[index] = model.real(name(stem + "_time", index), 0, frame.cycle());
      model.equal(name(stem + "_takes", index), Sum.of(own[index]), values.get(index));
      all.plus(1, own[index]);
    }
    for (int index = 0; index < own.length; index++) {
      Sum above = new Sum().plus(own.length, own[index]).plus(-1, all);
      Sum distance = Sum.of(limit.apply(index));
      model.atMost(name(stem + "_above", index), above, distance);
      model.atMost(name(stem + "_below", index), new Sum().plus(-1, above), distance);
    }
  }

  @Override
  public Candidate decode(long[] values) {
    int[] operatorOfStation = new int[frame.stations()];
    Arrays.fill(operatorOfStation, Candidate.NOBODY);
    for (int post = 0; post < crew.postCount(); post++) {
      operatorOfStation[crew.station(post)] = chosen(crew.servers(post), values);
    }
    return super.decode(values).withOperators(operatorOfStation);
  }

  @Override
  public void hint(Candidate balance) {
    super.hint(balance);
    Loads loads = new Loads(problem, balance);
    List<Integer> inTurn = new ArrayList<>();
    for (int post = 0; post < crew.postCount(); post++) {
      int station = crew.station(post);
      Integer operator = balance.operator(station);
      if (loads.isBusy(station) && !inTurn.contains(operator)) {
        inTurn.add(operator);
      }
      hintChoice(crew.servers(post), loads.isBusy(station) ? inTurn.indexOf(operator) : -1);
    }
  }

  @Override
  public boolean admitsBest() {
    return brief.stage() == 0 && super.admitsBest();
  }

  /** A needless detour can make the operators look more even than they are. */
  @Override
  public boolean refine(long[] values) {
    boolean news = false;
    if (tours.isPresent() && brief.stage() > 0) {
      for (Loads.Round round : new Loads(problem, decode(values)).rounds()) {
        if (tours.get().walking(round.operator()).valueAt(values) > round.walking()) {
          news |= knownRounds.add(Arrays.stream(round.stations()).boxed().toList());
        }
      }
    }
    return news;
  }
}
