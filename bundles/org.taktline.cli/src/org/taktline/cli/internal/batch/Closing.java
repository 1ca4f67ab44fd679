package org.taktline.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.taktline.cli.internal.Exit;
import org.taktline.cli.internal.Specs;
import org.taktline.cli.internal.Terminal;
import org.taktline.io.support.Inputs;
import org.taktline.io.support.OutputFile;
import org.taktline.model.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Ends a batch or a merge: the summary, the index, JUnit XML, and the exit status. */
final class Closing {
  private final Set<Failure> failOn;
  private final Optional<Path> junit;
  private final Terminal terminal;

  Closing(ParseResult parsed, Terminal terminal) throws InputException {
    this.terminal = terminal;
    failOn = Failure.parse(Specs.values(parsed, "--fail-on"));
    junit = Specs.last(parsed, "--junit").filter(name -> !name.isEmpty()).map(Path::of);
  }

  static void describe(CommandSpec spec) {
    spec.addOption(
        Specs.value("--junit", "FILE", "Also write JUnit XML, with a test for each job."));
    spec.addOption(
        Specs.repeated(
            "OUTCOMES",
            "Exit with 1 if a job is infeasible, unknown, misses its takt or is unproven: infeasible,unknown,takt,unproven.",
            "--fail-on"));
  }

  Optional<Path> junit() {
    return junit;
  }

  /** Refuses, before any work is done, an overview that could not or must not be written. */
  void check(OutputFolder out, String ownSummary) throws InputException {
    List<Path> overview =
        Stream.of(Summary.FILE, IndexPage.FILE, ownSummary).map(out::resolve).toList();
    for (Path file : overview) {
      out.inputs().protectFrom(file, "choose another --out");
    }
    if (junit.isPresent()) {
      OutputFile.checkPlace(junit.get(), out.inputs());
      if (Inputs.of(overview).at(junit.get()).isPresent()) {
        throw new InputException(
            "--junit", junit.get() + " is taken by the batch itself; choose another name");
      }
    }
  }

  /** Writes the folder's overview of all results, and judges this run's own. */
  int close(String title, List<Result> all, List<Result> own, OutputFolder out)
      throws InputException {
    out.publish(Summary.FILE, stream -> Summary.write(all, stream));
    out.publish(IndexPage.FILE, stream -> stream.write(IndexPage.of(title, all).getBytes(UTF_8)));
    if (junit.isPresent()) {
      OutputFile.write(
          junit.get(), out.inputs(), stream -> JunitReport.write(title, own, failOn, stream));
    }
    int status = Exit.OK;
    for (Result result : own) {
      Optional<String> failure = Failure.of(result, failOn);
      failure.ifPresent(why -> terminal.error("job " + result.get("name") + ": " + why));
      int ofJob =
          result.status().equals(Result.FAULT)
              ? Exit.FAULT
              : !result.ran() ? Exit.BAD_INPUT : failure.isPresent() ? Exit.NO_BALANCE : Exit.OK;
      status = Math.max(status, ofJob);
    }
    terminal
        .out()
        .println(
            Summary.tally(own)
                + ". See "
                + out.resolve(IndexPage.FILE)
                + " and "
                + Summary.FILE
                + ".");
    return status;
  }
}
