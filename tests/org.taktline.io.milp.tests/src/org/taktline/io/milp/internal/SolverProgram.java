package org.taktline.io.milp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A stand-alone solver with its default settings, and a format that it reads. */
enum SolverProgram {
  LP_SOLVE_LP("lp", "lp_solve -S3 FILE"),
  LP_SOLVE_MPS("mps", "lp_solve -S3 -mps FILE"),
  LP_SOLVE_FREE_MPS("mps", "lp_solve -S3 -fmps FILE"),
  GLPK_LP("cplex.lp", "glpsol --lp FILE -o /dev/stdout"),
  GLPK_MPS("mps", "glpsol --freemps FILE -o /dev/stdout"),
  CBC_LP("cplex.lp", "cbc FILE solve"),
  CBC_MPS("mps", "cbc FILE solve");

  private static final Pattern OPTIMUM =
      Pattern.compile(
          "(?:Value of objective function:|OPTIMAL\\s+Objective: +\\w+ =|Optimal solution found\\s+Objective value:|Optimal objective) +(\\S+)");
  private static final Pattern INFEASIBLE =
      Pattern.compile(
          "[Pp]roblem (is|proven) infeasible|HAS NO (\\w+ )?FEASIBLE SOLUTION|Pre-processing says infeasible|relaxation infeasible");

  /** CBC goes on after a name or a line that it cannot read. */
  private static final Pattern COMPLAINT = Pattern.compile("###|(?i:warning)|[1-9]\\d* errors");

  private final String extension;
  private final List<String> command;

  SolverProgram(String extension, String command) {
    this.extension = extension;
    this.command = List.of(command.split(" "));
  }

  /** Returns the file in a folder that this program is to read. */
  Path fileIn(Path folder) {
    return folder.resolve("model." + extension);
  }

  /**
   * The optimum of that file, or nothing if it is infeasible. Skips the test without the program.
   */
  OptionalDouble optimum(Path folder) throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(place -> Files.isExecutable(Path.of(place, command.get(0)))),
        "the program " + command.get(0) + " is not installed");
    Process process =
        new ProcessBuilder(
                command.stream()
                    .map(word -> word.replace("FILE", fileIn(folder).toString()))
                    .toList())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(output).doesNotContainPattern(COMPLAINT);
    if (INFEASIBLE.matcher(output).find()) {
      return OptionalDouble.empty();
    }
    assertThat(process.waitFor()).as(output).isZero();
    Matcher optimum = OPTIMUM.matcher(output);
    assertThat(optimum.find()).as(output).isTrue();
    return OptionalDouble.of(Double.parseDouble(optimum.group(1)));
  }
}
