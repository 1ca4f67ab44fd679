package org.taktline.ui.internal.fields;

import java.util.List;
import org.taktline.model.line.Line;
import org.taktline.model.line.LinePackage.Literals;
import org.taktline.ui.kit.Field;

/** The fields of the line itself. */
public final class LineFields {
  private LineFields() {}

  /** Its name, its unit and its record of stops. */
  public static List<Field<Line>> general() {
    return List.of(
        Field.of("Name", "Heads the editor and the reports.", Literals.LINE__NAME),
        Field.of(
            "Time unit",
            "Such as s or min. It is a label: changing it converts no time.",
            Literals.LINE__TIME_UNIT),
        Field.of(
            "Unplanned stops",
            "The time lost in each recorded shift, with spaces between. With a shift length in the goal, it gives the line's effectiveness.",
            Literals.LINE__STOPS));
  }

  /** The factor between worker levels. */
  public static Field<Line> slowdown() {
    return Field.of(
        "Slowdown",
        "Each level takes this many times as long as the one before it. Blank: 1.",
        Literals.LINE__SLOWDOWN);
  }
}
