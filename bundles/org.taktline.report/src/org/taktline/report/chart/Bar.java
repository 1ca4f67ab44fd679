package org.taktline.report.chart;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.report.scene.Ink;

/**
 * One column of a load chart, in units of time.
 *
 * @param reach how high a whisker rises from the top of the stack; there is none below the load
 * @param alarm whether the column breaks a rule or exceeds the cycle time
 */
record Bar(
    Subject subject,
    String title,
    String subtitle,
    List<Segment> segments,
    List<Band> bands,
    double reach,
    boolean alarm,
    String tooltip) {

  /** One block of the stack. A block with no subject, such as walking, belongs to the column. */
  record Segment(
      @Nullable Subject subject,
      double time,
      String label,
      String detail,
      Key key,
      boolean pinned,
      String tooltip) {}

  /** A bracket beside the stack, on top of the one before it: one station of an operator. */
  record Band(String label, double time) {}

  /** A look of blocks, and its meaning in the legend. One with no meaning is not listed there. */
  record Key(String meaning, Ink ink, boolean hatched) {}

  double load() {
    return segments.stream().mapToDouble(Segment::time).sum();
  }

  double top() {
    return Math.max(load(), reach);
  }
}
