package org.taktline.cli.internal.batch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.taktline.io.support.Json;
import org.taktline.io.support.OutputFile;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/**
 * Remembers which jobs are done. An entry is written after all files of its job, and removed before
 * any of them changes, so that a kill at any moment leaves each job either done or to be run again.
 */
final class Ledger {
  private static final String DIGEST = "digest";
  private static final String RELEASE = "release";
  private static final Duration STALE = Duration.ofHours(1);

  private final Path out;
  private final Path entries;

  Ledger(Path out) {
    this.out = out;
    entries = out.resolve(".done");
  }

  /**
   * Returns the job's result if nothing that it depends on has changed, and its files are there.
   */
  Optional<Result> find(Job job) {
    try {
      Map<String, String> cells = job.fault().isEmpty() ? read(job) : Map.of();
      if (cells.isEmpty()
          || !release().equals(cells.remove(RELEASE))
          || !job.digest().equals(cells.remove(DIGEST))) {
        return Optional.empty();
      }
      Result result = new Result(cells);
      return result.outputs().stream().map(out::resolve).allMatch(Files::isRegularFile)
          ? Optional.of(result.of(job))
          : Optional.empty();
    } catch (InputException unreadableInput) {
      return Optional.empty();
    }
  }

  /**
   * Removes what an earlier run of the job left; a link goes too, so nothing is written through it.
   */
  void forget(Job job) throws InputException {
    try {
      Files.deleteIfExists(entryOf(job));
      for (String output : job.outputs()) {
        Files.deleteIfExists(out.resolve(output));
      }
    } catch (IOException e) {
      throw new InputException(
          out.toString(), "an earlier result cannot be replaced: " + Words.cause(e));
    }
  }

  void record(Job job, String digest, Result result) throws InputException {
    Map<String, String> cells = new LinkedHashMap<>(result.cells());
    cells.put(DIGEST, digest);
    cells.put(RELEASE, release());
    OutputFile.write(entryOf(job), stream -> Json.write(cells, stream));
  }

  /** Makes the folder, and removes an earlier summary and the drafts that a killed run left. */
  void prepare(boolean sharedWithOtherShards, String summary) throws InputException {
    long before = System.currentTimeMillis() - (sharedWithOtherShards ? STALE.toMillis() : 0);
    try {
      Files.createDirectories(entries);
      Files.deleteIfExists(out.resolve(summary));
      for (Path folder : List.of(out, entries)) {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".taktline-*.tmp")) {
          for (Path draft : drafts) {
            if (draft.toFile().lastModified() <= before) {
              Files.deleteIfExists(draft);
            }
          }
        }
      }
    } catch (IOException e) {
      throw new InputException(out.toString(), "cannot be written: " + Words.cause(e));
    }
  }

  /** Without the qualifier, so that building the same release again keeps what is done. */
  private static String release() {
    Version version = FrameworkUtil.getBundle(Ledger.class).getVersion();
    return new Version(version.getMajor(), version.getMinor(), version.getMicro()).toString();
  }

  private Map<String, String> read(Job job) {
    try {
      return Json.readFlat(Files.readAllBytes(entryOf(job)));
    } catch (IOException absentOrDamaged) {
      return Map.of();
    }
  }

  private Path entryOf(Job job) {
    return entries.resolve(job.name() + ".json");
  }
}
