package org.taktline.workbench.internal;

import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IWorkbenchWindow;

/** Switches between the light and the dark theme. */
@SuppressWarnings("restriction") // The theme engine is provisional API, and there is no other.
final class DarkThemeAction extends Action {
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  private final IThemeEngine engine;

  DarkThemeAction(IWorkbenchWindow window) {
    super("&Dark Theme", AS_CHECK_BOX);
    engine = window.getService(IThemeEngine.class);
    ITheme active = engine == null ? null : engine.getActiveTheme();
    setEnabled(engine != null);
    setChecked(active != null && active.getId().startsWith(DARK));
  }

  @Override
  public void run() {
    engine.setTheme(isChecked() ? DARK : LIGHT, true);
  }
}
