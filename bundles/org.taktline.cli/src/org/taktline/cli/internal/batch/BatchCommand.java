package org.taktline.cli.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.taktline.cli.internal.Exit;
import org.taktline.cli.internal.Interruption;
import org.taktline.cli.internal.Option;
import org.taktline.cli.internal.Specs;
import org.taktline.cli.internal.Subcommand;
import org.taktline.cli.internal.Terminal;
import org.taktline.io.Writers;
import org.taktline.io.support.OutputFile;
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
    Path out = Path.of(Specs.last(parsed, "--out").orElseThrow());
    Closing closing = new Closing(parsed, terminal);
    int parallel = parallel(parsed);
    boolean sharded = parsed.hasMatchedOption("--shard");
    Shard shard = Shard.parse(Specs.last(parsed, "--shard").orElse("1/1"));
    List<Job> jobs = jobs(parsed, out, terminal).stream().filter(shard::has).toList();
    Ledger ledger = new Ledger(out);
    ledger.prepare(sharded, sharded ? shard.summaryName() : Summary.FILE);
    Map<Integer, Result> results = new ConcurrentHashMap<>();
    if (parsed.hasMatchedOption("--resume")) {
      jobs.forEach(job -> ledger.find(job).ifPresent(result -> results.put(job.number(), result)));
    }
    BatchProgress progress =
        new BatchProgress(
            terminal,
            parsed.hasMatchedOption("--quiet"),
            jobs.size(),
            results.size(),
            System::nanoTime);
    JobRunner runner = new JobRunner(out, ledger, interruption, parallel);
    ExecutorService pool = Executors.newFixedThreadPool(parallel);
    for (Job job : jobs.stream().filter(each -> !results.containsKey(each.number())).toList()) {
      Consumer<Result> keep = result -> results.put(job.number(), result);
      pool.execute(() -> runner.run(job).ifPresent(keep.andThen(progress::ended)));
    }
    await(pool, progress, interruption);
    List<Result> own = Summary.inOrder(results.values());
    boolean complete = own.size() == jobs.size();
    if (sharded && complete) {
      Summary.write(own, out.resolve(shard.summaryName()));
    }
    String title = Words.stem(Specs.path(parsed).toAbsolutePath().normalize().toString());
    int status =
        closing.close(
            title,
            sharded && complete ? MergeCommand.finishedShards(out, shard.count()) : own,
            own,
            out);
    if (!complete) {
      terminal.error(
          "stopped after " + own.size() + " of " + jobs.size() + " jobs; --resume runs the rest");
    }
    return complete ? status : Exit.INTERRUPTED;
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
    if (OutputFile.isSame(input, out.resolve(Summary.FILE))) {
      throw new InputException(
          input.toString(), "the summary would replace the jobs file; choose another --out");
    }
    return JobNames.check(
        Files.isDirectory(input)
            ? LineFolder.read(input, out, defaults, terminal::warn)
            : JobsFile.read(input, defaults, terminal::warn),
        input,
        out);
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
