package org.taktline.workbench.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ActionFactory.IWorkbenchAction;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.taktline.ui.kit.Icons;
import org.taktline.ui.kit.Ids;

/** The product's menus and tool bar. Other bundles add the Balance menu at "additions". */
final class Menus extends ActionBarAdvisor {

  private final Map<ActionFactory, IWorkbenchAction> actions = new HashMap<>();
  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  /** Editors that set global action handlers, as Sirius's do, are reached only through these. */
  @Override
  protected void makeActions(IWorkbenchWindow owner) {
    Stream.of(ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.SELECT_ALL)
        .forEach(this::action);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(fileMenu());
    bar.add(editMenu());
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(viewMenu());
    bar.add(helpMenu());
  }

  // The menus have ids of their own, so that the IDE's additions to "file" and "edit" miss them.
  private MenuManager fileMenu() {
    MenuManager menu = new MenuManager("&File", "org.taktline.workbench.file");
    menu.add(command(Ids.NEW_LINE, "&New Line…"));
    menu.add(command(Ids.OPEN, "&Open…"));
    menu.add(command(Ids.EXAMPLES, "Exa&mples…"));
    menu.add(new Separator());
    menu.add(command(Ids.IMPORT, "&Import Task Table…"));
    menu.add(command(Ids.EXPORT, "&Export…"));
    menu.add(new Separator());
    Stream.of(ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL)
        .map(this::action)
        .forEach(menu::add);
    menu.add(new Separator());
    Stream.of(ActionFactory.CLOSE, ActionFactory.CLOSE_ALL).map(this::action).forEach(menu::add);
    menu.add(new Separator());
    menu.add(action(ActionFactory.QUIT));
    return menu;
  }

  private MenuManager editMenu() {
    MenuManager menu = new MenuManager("&Edit", "org.taktline.workbench.edit");
    menu.add(action(ActionFactory.UNDO));
    menu.add(action(ActionFactory.REDO));
    menu.add(new Separator());
    menu.add(command(IWorkbenchCommandConstants.EDIT_CUT, "Cu&t"));
    menu.add(command(IWorkbenchCommandConstants.EDIT_COPY, "&Copy"));
    menu.add(command(IWorkbenchCommandConstants.EDIT_PASTE, "&Paste"));
    menu.add(command(IWorkbenchCommandConstants.EDIT_DELETE, "&Delete"));
    menu.add(new Separator());
    menu.add(command(IWorkbenchCommandConstants.EDIT_SELECT_ALL, "Select &All"));
    menu.add(command(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, "&Find Task"));
    return menu;
  }

  private MenuManager viewMenu() {
    MenuManager menu = new MenuManager("&View", "org.taktline.workbench.view");
    for (String view :
        List.of(
            Ids.LINES_VIEW,
            IPageLayout.ID_PROP_SHEET,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW)) {
      var descriptor = window.getWorkbench().getViewRegistry().find(view);
      CommandContributionItemParameter item =
          parameters(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW, descriptor.getLabel());
      item.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, view);
      item.icon = descriptor.getImageDescriptor();
      menu.add(new CommandContributionItem(item));
    }
    menu.add(new Separator());
    menu.add(
        command(
            IWorkbenchCommandConstants.WINDOW_MAXIMIZE_ACTIVE_VIEW_OR_EDITOR,
            "&Maximize or Restore"));
    menu.add(
        new Action("&Reset Layout") {
          @Override
          public void run() {
            window.getActivePage().resetPerspective();
          }
        });
    menu.add(new Separator());
    menu.add(new DarkThemeAction(window));
    return menu;
  }

  private MenuManager helpMenu() {
    MenuManager menu = new MenuManager("&Help", "org.taktline.workbench.help");
    menu.add(
        new Action("&Welcome", Icons.descriptor("examples")) {
          @Override
          public void run() {
            WelcomePage.open(window.getActivePage());
          }
        });
    menu.add(action(ActionFactory.ABOUT));
    return menu;
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    IToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    Stream.of(Ids.NEW_LINE, Ids.OPEN, Ids.IMPORT, Ids.EXPORT)
        .forEach(id -> tools.add(command(id, null)));
    tools.add(new Separator());
    Stream.of(
            IWorkbenchCommandConstants.FILE_SAVE,
            IWorkbenchCommandConstants.EDIT_UNDO,
            IWorkbenchCommandConstants.EDIT_REDO)
        .forEach(id -> tools.add(command(id, null)));
    bar.add(new ToolBarContributionItem(tools, "org.taktline.workbench.tools"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private IWorkbenchAction action(ActionFactory factory) {
    return actions.computeIfAbsent(
        factory,
        key -> {
          IWorkbenchAction made = key.create(window);
          register(made);
          return made;
        });
  }

  private IContributionItem command(String id, String label) {
    return new CommandContributionItem(parameters(id, label));
  }

  private CommandContributionItemParameter parameters(String id, String label) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            window, id + ".item", id, CommandContributionItem.STYLE_PUSH);
    item.label = label;
    return item;
  }
}
