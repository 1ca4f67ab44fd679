package org.taktline.cli.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.taktline.cli.internal.Exit;
import org.taktline.cli.internal.Interruption;
import org.taktline.cli.internal.Option;
import org.taktline.cli.internal.Specs;
import org.taktline.cli.internal.Subcommand;
import org.taktline.cli.internal.Terminal;
import org.taktline.io.Writers;
import org.taktline.io.support.Inputs;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code taktline batch}. */
public final class BatchCommand implements Subcommand {
  private static final int TICK_MILLIS = 500;
  private static final int MOST_PARALLEL = 1024;

  @Override
  public void describe(CommandSpec spec, boolean forHelp) {
    spec.addPositional(
        Specs.file(
            "JOBS",
            "A table with the columns name, file and any option below; or a folder of lines."));
    spec.addOption(
        Specs.value("--out", "DIR", "The folder for the results.").toBuilder()
            .required(true)
            .build());
    spec.addOption(Specs.value("--parallel", "N", "Run N jobs at once (default: 1)."));
    spec.addOption(Specs.flag("--resume", "Skip the jobs that are done and unchanged."));
    spec.addOption(Specs.value("--shard", "K/N", "Run only the K-th of N shares."));
    spec.addOption(
        Specs.repeated(
            "FORMATS",
            "Also write these for each job, by extension: balance,html,xlsx.",
            "--write"));
    spec.addOption(
        Specs.value(
            "--takt",
            "T",
            "The cycle time that --fail-on takt holds a job to (default: its goal's)."));
    Closing.describe(spec);
    spec.addOption(Specs.flag("--quiet", "Report only errors and the tally."));
    spec.addOption(Specs.flag("--json", "").toBuilder().hidden(true).build()); // Always on.
    Specs.addJobOptions(spec, forHelp);
  }

  @Override
  public int run(ParseResult parsed, Terminal terminal, Interruption interruption)
      throws InputException {
    Closing closing = new Closing(parsed, terminal);
    int parallel = parallel(parsed);
    boolean sharded = parsed.hasMatchedOption("--shard");
    Shard shard = Shard.parse(Specs.last(parsed, "--shard").orElse("1/1"));
    Path folder = Path.of(Specs.last(parsed, "--out").orElseThrow());
    List<Job> all = jobs(parsed, folder, terminal);
    OutputFolder out = new OutputFolder(folder, inputs(Specs.path(parsed), all));
    String summary = sharded ? shard.summaryName() : Summary.FILE;
    closing.check(out, summary);
    JobNames names = new JobNames(Specs.path(parsed), out, closing.junit());
    List<Job> jobs = all.stream().map(names::assign).filter(shard::has).toList();
    out.prepare(sharded);
    out.withdraw(summary);
    Ledger ledger = new Ledger(out);
    Map<Integer, Result> results = new ConcurrentHashMap<>();
    if (parsed.hasMatchedOption("--resume")) {
      results.putAll(done(jobs, ledger, names));
    }
    BatchProgress progress =
        new BatchProgress(
            terminal,
            parsed.hasMatchedOption("--quiet"),
            jobs.size(),
            results.size(),
            System::nanoTime);
    JobRunner runner = new JobRunner(out, names, ledger, interruption, parallel);
    await(start(jobs, runner, parallel, results, progress), progress, interruption);
    List<Result> own = Summary.inOrder(results.values());
    boolean complete = own.size() == jobs.size();
    if (sharded && complete) {
      out.publish(summary, stream -> Summary.write(own, stream));
    }
    String title = Words.stem(Specs.path(parsed).toAbsolutePath().normalize().toString());
    List<Result> shown =
        sharded && complete ? MergeCommand.finishedShards(folder, shard.count()) : own;
    int status = closing.close(title, shown, own, out);
    if (!complete) {
      terminal.error(
          "stopped after " + own.size() + " of " + jobs.size() + " jobs; --resume runs the rest");
    }
    return complete ? status : Exit.INTERRUPTED;
  }

  private static Inputs inputs(Path jobsFile, List<Job> jobs) {
    return Inputs.of(
        Stream.concat(Stream.of(jobsFile), jobs.stream().flatMap(job -> job.inputs().stream()))
            .toList());
  }

  /** A sweep is no longer done once a new job asks for the name of one of its files. */
  private static Map<Integer, Result> done(List<Job> jobs, Ledger ledger, JobNames names) {
    Map<Integer, Result> done = new HashMap<>();
    for (Job job : jobs) {
      ledger
          .find(job)
          .filter(result -> names.fault(job, result.outputs()).isEmpty())
          .ifPresent(result -> done.put(job.number(), result));
    }
    return done;
  }

  private static int parallel(ParseResult parsed) throws InputException {
    String text = Specs.last(parsed, "--parallel").orElse("1");
    if (!text.matches("[1-9]\\d{0,3}") || Integer.parseInt(text) > MOST_PARALLEL) {
      throw new InputException(
          "--parallel", Words.quote(text) + " is not a whole number from 1 to " + MOST_PARALLEL);
    }
    return Integer.parseInt(text);
  }

  private static List<Job> jobs(ParseResult parsed, Path out, Terminal terminal)
      throws InputException {
    List<String> extensions =
        JobDefaults.extensions(String.join(",", Specs.values(parsed, "--write")));
    for (String extension : extensions) {
      Writers.formatOf(Path.of("--write ." + extension), true);
    }
    JobDefaults defaults =
        new JobDefaults(Option.in(parsed), extensions, Specs.last(parsed, "--takt").orElse(""));
    Path input = Specs.path(parsed);
    return Files.isDirectory(input)
        ? LineFolder.read(input, out, defaults, terminal::warn)
        : JobsFile.read(input, defaults, terminal::warn);
  }

  /** Starts the jobs that have no result yet. */
  private static ExecutorService start(
      List<Job> jobs,
      JobRunner runner,
      int parallel,
      Map<Integer, Result> results,
      BatchProgress progress) {
    ExecutorService pool = Executors.newFixedThreadPool(parallel);
    for (Job job : jobs.stream().filter(each -> !results.containsKey(each.number())).toList()) {
      Consumer<Result> keep = result -> results.put(job.number(), result);
      pool.execute(() -> runner.run(job).ifPresent(keep.andThen(progress::ended)));
    }
    return pool;
  }

  private static void await(
      ExecutorService pool, BatchProgress progress, Interruption interruption) {
    pool.shutdown();
    try {
      while (!pool.awaitTermination(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        progress.tick();
      }
    } catch (InterruptedException e) {
      interruption.request();
      await(pool, progress, interruption);
    }
  }
}
