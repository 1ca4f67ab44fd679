package org.taktline.cli.internal.batch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taktline.cli.internal.Interruption;
import org.taktline.cli.internal.Specs;
import org.taktline.cli.internal.Subcommand;
import org.taktline.cli.internal.Terminal;
import org.taktline.io.ReadOptions;
import org.taktline.io.Source;
import org.taktline.io.support.Inputs;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code taktline merge}. */
public final class MergeCommand implements Subcommand {
  @Override
  public void describe(CommandSpec spec, boolean forHelp) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0..*")
            .arity("1..*")
            .required(true)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .paramLabel("DIR")
            .description("The output folders of the shards, which may share one.")
            .build());
    spec.addOption(
        Specs.value(
            "--out", "DIR", "The folder for summary.csv and index.html (default: the first)."));
    Closing.describe(spec);
  }

  @Override
  public int run(ParseResult parsed, Terminal terminal, Interruption interruption)
      throws InputException {
    List<Path> folders =
        parsed.matchedPositional(0).originalStringValues().stream()
            .map(name -> Path.of(name).toAbsolutePath().normalize())
            .distinct()
            .toList();
    Path out = Specs.last(parsed, "--out").map(Path::of).orElse(Specs.path(parsed));
    Closing closing = new Closing(parsed, terminal);
    Map<Shard, Path> summaries = new HashMap<>();
    for (Path folder : folders) {
      for (Map.Entry<Shard, Path> found : summariesIn(folder).entrySet()) {
        Path other = summaries.put(found.getKey(), found.getValue());
        if (other != null) {
          throw new InputException(
              found.getValue().toString(), "this shard is also in " + other.getParent());
        }
      }
    }
    checkComplete(summaries.keySet(), Specs.path(parsed));
    List<Result> results = read(summaries.values(), out);
    for (int i = 0; i < results.size(); i++) {
      if (!results.get(i).get("job").equals(String.valueOf(i + 1))) {
        throw new InputException(
            Specs.path(parsed).toString(),
            "job " + (i + 1) + " is not in exactly one shard; the shards ran different jobs files");
      }
    }
    results.stream()
        .filter(result -> !result.ran())
        .forEach(
            result -> terminal.error("job " + result.get("name") + ": " + result.get("message")));
    OutputFolder target = new OutputFolder(out, inputs(summaries.values(), out, closing));
    closing.check(target, Summary.FILE);
    return closing.close(
        Words.stem(out.toAbsolutePath().normalize().toString()), results, results, target);
  }

  /**
   * A merge does not see the jobs file, and so takes for an input of the batch whatever stands in
   * the place of its own files and was not written by us.
   */
  private static Inputs inputs(Collection<Path> summaries, Path out, Closing closing) {
    List<Path> inputs = new ArrayList<>(summaries);
    Map<Path, String> signs = new HashMap<>();
    signs.put(out.resolve(Summary.FILE), "objectiveKind");
    signs.put(out.resolve(IndexPage.FILE), " - Taktline batch</title>");
    closing.junit().ifPresent(file -> signs.put(file, "<testsuite"));
    signs.keySet().stream().filter(file -> lacks(file, signs.get(file))).forEach(inputs::add);
    return Inputs.of(inputs);
  }

  private static boolean lacks(Path file, String sign) {
    try {
      String head = Source.of(file, ReadOptions.DEFAULT).head();
      return !head.isEmpty() && !head.contains(sign);
    } catch (InputException absentOrUnreadable) {
      return false;
    }
  }

  /** Returns the results of those of so many shards that have ended in this folder. */
  static List<Result> finishedShards(Path folder, int count) throws InputException {
    return read(
        summariesIn(folder).entrySet().stream()
            .filter(found -> found.getKey().count() == count)
            .map(Map.Entry::getValue)
            .toList(),
        folder);
  }

  private static void checkComplete(Set<Shard> shards, Path folder) throws InputException {
    List<Integer> counts = shards.stream().map(Shard::count).distinct().sorted().toList();
    if (counts.size() != 1) {
      throw new InputException(
          folder.toString(),
          counts.isEmpty()
              ? "there is no summary of a shard, such as summary-1-of-4.csv"
              : "there are summaries of runs in "
                  + counts.get(0)
                  + " and in "
                  + counts.get(1)
                  + " shards; remove those of the older run");
    }
    int count = counts.get(0);
    List<String> missing =
        IntStream.rangeClosed(1, count)
            .filter(k -> !shards.contains(new Shard(k, count)))
            .mapToObj(k -> k + "/" + count)
            .toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          folder.toString(),
          "shard " + Words.list(missing) + " has not ended; run it again with --resume");
    }
  }

  private static Map<Shard, Path> summariesIn(Path folder) throws InputException {
    Map<Shard, Path> summaries = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "summary-*.csv")) {
      files.forEach(file -> Shard.ofSummary(file).ifPresent(shard -> summaries.put(shard, file)));
    } catch (IOException e) {
      throw new InputException(folder.toString(), "cannot be read as a folder: " + Words.cause(e));
    }
    return summaries;
  }

  /** Reads summaries, and points their file names from the merged folder to their own. */
  private static List<Result> read(Collection<Path> summaries, Path out) throws InputException {
    List<Result> results = new ArrayList<>();
    for (Path summary : summaries) {
      String way =
          out.toAbsolutePath()
              .normalize()
              .relativize(summary.toAbsolutePath().normalize().getParent())
              .toString()
              .replace('\\', '/');
      for (Result result : Summary.read(summary)) {
        result
            .cells()
            .put(
                "outputs",
                result.outputs().stream()
                    .map(file -> way.isEmpty() ? file : way + "/" + file)
                    .collect(Collectors.joining("|")));
        results.add(result);
      }
    }
    return Summary.inOrder(results);
  }
}
