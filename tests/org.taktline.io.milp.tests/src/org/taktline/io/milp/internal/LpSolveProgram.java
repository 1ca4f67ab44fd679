package org.taktline.io.milp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the stand-alone lp_solve program with its default settings. */
final class LpSolveProgram {
  private static final Pattern OBJECTIVE = Pattern.compile("Value of objective function: (\\S+)");

  private LpSolveProgram() {}

  /**
   * The optimum of a file, or nothing if it is infeasible. Skips the test without the program.
   *
   * @param format {@code -lp}, {@code -mps} or {@code -fmps}
   */
  static OptionalDouble optimum(String format, Path file) throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "lp_solve"))),
        "the program lp_solve is not installed");
    List<String> command = new ArrayList<>(List.of("lp_solve", "-S3", "-timeout", "20"));
    if (!format.equals("-lp")) {
      command.add(format);
    }
    command.add(file.toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (output.contains("This problem is infeasible")) {
      return OptionalDouble.empty();
    }
    assertThat(process.waitFor()).as(output).isZero();
    Matcher objective = OBJECTIVE.matcher(output);
    assertThat(objective.find()).as(output).isTrue();
    return OptionalDouble.of(Double.parseDouble(objective.group(1)));
  }
}
