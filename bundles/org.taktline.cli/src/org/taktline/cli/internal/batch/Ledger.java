package org.taktline.cli.internal.batch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

  private final OutputFolder out;

  /** For each file, the entries of earlier runs that list it; those may be of another jobs file. */
  private final Map<String, Set<Path>> listings = new HashMap<>();

  Ledger(OutputFolder out) throws InputException {
    this.out = out;
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(out.records(), "*.json")) {
      for (Path entry : entries) {
        for (String file : new Result(read(entry)).outputs()) {
          listings.computeIfAbsent(JobNames.key(file), key -> new HashSet<>()).add(entry);
        }
      }
    } catch (IOException e) {
      throw new InputException(out.records().toString(), "cannot be read: " + Words.cause(e));
    }
  }

  /**
   * Returns the job's result if nothing that it depends on has changed, and its files are there and
   * are its alone.
   */
  Optional<Result> find(Job job) {
    try {
      Map<String, String> cells = job.fault().isEmpty() ? read(entryOf(job)) : Map.of();
      if (cells.isEmpty()
          || !release().equals(cells.remove(RELEASE))
          || !job.digest().equals(cells.remove(DIGEST))) {
        return Optional.empty();
      }
      Result result = new Result(cells);
      return result.outputs().stream()
              .allMatch(file -> Files.isRegularFile(out.resolve(file)) && listing(file).size() < 2)
          ? Optional.of(result.of(job))
          : Optional.empty();
    } catch (InputException unreadableInput) {
      return Optional.empty();
    }
  }

  /** Removes the job's entry, and any other that lists one of the files that it will change. */
  synchronized void forget(Job job, List<String> files) throws InputException {
    Set<Path> entries = new HashSet<>(Set.of(entryOf(job)));
    files.forEach(file -> entries.addAll(listing(file)));
    for (Path entry : entries) {
      for (String file : new Result(read(entry)).outputs()) {
        listings.getOrDefault(JobNames.key(file), new HashSet<>()).remove(entry);
      }
      OutputFile.delete(entry, out.inputs());
    }
  }

  void record(Job job, String digest, Result result) throws InputException {
    Map<String, String> cells = new LinkedHashMap<>(result.cells());
    cells.put(DIGEST, digest);
    cells.put(RELEASE, release());
    OutputFile.write(entryOf(job), out.inputs(), stream -> Json.write(cells, stream));
  }

  private Set<Path> listing(String file) {
    return listings.getOrDefault(JobNames.key(file), Set.of());
  }

  /** Without the qualifier, so that building the same release again keeps what is done. */
  private static String release() {
    Version version = FrameworkUtil.getBundle(Ledger.class).getVersion();
    return new Version(version.getMajor(), version.getMinor(), version.getMicro()).toString();
  }

  private static Map<String, String> read(Path entry) {
    try {
      return Json.readFlat(Files.readAllBytes(entry));
    } catch (IOException absentOrDamaged) {
      return Map.of();
    }
  }

  private Path entryOf(Job job) {
    return out.records().resolve(job.name() + ".json");
  }
}
