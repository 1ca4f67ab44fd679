package org.taktline.cli.internal.batch;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.cli.internal.Exit;
import org.taktline.cli.internal.Interruption;
import org.taktline.cli.internal.Request;
import org.taktline.io.Format;
import org.taktline.io.Writers;
import org.taktline.io.support.Json;
import org.taktline.io.support.OptionValues;
import org.taktline.io.support.OutputFile;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import org.taktline.model.line.Line;

/** Runs one job, and turns whatever goes wrong into its result. */
final class JobRunner {
  private final Path out;
  private final Ledger ledger;
  private final Interruption interruption;
  private final int parallel;

  JobRunner(Path out, Ledger ledger, Interruption interruption, int parallel) {
    this.out = out;
    this.ledger = ledger;
    this.interruption = interruption;
    this.parallel = parallel;
  }

  /** Returns nothing if the batch is interrupted, since a job cut short is not done. */
  Optional<Result> run(Job job) {
    if (interruption.isCancelled()) {
      return Optional.empty();
    }
    if (!job.fault().isEmpty()) {
      return Optional.of(Result.failed(true, job.fault()).of(job));
    }
    try {
      return solve(job).map(result -> result.of(job));
    } catch (InputException
        | RuntimeException
        | LinkageError
        | AssertionError
        | VirtualMachineError e) {
      return Optional.of(failure(job, e).of(job));
    }
  }

  private Optional<Result> solve(Job job) throws InputException {
    ledger.forget(job);
    Map<Path, Format> files = new LinkedHashMap<>();
    for (String output : job.outputs()) {
      files.put(out.resolve(output), Writers.formatOf(out.resolve(output), true));
    }
    String digest = job.digest();
    List<String> warnings = new ArrayList<>();
    Request request =
        Request.load(
            job.file(),
            job.options(),
            files.values().stream().anyMatch(format -> format.id().equals("balance")),
            warnings::add);
    BigDecimal takt = takt(job, request.line(), warnings);
    if (request.goal().getThreads() == null && parallel > 1) {
      request.goal().setThreads(Math.max(1, Runtime.getRuntime().availableProcessors() / parallel));
    }
    List<Balance> balances = request.solve(interruption);
    if (interruption.isCancelled()) {
      return Optional.empty();
    }
    List<String> written = new ArrayList<>();
    for (Map.Entry<Path, Format> file : files.entrySet()) {
      warnings.addAll(Writers.write(request.export(balances), file.getKey(), file.getValue()));
      Writers.filesOf(request.export(balances), file.getKey(), file.getValue())
          .forEach(each -> written.add(String.valueOf(each.getFileName())));
    }
    Result result = Result.of(balances, takt, warnings, written);
    ledger.record(job, digest, result);
    return Optional.of(result);
  }

  private static @Nullable BigDecimal takt(Job job, Line line, List<String> warnings)
      throws InputException {
    try {
      return job.takt().isEmpty()
          ? null
          : OptionValues.telling(line, warnings::add).time(job.takt());
    } catch (InputException e) {
      throw e.in("--takt");
    }
  }

  /** Leaves the failure as the job's JSON too, unless a result is already there. */
  private Result failure(Job job, Throwable cause) {
    String message = Exit.message(cause);
    Result result = Result.failed(Exit.of(cause) == Exit.BAD_INPUT, message);
    Path json = out.resolve(job.outputs().get(0));
    try {
      if (!Files.exists(json, java.nio.file.LinkOption.NOFOLLOW_LINKS)) {
        OutputFile.write(
            json,
            stream ->
                Json.write(
                    new TreeMap<>(Map.of("status", result.status(), "reason", message))
                        .descendingMap(),
                    stream));
      }
      return result;
    } catch (InputException e) {
      return Result.failed(Exit.of(cause) == Exit.BAD_INPUT, message + "\n" + e.getMessage());
    }
  }
}
