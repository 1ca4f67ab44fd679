package org.taktline.ui.canvas;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.taktline.report.scene.Ink;

/** Turns inks into colours that suit the theme. */
public final class Inks {
  private Inks() {}

  /** The ink's colour for the light or dark theme in which the control is shown. */
  public static Color color(Ink ink, Control control) {
    return color(ink, isDark(control));
  }

  static Color color(Ink ink, boolean dark) {
    int rgb = dark ? ink.dark() : ink.light();
    return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }

  /** Both the system's theme and the workbench's show in the background of the window. */
  static boolean isDark(Control control) {
    return control.getShell().getBackground().getRGB().getHSB()[2] < 0.5f;
  }
}
