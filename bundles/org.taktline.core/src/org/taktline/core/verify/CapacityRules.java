package org.taktline.core.verify;

import org.taktline.core.problem.Scale;
import org.taktline.core.verify.Breach.Rule;

/** The fourth step of the calculation: what must fit the cycle, and the line. */
final class CapacityRules {
  private CapacityRules() {}

  static void stationCount(Inspection at) {
    int allowed = at.problem.target().maxStations();
    if (at.loads.stationCount() > allowed) {
      String message = "%d stations are used, but the goal allows %d";
      at.report(Rule.STATION_COUNT, message.formatted(at.loads.stationCount(), allowed), allowed);
    }
  }

  static void copies(Inspection at) {
    for (int station = 0; station < at.loads.stationCount(); station++) {
      if (at.candidate.copies(station) != 1) {
        String message = "station %d is built %d times, but the goal has no parallel stations";
        at.report(
            Rule.STATION_COUNT,
            message.formatted(station + 1, at.candidate.copies(station)),
            station);
      }
    }
  }

  static void stationLoads(Inspection at) {
    for (int workload = 0; workload < at.problem.workloads().size(); workload++) {
      String product = at.problem.workloads().get(workload).product();
      String whose = product.isEmpty() ? "" : " for product " + product;
      long[] loads = at.loads.ofWorkload(workload);
      for (int station = 0; station < loads.length; station++) {
        if (loads[station] > at.problem.target().cycle()) {
          reportOverload(at, "station " + (station + 1), loads[station], whose, station);
        }
      }
    }
  }

  static void operatorTimes(Inspection at) {
    for (Loads.Round round : at.loads.rounds()) {
      if (round.time() > at.problem.target().cycle()) {
        reportOverload(at, "operator " + (round.operator() + 1), round.time(), " with walking", -1);
      }
    }
  }

  private static void reportOverload(
      Inspection at, String who, long time, String detail, int station) {
    String message = "%s takes %s%s, which is more than the cycle time of %s";
    Scale tick = at.problem.tick();
    at.report(
        Rule.CYCLE_TIME,
        message.formatted(who, tick.format(time), detail, tick.format(at.problem.exactCycle())),
        station);
  }
}
