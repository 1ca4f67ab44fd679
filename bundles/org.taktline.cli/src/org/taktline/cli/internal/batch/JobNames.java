package org.taktline.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.taktline.cli.internal.Exit;
import org.taktline.io.support.Words;

/** Bars each job whose files would land outside the output folder, or on another file. */
final class JobNames {
  /** Leaves room under the usual 255 bytes for an operator count in the name. */
  private static final int LONGEST_BYTES = 240;

  private static final Pattern UNSAFE =
      Pattern.compile("(?is)\\..*|.*[/\\\\:*?\"<>|\\p{Cc}].*|(con|prn|aux|nul|com\\d|lpt\\d)\\..*");
  private static final Pattern OURS =
      Pattern.compile("(?i)summary(-\\d+-of-\\d+)?\\.csv|index\\.html");

  private JobNames() {}

  static List<Job> check(List<Job> jobs, Path jobsFile, Path out) {
    Set<Path> inputs = new HashSet<>(Set.of(real(jobsFile)));
    jobs.forEach(job -> job.inputs().forEach(input -> inputs.add(real(input))));
    Path folder = real(out);
    Map<String, Integer> owners = new HashMap<>();
    List<Job> checked = new ArrayList<>();
    for (Job job : jobs) {
      Optional<String> fault =
          job.outputs().stream()
              .flatMap(file -> fault(file, folder, inputs, owners).stream())
              .findFirst();
      if (fault.isEmpty()) {
        // Windows and macOS do not tell names apart by case.
        job.outputs().forEach(file -> owners.put(file.toLowerCase(Locale.ROOT), job.number()));
      }
      checked.add(
          fault
              .map(why -> job.refused(jobsFile + ", job " + job.number() + ": " + why))
              .orElse(job));
    }
    return checked;
  }

  /** Tells whether a name stays inside the output folder, on every system. */
  static boolean isSafe(String file) {
    return !file.isEmpty()
        && !UNSAFE.matcher(file).matches()
        && file.getBytes(UTF_8).length <= LONGEST_BYTES;
  }

  private static Optional<String> fault(
      String file, Path folder, Set<Path> inputs, Map<String, Integer> owners) {
    String quoted = Words.quote(file);
    if (!isSafe(file)) {
      return Optional.of(
          quoted
              + " is not a plain file name; give the job a short name without a leading dot or any of / \\ : * ? \" < > |");
    }
    Integer owner = owners.get(file.toLowerCase(Locale.ROOT));
    if (owner != null || OURS.matcher(file).matches()) {
      return Optional.of(
          quoted
              + " is taken by "
              + (owner == null ? "the batch itself" : "job " + owner)
              + "; give the job another name");
    }
    try {
      return inputs.contains(folder.resolve(file))
          ? Optional.of(quoted + " would replace an input; choose another --out")
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.of(Exit.message(e));
    }
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path.toAbsolutePath().normalize();
    }
  }
}
