package org.taktline.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Target;
import org.taktline.core.support.Wording;

/**
 * Explains why a line has no balance. It drops restrictions, many at a time and then one by one,
 * for as long as the line stays provably infeasible. What is left conflicts; given time, none of it
 * is spare.
 */
public final class Conflicts {
  private enum Kind {
    PIN,
    TOGETHER,
    APART
  }

  /** One task's pin, or its place in a group. */
  private record Rule(Kind kind, String label, int task) {}

  private final Problem problem;
  private final Predicate<Problem> provenInfeasible;
  private final BooleanSupplier outOfTime;

  /** Takes an infeasible problem, and a test that may give up by answering false. */
  public Conflicts(
      Problem problem, Predicate<Problem> provenInfeasible, BooleanSupplier outOfTime) {
    this.problem = problem;
    this.provenInfeasible = provenInfeasible;
    this.outOfTime = outOfTime;
  }

  /** The reason, in the user's words. */
  public String reason() {
    return InfeasibilityChecks.unfitTask(problem).orElseGet(() -> describe(shrink(allRules())));
  }

  private List<Rule> allRules() {
    Restrictions restrictions = problem.restrictions();
    List<Rule> rules = new ArrayList<>();
    restrictions.pins().keySet().forEach(task -> rules.add(new Rule(Kind.PIN, "", task)));
    addMembers(rules, Kind.TOGETHER, restrictions.together());
    addMembers(rules, Kind.APART, restrictions.apart());
    return rules;
  }

  private static void addMembers(List<Rule> rules, Kind kind, List<Restrictions.Group> groups) {
    for (Restrictions.Group group : groups) {
      Arrays.stream(group.tasks()).forEach(task -> rules.add(new Rule(kind, group.label(), task)));
    }
  }

  private List<Rule> shrink(List<Rule> all) {
    List<Rule> kept = all;
    for (int chunk = all.size(); chunk > 0; chunk = chunk == 1 ? 0 : (chunk + 1) / 2) {
      int from = 0;
      while (from < kept.size() && !outOfTime.getAsBoolean()) {
        List<Rule> fewer = new ArrayList<>(kept);
        fewer.subList(from, Math.min(from + chunk, fewer.size())).clear();
        if (provenInfeasible.test(problem.toBuilder().restrictions(restrictions(fewer)).build())) {
          kept = fewer;
        } else {
          from += chunk;
        }
      }
    }
    return kept;
  }

  private Restrictions restrictions(List<Rule> rules) {
    Map<Integer, StationSet> pins =
        rules.stream()
            .filter(rule -> rule.kind() == Kind.PIN)
            .collect(
                Collectors.toMap(Rule::task, rule -> problem.restrictions().stations(rule.task())));
    return new Restrictions(pins, groups(rules, Kind.TOGETHER), groups(rules, Kind.APART));
  }

  private static List<Restrictions.Group> groups(List<Rule> rules, Kind kind) {
    Map<String, List<Rule>> byLabel =
        rules.stream()
            .filter(rule -> rule.kind() == kind)
            .collect(Collectors.groupingBy(Rule::label, LinkedHashMap::new, Collectors.toList()));
    List<Restrictions.Group> groups = new ArrayList<>();
    byLabel.forEach(
        (label, members) ->
            groups.add(
                new Restrictions.Group(label, members.stream().mapToInt(Rule::task).toArray())));
    return groups;
  }

  private String describe(List<Rule> conflict) {
    if (conflict.isEmpty()) {
      return "no balance exists" + limits() + workShortage();
    }
    Restrictions rules = restrictions(conflict);
    List<String> parts = new ArrayList<>();
    rules
        .pins()
        .forEach(
            (task, allowed) ->
                parts.add("task " + problem.taskId(task) + " " + Wording.pin(allowed)));
    rules.together().forEach(group -> parts.add(describe(group, "together")));
    rules.apart().forEach(group -> parts.add(describe(group, "apart")));
    return "no balance%s keeps both the precedences and these restrictions: %s"
        .formatted(limits(), Wording.clauses(parts));
  }

  private String describe(Restrictions.Group group, String kind) {
    List<Integer> tasks = Arrays.stream(group.tasks()).boxed().toList();
    return "%s must be %s (%s)".formatted(Wording.tasks(problem, tasks), kind, group.label());
  }

  private String limits() {
    Target target = problem.target();
    StringBuilder text = new StringBuilder();
    if (target.maxStations() != Target.ANY_STATIONS) {
      text.append(" on ").append(Wording.count(target.maxStations(), "station"));
    }
    problem
        .operators()
        .filter(operators -> operators.limit() < target.maxStations())
        .ifPresent(
            operators ->
                text.append(" with ").append(Wording.count(operators.limit(), "operator")));
    if (target.hasCycle()) {
      text.append(" at a cycle time of ").append(problem.tick().format(problem.exactCycle()));
    }
    return text.toString();
  }

  private String workShortage() {
    long needed =
        new SimpleBounds(problem.toBuilder().restrictions(Restrictions.NONE).build()).stations();
    return needed > problem.target().maxStations()
        ? ": the work needs at least " + needed + " stations"
        : "";
  }
}
