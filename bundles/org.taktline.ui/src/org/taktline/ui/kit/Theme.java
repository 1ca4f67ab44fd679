package org.taktline.ui.kit;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Colours that suit the light or the dark theme. None of them needs disposing. */
public enum Theme {
  /** Plain text on a coloured ground. */
  TEXT(0x1c2733, 0xeef1f4),
  /** Links, the selection and other things to act on. */
  ACCENT(0x1f6feb, 0x6cb0ff),
  /** Text of second rank, such as hints. */
  MUTED(0x636c76, 0xa3acb7),
  /** Text that tells of success or proof. */
  GOOD(0x1a7f37, 0x6fdd8b),
  /** Text that warns. */
  WARNING(0x9a6700, 0xe3b341),
  /** Text that tells of a fault. */
  ERROR(0xcf222e, 0xff8e87),
  /** The ground behind a warning. */
  WARNING_GROUND(0xfff5cc, 0x4d4018),
  /** The ground behind a fault. */
  ERROR_GROUND(0xffe3e0, 0x5c2a2a),
  /** The ground behind a note. */
  NOTE_GROUND(0xe6f1ff, 0x223a57);

  private final int light;
  private final int dark;

  Theme(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** This colour for use on a control. Ask when painting: the theme can change. */
  public Color on(Control control) {
    int rgb = isDark(control) ? dark : light;
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }

  /** Whether the window of a control is dark. */
  public static boolean isDark(Control control) {
    Color ground = control.getShell().getBackground();
    return 299 * ground.getRed() + 587 * ground.getGreen() + 114 * ground.getBlue() < 128_000;
  }
}
