package org.taktline.engine.internal.measure;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.InternalEList;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Workload;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;

/** Annotates each station and placement with its times. */
final class StationNotes {
  private StationNotes() {}

  static void annotate(Measured measured) {
    BalanceDraft draft = measured.draft();
    long[] loads = measured.loads().mean();
    long largest = Arrays.stream(loads).max().orElse(0);
    List<long[]> productLoads =
        draft.compilation().products().stream().map(measured.loads()::of).toList();
    for (Workstation station : draft.balance().getStations()) {
      int number = station.getNumber() - 1;
      station.setLoad(draft.time(loads[number]));
      station.setIdle(measured.idleTime(loads[number]));
      station.setBottleneck(loads[number] == largest && largest > 0);
      station.setOverloaded(loads[number] > draft.problem().target().cycle());
      replace(
          station.getProductLoads(),
          productLoads.stream().map(byStation -> draft.time(byStation[number])).toList());
      station.getPlacements().forEach(placement -> annotate(measured, placement, number));
    }
  }

  private static void annotate(Measured measured, Placement placement, int station) {
    BalanceDraft draft = measured.draft();
    int part = placement.getPart() == null ? Piece.WHOLE : placement.getPart() - 1;
    Piece piece = new Piece(draft.compilation().numberOf(placement.getTask()), part, station);
    Function<Workload, BigDecimal> timeIn =
        workload -> draft.time(measured.loads().time(workload, piece));
    BigDecimal time = timeIn.apply(draft.problem().workloads().get(0));
    // A move leaves most placements as they were, and each change is told to every editor.
    if (!time.equals(placement.getTime())) {
      placement.setTime(time);
    }
    if (part != Piece.WHOLE) {
      placement.setPenalty(
          draft.time(draft.problem().division().orElseThrow().penalties()[piece.task()][part]));
    }
    replace(
        placement.getProductTimes(), draft.compilation().products().stream().map(timeIn).toList());
  }

  static <T> void replace(List<T> list, List<T> content) {
    if (!list.equals(content)) {
      list.clear();
      append(list, content);
    }
  }

  /** Adds new elements. A model's list would search itself for each, which takes quadratic time. */
  static <T> void append(List<T> list, List<T> elements) {
    if (list instanceof InternalEList<T> ofModel) {
      ofModel.addAllUnique(elements);
    } else {
      list.addAll(elements);
    }
  }
}
