package org.taktline.cli.internal.batch;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.cli.internal.Exit;
import org.taktline.cli.internal.Interruption;
import org.taktline.cli.internal.Request;
import org.taktline.io.Export;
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
  private final OutputFolder out;
  private final JobNames names;
  private final Ledger ledger;
  private final Interruption interruption;
  private final int parallel;

  /** The files that this run has written. */
  private final Set<Path> fresh = ConcurrentHashMap.newKeySet();

  JobRunner(
      OutputFolder out, JobNames names, Ledger ledger, Interruption interruption, int parallel) {
    this.out = out;
    this.names = names;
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
    ledger.forget(job, job.outputs());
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
      discard(job, List.of());
      return Optional.empty();
    }
    List<String> written = write(job, request.export(balances), files, warnings);
    Result result = Result.of(balances, takt, warnings, written);
    ledger.record(job, digest, result);
    return Optional.of(result);
  }

  /** Writes the job's files, once all of their names are known to be its own, and returns those. */
  private List<String> write(Job job, Export export, Map<Path, Format> files, List<String> warnings)
      throws InputException {
    List<String> written = new ArrayList<>();
    for (Map.Entry<Path, Format> file : files.entrySet()) {
      Writers.filesOf(export, file.getKey(), file.getValue())
          .forEach(each -> written.add(String.valueOf(each.getFileName())));
    }
    Optional<String> fault = names.fault(job, written);
    if (fault.isPresent()) {
      throw new InputException("", fault.get());
    }
    ledger.forget(job, written);
    discard(job, written);
    for (String name : written) {
      out.unlink(name);
    }
    for (Map.Entry<Path, Format> file : files.entrySet()) {
      warnings.addAll(Writers.write(export, file.getKey(), file.getValue()));
      fresh.add(file.getKey());
    }
    return written;
  }

  /**
   * Removes an earlier run's files, but for those that are rewritten and so keep owner and mode.
   */
  private void discard(Job job, List<String> kept) throws InputException {
    for (String output : job.outputs()) {
      if (!kept.contains(output) && !fresh.contains(out.resolve(output))) {
        OutputFile.delete(out.resolve(output), out.inputs());
      }
    }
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

  /** Leaves the failure as the job's JSON too, unless its result is already there. */
  private Result failure(Job job, Throwable cause) {
    String message = Exit.message(cause);
    Result result = Result.failed(Exit.of(cause) == Exit.BAD_INPUT, message);
    String json = job.outputs().get(0);
    try {
      discard(job, List.of(json));
      if (!fresh.contains(out.resolve(json))) {
        out.unlink(json);
        OutputFile.write(
            out.resolve(json),
            out.inputs(),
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
