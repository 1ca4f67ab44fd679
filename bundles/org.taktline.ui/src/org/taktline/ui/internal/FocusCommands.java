package org.taktline.ui.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** Handles workbench commands while one control has the focus, so that text boxes keep theirs. */
public final class FocusCommands {
  /** Always true. The variable that it names ranks it above the handlers of the part as a whole. */
  private static final Expression OUTRANKING =
      new Expression() {
        @Override
        public EvaluationResult evaluate(IEvaluationContext context) {
          return EvaluationResult.TRUE;
        }

        @Override
        public void collectExpressionInfo(ExpressionInfo info) {
          info.addVariableNameAccess(ISources.ACTIVE_CURRENT_SELECTION_NAME);
        }
      };

  private final IWorkbenchPartSite site;
  private final Control control;
  private final Map<String, Runnable> actions = new LinkedHashMap<>();
  private final List<IHandlerActivation> active = new ArrayList<>();

  /** Watches the control's focus. */
  public FocusCommands(IWorkbenchPartSite site, Control control) {
    this.site = site;
    this.control = control;
    control.addListener(SWT.FocusIn, event -> activate());
    control.addListener(SWT.FocusOut, event -> deactivate());
    control.addListener(SWT.Dispose, event -> deactivate());
  }

  /** Sets what a command does. */
  public FocusCommands add(String commandId, Runnable action) {
    actions.put(commandId, action);
    return this;
  }

  /** Gives the control a context menu with these commands, and returns it. */
  public MenuManager showInMenu() {
    MenuManager menu = new MenuManager();
    for (String id : actions.keySet()) {
      menu.add(item(site, id));
    }
    control.setMenu(menu.createContextMenu(control));
    control.addListener(SWT.MenuDetect, event -> control.setFocus());
    control.addListener(SWT.Dispose, event -> menu.dispose());
    return menu;
  }

  /** A menu entry for a command. */
  public static IContributionItem item(IWorkbenchPartSite site, String commandId) {
    return new CommandContributionItem(
        new CommandContributionItemParameter(
            site, null, commandId, CommandContributionItem.STYLE_PUSH));
  }

  private void activate() {
    deactivate();
    IHandlerService handlers = site.getService(IHandlerService.class);
    actions.forEach(
        (id, action) -> active.add(handlers.activateHandler(id, handler(action), OUTRANKING)));
  }

  private void deactivate() {
    active.forEach(activation -> activation.getHandlerService().deactivateHandler(activation));
    active.clear();
  }

  /** A handler that runs an action. */
  public static IHandler handler(Runnable action) {
    return new AbstractHandler() {
      @Override
      public Object execute(ExecutionEvent event) {
        action.run();
        return null;
      }
    };
  }
}
