package org.taktline.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.taktline.cli.internal.Exit;
import org.taktline.io.support.Inputs;
import org.taktline.io.support.Words;

/**
 * Gives each file name in the output folder to one job, and bars each job whose files would land
 * outside that folder or on another file.
 */
final class JobNames {
  /** Leaves room under the usual 255 bytes for a sweep's count in the name. */
  private static final int LONGEST_BYTES = 240;

  private static final Pattern UNSAFE =
      Pattern.compile("(?is)\\..*|.*[/\\\\:*?\"<>|\\p{Cc}].*|(con|prn|aux|nul|com\\d|lpt\\d)\\..*");
  private static final Pattern OURS =
      Pattern.compile("(?i)summary(-\\d+-of-\\d+)?\\.csv|index\\.html");

  private final Path jobsFile;
  private final OutputFolder out;
  private final Optional<Path> junit;
  private final Map<String, Integer> owners = new HashMap<>();

  JobNames(Path jobsFile, OutputFolder out, Optional<Path> junit) {
    this.jobsFile = jobsFile;
    this.out = out;
    this.junit = junit.map(Inputs::resolved);
  }

  /** Gives a job the names that it asks for, or bars it. All jobs come here before any runs. */
  Job assign(Job job) {
    Optional<String> fault = fault(job, job.outputs());
    if (fault.isPresent()) {
      return job.refused(fault.get());
    }
    job.outputs().forEach(file -> owners.put(key(file), job.number()));
    return job;
  }

  /**
   * Says why a job may not write these files. A sweep's numbered files are known only once it has
   * run, and yield to the names that jobs have asked for, so the order of running does not matter.
   */
  Optional<String> fault(Job job, List<String> files) {
    return files.stream()
        .flatMap(file -> fault(job, file).stream())
        .findFirst()
        .map(why -> jobsFile + ", job " + job.number() + ": " + why);
  }

  /** Returns what a name is known by: Windows and macOS do not tell names apart by case. */
  static String key(String file) {
    return Normalizer.normalize(file, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private Optional<String> fault(Job job, String file) {
    String quoted = Words.quote(file);
    if (!isSafe(file)) {
      return Optional.of(
          quoted
              + " is not a plain file name; give the job a short name without a leading dot or any of / \\ : * ? \" < > |");
    }
    try {
      int owner = owners.getOrDefault(key(file), job.number());
      if (owner != job.number() || isOurs(file)) {
        return Optional.of(
            quoted
                + (job.outputs().contains(file) ? "" : ", a file of its sweep,")
                + " is taken by "
                + (owner == job.number() ? "the batch itself" : "job " + owner)
                + "; give the job another name");
      }
      return out.inputs()
          .at(out.resolve(file))
          .map(input -> quoted + " would replace an input (" + input + "); choose another --out");
    } catch (InvalidPathException e) {
      return Optional.of(Exit.message(e));
    }
  }

  private boolean isOurs(String file) {
    return OURS.matcher(file).matches()
        || junit.filter(report -> report.equals(Inputs.resolved(out.resolve(file)))).isPresent();
  }

  /** Tells whether a name stays inside the output folder, on every system. */
  private static boolean isSafe(String file) {
    return !file.isEmpty()
        && !UNSAFE.matcher(file).matches()
        && file.getBytes(UTF_8).length <= LONGEST_BYTES;
  }
}
