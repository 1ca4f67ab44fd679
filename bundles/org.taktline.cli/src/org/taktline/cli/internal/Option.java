package org.taktline.cli.internal;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The options that describe a job. Each is also a column of a jobs file. They are a table, and not
 * annotations, so that both can use it and so that starting needs no reflection.
 */
public enum Option {
  GOAL(Group.GOAL, "NAME", "Start from this goal of the file (default: its first)."),
  GOAL_NAME(
      Group.GOAL, "NAME", "Call the goal this, in reports and in the files that are written."),
  CYCLE(Group.GOAL, "C", "The cycle time; alone, it seeks the fewest stations."),
  STATIONS(
      Group.GOAL,
      "M|A..B",
      "The stations; alone, it seeks the shortest cycle, or in a range the best efficiency."),
  SHIFT(Group.GOAL, "T", "The working time of a shift, which gives the capacity."),
  DEMAND(Group.GOAL, "U", "The units wanted in a shift; the cycle time is T / U."),
  SMOOTH(Group.GOAL, "", "Then even out the loads."),
  SMOOTH_POWER(Group.GOAL, "P", "The power of the idle times in the smoothness (default: 2)."),
  ALLOWANCE(Group.GOAL, "SHARE", "Also show the figures with this idle allowance, such as 0.2."),
  STOPS(Group.GOAL, "TIMES", "The time lost to unplanned stops in each recorded shift: 12,30,5."),
  DIVIDE(
      Group.DIVISION,
      "D",
      "Give each task above the median two parts, or three above D times the median."),
  PENALTY(
      Group.DIVISION, "F", "The time added to a part that has no penalty of its own (default: 1)."),
  IGNORE_PARTS(Group.DIVISION, "", "Keep all tasks whole."),
  WORKERS(Group.WORKERS, "COSTS", "The cost of each level, most skilled first: 100,70,49."),
  SLOWDOWN(Group.WORKERS, "F", "How much slower each level is than the one before (default: 1)."),
  IGNORE_WORKERS(Group.WORKERS, "", "Leave the file's worker levels out."),
  MIX(Group.OPERATORS, "DEMANDS", "The demand for each product: A=85,B=15."),
  EACH_PRODUCT(Group.OPERATORS, "", "Make every product's own loads fit the cycle."),
  WALK(Group.OPERATORS, "FILE", "The table of walking times between stations."),
  WALK_RULE(Group.OPERATORS, "pairs|tour", "How walking is counted (default: pairs)."),
  OPERATORS(
      Group.OPERATORS, "N|A..B", "The most operators; a range gives one balance for each count."),
  ROBOT(Group.OPERATORS, "STATIONS", "The stations that run themselves."),
  IGNORE_WALKS(Group.OPERATORS, "", "Leave the file's walking times out."),
  RECOURSE(
      Group.UNCERTAINTY,
      "Q",
      "How many times slower the relief worker is who finishes what overflows."),
  CV(Group.UNCERTAINTY, "F", "The deviation as a share of the time, for tasks without sd."),
  DISTRIBUTION(
      Group.UNCERTAINTY,
      "normal|six-point",
      "How times vary (default: the scenarios, or else normal)."),
  SCENARIOS(Group.UNCERTAINTY, "FILE", "The table of equally likely task times."),
  SAA(Group.UNCERTAINTY, "R,N,E", "Solve R samples of N scenarios, and judge the best on E more."),
  SOLVER(Group.RUN, "ID", "The solver (default: auto); see 'taktline solvers'."),
  SET(Group.RUN, "KEY=VALUE", "A setting of the solver; may repeat."),
  TIME_LIMIT(Group.RUN, "SECONDS", "The most time to solve for (default: 60)."),
  THREADS(Group.RUN, "N", "The most threads (default: all cores)."),
  SEED(Group.RUN, "N", "The seed of all random choices (default: 0)."),
  SHEET(Group.INPUT, "NAME", "The workbook's sheet with the tasks, by name or number."),
  COLUMNS(
      Group.INPUT, "ROLES", "What columns hold, such as task=Nr,time=C,ignore=Old; may repeat."),
  ENCODING(Group.INPUT, "NAME", "The encoding of text files, such as windows-1250."),
  DECIMAL(Group.INPUT, "point|comma", "The decimal mark, where 1,234 could be either."),
  NAME(Group.INPUT, "TEXT", "The line's name (default: the stored one, or the file's)."),
  UNIT(Group.INPUT, "TEXT", "The unit that the times are in, as a label.");

  /** The headings of the help. */
  enum Group {
    GOAL("Goal"),
    DIVISION("Task division"),
    WORKERS("Worker levels"),
    OPERATORS("Products and operators"),
    UNCERTAINTY("Uncertain times"),
    RUN("Run"),
    INPUT("Reading the file");

    private final String heading;

    Group(String heading) {
      this.heading = heading;
    }

    String heading() {
      return heading;
    }
  }

  private final Group group;
  private final String value;
  private final String description;

  Option(Group group, String value, String description) {
    this.group = group;
    this.value = value;
    this.description = description;
  }

  /** Returns the name without its dashes. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Tells whether the value is the path of a file. */
  public boolean isFile() {
    return value.equals("FILE");
  }

  Group group() {
    return group;
  }

  OptionSpec spec() {
    String flag = "--" + label();
    if (value.isEmpty()) {
      return Specs.flag(flag, description);
    }
    return this == SET || this == COLUMNS
        ? Specs.repeated(value, description, flag)
        : Specs.value(flag, value, description);
  }

  /** Returns the options that a command line gives. */
  public static Map<Option, String> in(ParseResult parsed) {
    Map<Option, String> given = new EnumMap<>(Option.class);
    for (Option option : values()) {
      OptionSpec matched = parsed.matchedOption("--" + option.label());
      if (matched != null) {
        given.put(
            option,
            option.value.isEmpty()
                ? String.valueOf((Object) matched.getValue())
                : String.join(option == SET ? ";" : ",", matched.originalStringValues()));
      }
    }
    return given;
  }
}
