package org.taktline.io.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells whether an id goes on where others leave off, as 40 does after 10, 20, 30, and 999 not. */
final class IdSeries {
  private static final Pattern NUMBERED = Pattern.compile("(\\D*+)(\\d{1,15})");

  /** So many steps are a jump. */
  private static final int FAR = 10;

  private record Step(String prefix, long number) {
    static Step of(String id) {
      Matcher numbered = NUMBERED.matcher(id);
      if (numbered.matches()) {
        return new Step(numbered.group(1), Long.parseLong(numbered.group(2)));
      }
      return id.length() == 1 ? new Step("letter", id.charAt(0)) : new Step(id, 0);
    }
  }

  private IdSeries() {}

  /** Tells whether all but the last of these ids go by one step, up or down, and the last jumps. */
  static boolean breaksOff(List<String> ids) {
    List<Step> steps = ids.stream().map(Step::of).toList();
    int last = steps.size() - 1;
    if (last < 3) {
      return false;
    }
    long stride = steps.get(1).number() - steps.get(0).number();
    int end = 1;
    while (end <= last
        && steps.get(end).prefix().equals(steps.get(0).prefix())
        && steps.get(end).number() - steps.get(end - 1).number() == stride) {
      end++;
    }
    // Tasks may have been deleted, or moved.
    boolean near =
        steps.get(last).prefix().equals(steps.get(0).prefix())
            && Math.abs(steps.get(last).number() - steps.get(last - 1).number())
                < Math.max(FAR, last) * Math.abs(stride);
    return end == last && !near;
  }
}
