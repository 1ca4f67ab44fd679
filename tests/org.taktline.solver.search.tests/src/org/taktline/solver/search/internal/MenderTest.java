package org.taktline.solver.search.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Problem;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.loads.Assembly;
import org.taktline.solver.search.internal.Answer.Verdict;
import org.taktline.testkit.ProblemKind;
import org.taktline.testkit.RandomProblems;

class MenderTest {
  private static final long MEMORY = 1L << 26;
  private static final int STATIONS = 8;

  @Test
  void stretchesKeepEveryRuleClaimNoProofAndReachAShorterCycle() {
    AtomicInteger improved = new AtomicInteger();
    for (int seed = 0; seed < 40; seed++) {
      Set<Feature> extras = Set.of(Feature.values()[seed % 4]);
      Problem problem = RandomProblems.of(ProblemKind.SHORTEST_CYCLE, seed, 24, STATIONS, extras);
      Assembly line = Assembly.of(problem);
      Pass loose = new Pass(new Question(32, STATIONS), Plan.plain(Course.FORWARD), 4, false, 0);
      Answer start = new Worker(line).run(loose, MEMORY, () -> false);
      if (start.verdict() == Verdict.BALANCE) {
        mend(problem, line, start, improved);
      }
    }
    assertThat(improved.get()).isGreaterThan(20);
  }

  private static void mend(Problem problem, Assembly line, Answer start, AtomicInteger improved) {
    Mender mender = new Mender(line, new Planner(line.size(), 1));
    mender.startFrom(start.stations());
    long cycle =
        (long) Verifier.score(problem, Candidate.of(line.expand(start.stations()))).objective();
    for (int round = 0; round < 20 && mender.hasWork(); round++) {
      int before = improved.get();
      Job job = mender.next(new Question(cycle - 1, STATIONS), 16, improved::incrementAndGet);
      Answer answer = job.stretch().orElseThrow().solve(line, job.pass(), MEMORY, () -> false);
      job.learner().accept(answer);
      assertThat(answer.verdict()).isIn(Verdict.BALANCE, Verdict.OPEN);
      if (answer.verdict() == Verdict.BALANCE) {
        Candidate mended = Candidate.of(line.expand(answer.stations()));
        assertThat(Verifier.check(problem, mended)).isEmpty();
        long reached = (long) Verifier.score(problem, mended).objective();
        assertThat(reached < cycle).isEqualTo(improved.get() > before);
        cycle = Math.min(cycle, reached);
      }
    }
  }
}
