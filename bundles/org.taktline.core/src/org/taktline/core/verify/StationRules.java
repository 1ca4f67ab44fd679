package org.taktline.core.verify;

import java.util.List;
import java.util.function.IntPredicate;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Operators;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Scale;
import org.taktline.core.problem.Workers;
import org.taktline.core.problem.Workload;
import org.taktline.core.verify.Breach.Rule;

/** The rules on stations and their people: how many, how full, and who works there. */
final class StationRules {
  private final Problem problem;
  private final Candidate candidate;
  private final Loads loads;
  private final List<Breach> breaches;

  StationRules(Problem problem, Candidate candidate, List<Breach> breaches) {
    this.problem = problem;
    this.candidate = candidate;
    this.loads = new Loads(problem, candidate);
    this.breaches = breaches;
  }

  void check() {
    int allowed = problem.target().maxStations();
    if (loads.stationCount() > allowed) {
      String message = "%d stations are used, but the goal allows %d";
      report(Rule.STATION_COUNT, message.formatted(loads.stationCount(), allowed), allowed);
    }
    for (int workload = 0; workload < problem.workloads().size(); workload++) {
      checkLoads(problem.workloads().get(workload).product(), loads.ofWorkload(workload));
    }
    problem.workers().ifPresent(this::checkWorkers);
    problem.operators().ifPresent(this::checkOperators);
  }

  private void checkLoads(String product, long[] stationLoads) {
    String whose = product.isEmpty() ? "" : " for product " + product;
    for (int station = 0; station < stationLoads.length; station++) {
      if (stationLoads[station] > problem.target().cycle()) {
        reportOverload("station " + (station + 1), stationLoads[station], whose, station);
      }
    }
  }

  private void checkWorkers(Workers workers) {
    IntPredicate staffed =
        station ->
            candidate.worker(station) >= 0 && candidate.worker(station) < workers.levelCount();
    for (int station = 0; station < loads.stationCount(); station++) {
      if (loads.isBusy(station) && !staffed.test(station)) {
        String message = "station %d needs a worker of a level from 1 to %d";
        report(Rule.WORKER, message.formatted(station + 1, workers.levelCount()), station);
      }
    }
    Workload mean = problem.workloads().get(0);
    for (Piece piece : candidate.pieces()) {
      int level = candidate.worker(piece.station());
      if (staffed.test(piece.station())
          && mean.time(piece.task(), piece.part(), level) == Workload.NEVER) {
        String message =
            "task %s cannot be done by the level %d worker at station %d"
                .formatted(problem.taskId(piece.task()), level + 1, piece.station() + 1);
        breaches.add(new Breach(Rule.WORKER, message, List.of(piece.task()), piece.station()));
      }
    }
  }

  private void checkOperators(Operators operators) {
    for (int station = 0; station < loads.stationCount(); station++) {
      if (loads.isBusy(station)
          && candidate.operator(station) < 0
          && !operators.robots().contains(station)) {
        report(Rule.OPERATOR, "station " + (station + 1) + " has work but no operator", station);
      }
    }
    if (loads.rounds().size() > operators.limit()) {
      String message = "%d operators work, but the goal allows %d";
      report(Rule.OPERATOR, message.formatted(loads.rounds().size(), operators.limit()), -1);
    }
    for (Loads.Round round : loads.rounds()) {
      if (round.time() > problem.target().cycle()) {
        reportOverload("operator " + (round.operator() + 1), round.time(), " with walking", -1);
      }
    }
  }

  private void reportOverload(String who, long time, String detail, int station) {
    String message = "%s takes %s%s, which is more than the cycle time of %s";
    Scale tick = problem.tick();
    report(
        Rule.CYCLE_TIME,
        message.formatted(who, tick.format(time), detail, tick.format(problem.exactCycle())),
        station);
  }

  private void report(Rule rule, String message, int station) {
    breaches.add(new Breach(rule, message, List.of(), station));
  }
}
