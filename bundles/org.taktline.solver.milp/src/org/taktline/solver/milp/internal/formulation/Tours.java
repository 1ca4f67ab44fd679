package org.taktline.solver.milp.internal.formulation;

import static org.taktline.solver.milp.internal.formulation.RowNames.name;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.taktline.solver.milp.LinearModel;
import org.taktline.solver.milp.Sum;
import org.taktline.solver.milp.Variable;

/**
 * Each operator's round trip, as legs between posts. The order variables of Miller, Tucker and
 * Zemlin (1960) rule out any loop that misses the operator's first post, the home.
 */
final class Tours {
  private final LinearModel model;
  private final OperatorAssignment operators;

  private final Sum[] walking;

  /** By post and post: the legs of all operators. */
  private final Map<List<Integer>, Sum> legs = new HashMap<>();

  /** By post: whether it is anybody's home. */
  private final Sum[] homes;

  Tours(LinearModel model, OperatorAssignment operators) {
    this.model = model;
    this.operators = operators;

    homes = sums(operators.postCount());
    walking = sums(operators.size());
    for (int operator = 0; operator < operators.size(); operator++) {
      addLegs(operator);
      addHome(operator);
    }
    addOrder();
  }

  /** The length of the operator's trip, which need not be the shortest. */
  Sum walking(int operator) {
    return walking[operator];
  }

  /** Holds the trip of whoever serves exactly these stations to its shortest length. */
  void forbidDetours(int number, List<Integer> stations) {
    int[] stops = stations.stream().mapToInt(Integer::intValue).toArray();
    long shortest = operators.rules.walking(stops, stops.length);
    long slack = Math.max(0, operators.cycle - shortest);
    for (int operator = 0; operator < operators.size(); operator++) {
      Sum differences = Sum.of(stops.length);
      for (int post = 0; post < operators.postCount(); post++) {
        differences.plus(
            stations.contains(operators.station(post)) ? -1 : 1, operators.serves(operator, post));
      }
      Sum limit = Sum.of(shortest).plus(slack, differences);
      model.atMost(name("no_detour", number, operator), walking[operator], limit);
    }
  }

  /** One leg leaves and one enters each post of the operator. A single post has a leg to itself. */
  private void addLegs(int operator) {
    int posts = operators.postCount();
    Sum[] leaving = sums(posts);
    Sum[] entering = sums(posts);
    for (int from = 0; from < posts; from++) {
      for (int to = 0; to < posts; to++) {
        Variable leg =
            model.binary(name("leg", operator, operators.station(from), operators.station(to)));
        leaving[from].plus(1, leg);
        entering[to].plus(1, leg);
        legs.computeIfAbsent(List.of(from, to), unused -> new Sum()).plus(1, leg);
        walking[operator].plus(operators.walk(from, to), leg);
      }
    }
    for (int post = 0; post < posts; post++) {
      Sum serves = Sum.of(operators.serves(operator, post));
      model.equal(name("leaves", operator, operators.station(post)), leaving[post], serves);
      model.equal(name("enters", operator, operators.station(post)), entering[post], serves);
    }
  }

  private void addHome(int operator) {
    Sum soFar = new Sum();
    for (int post = 0; post < operators.postCount(); post++) {
      String name = name("home", operator, operators.station(post));
      Variable home = model.binary(name);
      Sum serves = Sum.of(operators.serves(operator, post));
      model.atMost(name + "_served", Sum.of(home), serves);
      model.atMost(name + "_first", serves, soFar.plus(1, home));
      homes[post].plus(1, home);
    }
    model.atMost(name("one_home", operator), soFar, Sum.of(1));
  }

  /** Each leg leads to a later place in the order, unless it leads home. */
  private void addOrder() {
    int posts = operators.postCount();
    Variable[] place = new Variable[posts];
    Arrays.setAll(place, post -> model.real(name("place", operators.station(post)), 0, posts - 1));
    for (int from = 0; from < posts; from++) {
      for (int to = 0; to < posts; to++) {
        Sum walked = legs.getOrDefault(List.of(from, to), new Sum());
        int slack = from == to ? 1 : posts;
        Sum limit = Sum.of(place[to]).plus(slack).plus(-slack, walked).plus(slack, homes[to]);
        String name = name("onward", operators.station(from), operators.station(to));
        model.atMost(name, Sum.of(place[from]).plus(1), limit);
      }
    }
  }

  private static Sum[] sums(int count) {
    Sum[] sums = new Sum[count];
    Arrays.setAll(sums, index -> new Sum());
    return sums;
  }
}
