package org.taktline.engine.internal.measure;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Workload;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;

/** Annotates each station and placement with its times. */
final class StationNotes {
  private StationNotes() {}

  static void annotate(Measured measured) {
    Sheet sheet = measured.sheet();
    long[] loads = measured.loads().mean();
    long largest = Arrays.stream(loads).max().orElse(0);
    List<long[]> productLoads =
        sheet.compilation().products().stream().map(measured.loads()::of).toList();
    for (Workstation station : sheet.balance().getStations()) {
      int number = station.getNumber() - 1;
      station.setLoad(sheet.time(loads[number]));
      station.setIdle(measured.idleTime(loads[number]));
      station.setBottleneck(loads[number] == largest && largest > 0);
      station.setOverloaded(loads[number] > sheet.problem().target().cycle());
      replace(
          station.getProductLoads(),
          productLoads.stream().map(byStation -> sheet.time(byStation[number])).toList());
      station.getPlacements().forEach(placement -> annotate(measured, placement, number));
    }
  }

  private static void annotate(Measured measured, Placement placement, int station) {
    Sheet sheet = measured.sheet();
    int part = placement.getPart() == null ? Piece.WHOLE : placement.getPart() - 1;
    Piece piece = new Piece(sheet.compilation().numberOf(placement.getTask()), part, station);
    Function<Workload, BigDecimal> timeIn =
        workload -> sheet.time(measured.loads().time(workload, piece));
    BigDecimal time = timeIn.apply(sheet.problem().workloads().get(0));
    // A move leaves most placements as they were, and each change is told to every editor.
    if (!time.equals(placement.getTime())) {
      placement.setTime(time);
    }
    if (part != Piece.WHOLE) {
      placement.setPenalty(
          sheet.time(sheet.problem().division().orElseThrow().penalties()[piece.task()][part]));
    }
    replace(
        placement.getProductTimes(), sheet.compilation().products().stream().map(timeIn).toList());
  }

  static <T> void replace(List<T> list, List<T> content) {
    if (!list.equals(content)) {
      list.clear();
      list.addAll(content);
    }
  }
}
