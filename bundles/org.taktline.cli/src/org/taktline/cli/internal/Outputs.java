package org.taktline.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taktline.cli.internal.text.TextReport;
import org.taktline.io.Export;
import org.taktline.io.Format;
import org.taktline.io.Writers;
import org.taktline.io.support.Inputs;
import org.taktline.io.support.OutputFile;
import org.taktline.model.Fault;
import org.taktline.model.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Where the result of {@code solve}, {@code evaluate} or {@code convert} goes. */
final class Outputs {
  private final ParseResult parsed;
  private final Terminal terminal;
  private final Map<Path, Format> files = new LinkedHashMap<>();

  /** Checks the files at once, so that a slip does not show only after a long solve. */
  Outputs(ParseResult parsed, Terminal terminal, boolean withBalances) throws InputException {
    this.parsed = parsed;
    this.terminal = terminal;
    Inputs inputs = Inputs.of(inputs());
    for (String name : Specs.values(parsed, "-o")) {
      Path file = Path.of(name);
      Format format = Writers.formatOf(file, withBalances);
      OutputFile.checkPlace(file, inputs.updatableBy(format, withBalances));
      files.put(file, format);
    }
  }

  static void describe(CommandSpec spec) {
    spec.addOption(Specs.flag("--json", "Print the result as JSON."));
    spec.addOption(
        Specs.repeated(
            "FILE",
            "Also write a file, in the format of its extension; may repeat.",
            "-o",
            "--output"));
  }

  private List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(List.of(Specs.path(parsed)));
    Option.in(parsed)
        .forEach(
            (option, value) -> {
              if (option.isFile()) {
                inputs.add(Path.of(value));
              }
            });
    Specs.values(parsed, "--balance").forEach(name -> inputs.add(Path.of(name)));
    return inputs;
  }

  boolean hasFiles() {
    return !files.isEmpty();
  }

  boolean savesBalance() {
    return files.values().stream().anyMatch(format -> format.id().equals("balance"));
  }

  /** Prints the balances and writes the files. */
  void deliver(Export export) throws InputException {
    export.balances().stream()
        .flatMap(balance -> balance.getNotes().stream())
        .distinct()
        .forEach(terminal::warn);
    if (parsed.hasMatchedOption("--json")) {
      Writers.write(export, terminal.out(), Writers.formatOf(Path.of("result.json"), true));
    } else {
      terminal.out().print(TextReport.of(export.balances(), terminal.isUnicode()));
    }
    terminal.out().flush();
    write(export);
  }

  /** Writes every file that can be written, and then reports those that could not. */
  void write(Export export) throws InputException {
    List<Fault> faults = new ArrayList<>();
    for (Map.Entry<Path, Format> file : files.entrySet()) {
      try {
        Writers.write(export.keeping(inputs()), file.getKey(), file.getValue())
            .forEach(terminal::warn);
      } catch (InputException e) {
        faults.addAll(e.faults());
      }
    }
    InputException.throwIfAny(faults);
  }
}
