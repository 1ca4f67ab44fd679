package org.taktline.cli.internal;

import java.io.IOException;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.taktline.cli.internal.text.TextTable;
import org.taktline.core.SolverEntry;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.io.support.Json;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code taktline solvers}. */
final class SolversCommand implements Subcommand {
  private static final int WIDTH = 100;

  @Override
  public void describe(CommandSpec spec, boolean forHelp) {
    spec.addOption(Specs.flag("--json", "Print the list as JSON."));
  }

  @Override
  public int run(ParseResult parsed, Terminal terminal, Interruption interruption)
      throws InputException {
    if (parsed.hasMatchedOption("--json")) {
      try {
        Json.write(Solvers.all().stream().map(SolversCommand::facts).toList(), terminal.out());
      } catch (IOException e) {
        throw new InputException("standard output", Words.cause(e));
      }
    } else {
      Solvers.all().forEach(solver -> print(solver, terminal.out()));
    }
    return Exit.OK;
  }

  private static void print(SolverEntry solver, PrintStream out) {
    out.println(solver.id() + " - " + solver.name() + " (" + solver.contributor() + ")");
    out.print(TextTable.wrap("  ", solver.description(), WIDTH));
    solver
        .unavailability()
        .ifPresent(why -> out.print(TextTable.wrap("  NOT AVAILABLE: ", why, WIDTH)));
    out.print(
        TextTable.wrap(
            "  Finds:    ",
            solver.capabilities().objectives().stream()
                .map(Objective::description)
                .collect(Collectors.joining("; ")),
            WIDTH));
    out.print(
        TextTable.wrap(
            "  Supports: ",
            solver.capabilities().features().stream()
                .map(Feature::description)
                .collect(Collectors.joining("; ")),
            WIDTH));
    new TreeMap<>(solver.options())
        .forEach(
            (key, meaning) -> out.print(TextTable.wrap("  --set " + key + "=  ", meaning, WIDTH)));
    out.println();
  }

  private static Map<String, Object> facts(SolverEntry solver) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("id", solver.id());
    facts.put("name", solver.name());
    facts.put("description", solver.description());
    facts.put("plugin", solver.contributor());
    facts.put("available", solver.unavailability().isEmpty());
    solver.unavailability().ifPresent(why -> facts.put("reason", why));
    facts.put(
        "objectives",
        solver.capabilities().objectives().stream().map(SolversCommand::word).toList());
    facts.put(
        "features", solver.capabilities().features().stream().map(SolversCommand::word).toList());
    facts.put("settings", new TreeMap<>(solver.options()));
    return facts;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
