package org.taktline.ui.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.taktline.ui.kit.Widgets;

/** Entries for menus that are filled on the spot. */
public final class Actions {
  private Actions() {}

  /** A plain entry. */
  public static IAction push(String text, Runnable run) {
    return of(text, IAction.AS_PUSH_BUTTON, run);
  }

  /** An entry with a tick. */
  public static IAction toggle(String text, boolean checked, Runnable run) {
    IAction action = of(text, IAction.AS_CHECK_BOX, run);
    action.setChecked(checked);
    return action;
  }

  private static IAction of(String text, int style, Runnable run) {
    // What follows the last tab or @ would be taken for a key.
    return new Action(Widgets.literal(text) + "\t", style) {
      @Override
      public void run() {
        run.run();
      }
    };
  }
}
