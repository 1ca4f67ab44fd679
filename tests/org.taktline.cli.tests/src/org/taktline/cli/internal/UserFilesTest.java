package org.taktline.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.taktline.model.ModelFiles;
import org.taktline.model.balance.Balance;

/**
 * Solves a small file of each kind that users keep. A case gives the objective, the total work and
 * a task on station 1; one without an objective must be refused. Either may have to say something.
 */
class UserFilesTest {
  private static final String FOLDER = "data/user-files/";

  @TempDir Path results;

  @ParameterizedTest(name = "{0} {1}: {6}")
  @CsvFileSource(files = FOLDER + "cases.csv", numLinesToSkip = 1)
  void givesTheRightLineOrSaysWhyNot(
      String file,
      String options,
      String objective,
      String work,
      String first,
      String says,
      String what)
      throws Exception {
    Run run =
        Run.of(
            results,
            "solve "
                + FOLDER
                + file
                + " "
                + options.replace("--arcs ", "--arcs " + FOLDER)
                + " --threads 1 -o ~/b.balance");
    assertThat(run.status())
        .as(what + ": " + run.err())
        .isEqualTo(objective == null ? Exit.BAD_INPUT : Exit.OK);
    if (says != null) {
      assertThat(run.err().replace(file, "")).contains(says);
    }
    if (objective == null) {
      return;
    }
    Balance balance = ModelFiles.loadBalance(results.resolve("b.balance"));
    assertThat(balance.getObjective()).isEqualByComparingTo(objective);
    assertThat(balance.getIndicators().getTotalWork()).isEqualByComparingTo(work);
    if (first != null) {
      assertThat(balance.getStations().get(0).getPlacements())
          .anyMatch(placement -> placement.getTask().getId().equals(first));
    }
  }
}
