package org.taktline.cli.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taktline.cli.internal.Exit;
import org.taktline.cli.internal.Run;
import org.taktline.core.Capabilities;
import org.taktline.core.Solver;
import org.taktline.core.problem.Problem;
import org.taktline.io.Export;
import org.taktline.io.ExportWriter;
import org.taktline.io.LineReader;
import org.taktline.io.Source;
import org.taktline.model.line.Line;

class FaultyPluginTest {
  /** Contributed by this test bundle's fragment.xml, like the two below. */
  public static final class ThrowingSolver implements Solver {
    @Override
    public Capabilities capabilities() {
      return Capabilities.classic();
    }

    @Override
    public void solve(Problem problem, org.taktline.core.Run run) {
      throw new ArithmeticException("broken solver");
    }
  }

  /** Fails on every file of its extension. */
  public static final class ThrowingReader implements LineReader {
    @Override
    public Line read(Source source) {
      throw new ArithmeticException("broken reader");
    }
  }

  /** Fails half way through. */
  public static final class ThrowingWriter implements ExportWriter {
    @Override
    public void write(Export export, OutputStream out) throws IOException {
      out.write(new byte[100_000]);
      throw new ArithmeticException("broken writer");
    }
  }

  @Test
  void aPluginThatThrowsIsNamedAndStopsNoOtherJob(@TempDir Path folder) throws Exception {
    Run.write(folder, "t.csv", "task,time\\a,6\\b,6\\c,6");
    Run.write(folder, "t.throws", "x");
    Run.write(
        folder,
        "jobs.csv",
        "name,file,solver,write\\s,t.csv,throws,\\r,t.throws,,\\w,t.csv,,throws\\m,t.csv,,missing\\good,t.csv,,");
    Run run = Run.of(folder, "batch ~/jobs.csv --out ~/out --cycle 10");
    assertThat(run.status()).isEqualTo(Exit.FAULT);
    assertThat(run.err())
        .contains(
            "broken solver",
            "reader \"throws\" of plug-in",
            "broken reader",
            "broken writer",
            "writer \"missing\" of plug-in",
            "cannot be loaded")
        .doesNotContain("\tat ");
    assertThat(Summary.read(folder.resolve("out/summary.csv")))
        .extracting(Result::status)
        .containsExactly("fault", "fault", "fault", "fault", "optimal");
    assertThat(folder.resolve("out/w.throws")).doesNotExist();
  }
}
