package org.taktline.core.verify;

import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Workload;
import org.taktline.core.verify.Breach.Rule;

/** The rules on who works where. */
final class StaffRules {
  private StaffRules() {}

  static void workerAtEachStation(Inspection at) {
    for (int station = 0; station < at.loads.stationCount(); station++) {
      if (at.loads.isBusy(station) && at.loads.level(station) < 0) {
        String message = "station %d needs a worker of a level from 1 to %d";
        at.report(Rule.WORKER, message.formatted(station + 1, at.problem.levelCount()), station);
      }
    }
  }

  static void skills(Inspection at) {
    Workload mean = at.problem.workloads().get(0);
    for (Piece piece : at.candidate.pieces()) {
      int level = at.loads.level(piece.station());
      if (level >= 0
          && at.problem.time(mean, piece.task(), piece.part(), level) == Workload.NEVER) {
        String who =
            at.loads.isManned(piece.station()) ? "level " + (level + 1) + " worker" : "robot";
        String fault = "cannot be done by the %s at station %d".formatted(who, piece.station() + 1);
        at.reportTask(Rule.WORKER, piece.task(), fault, piece.station());
      }
    }
  }

  static void operatorAtEachStation(Inspection at) {
    for (int station = 0; station < at.loads.stationCount(); station++) {
      if (at.loads.isManned(station) && at.candidate.operator(station) < 0) {
        at.report(Rule.OPERATOR, "station " + (station + 1) + " has work but no operator", station);
      }
    }
  }

  static void operatorCount(Inspection at) {
    int allowed = at.problem.operators().orElseThrow().limit();
    if (at.loads.rounds().size() > allowed) {
      String message = "%d operators work, but the goal allows %d";
      at.report(Rule.OPERATOR, message.formatted(at.loads.rounds().size(), allowed), -1);
    }
  }

  static void oneLevelForEachOperator(Inspection at) {
    for (Loads.Round round : at.loads.rounds()) {
      int first = round.stations()[0];
      for (int station : round.stations()) {
        if (at.loads.level(station) != at.loads.level(first)) {
          String message = "operator %d has one level at station %d, and another at station %d";
          at.report(
              Rule.WORKER,
              message.formatted(round.operator() + 1, first + 1, station + 1),
              station);
        }
      }
    }
  }
}
