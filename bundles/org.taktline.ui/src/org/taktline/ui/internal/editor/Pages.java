package org.taktline.ui.internal.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.taktline.ui.internal.FocusCommands;
import org.taktline.ui.internal.pages.Page;
import org.taktline.ui.internal.pages.PageHost;
import org.taktline.ui.internal.pages.PageKind;
import org.taktline.ui.kit.Icons;

/**
 * The editor's tabs. A page is made when it is first shown, and only the one in front is kept
 * fresh.
 */
final class Pages {
  private final CTabFolder folder;
  private final PageHost host;
  private final Map<PageKind, Page> made = new EnumMap<>(PageKind.class);
  private PageKind front = PageKind.TASKS;

  Pages(Composite parent, PageHost host) {
    this.host = host;
    folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
    for (PageKind kind : PageKind.values()) {
      CTabItem tab = new CTabItem(folder, SWT.NONE);
      tab.setText(kind.title() + " ");
      tab.setImage(Icons.image(kind.icon()));
    }
    folder.addListener(
        SWT.Selection, event -> show(PageKind.values()[folder.getSelectionIndex()]).setFocus());
    IHandlerService handlers = host.getSite().getService(IHandlerService.class);
    List<IHandlerActivation> commands =
        List.of(
            handlers.activateHandler(
                "org.eclipse.ui.part.nextPage", FocusCommands.handler(() -> step(1))),
            handlers.activateHandler(
                "org.eclipse.ui.part.previousPage", FocusCommands.handler(() -> step(-1))),
            handlers.activateHandler(
                IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
                FocusCommands.handler(() -> made.get(front).find())));
    folder.addListener(SWT.Dispose, event -> handlers.deactivateHandlers(commands));
  }

  int index() {
    return front.ordinal();
  }

  private void step(int by) {
    PageKind[] all = PageKind.values();
    show(all[Math.floorMod(index() + by, all.length)]).setFocus();
  }

  Page show(PageKind kind) {
    finishTyping();
    front = kind;
    CTabItem tab = folder.getItem(kind.ordinal());
    if (!made.containsKey(kind)) {
      Composite body = new Composite(folder, SWT.NONE);
      GridLayoutFactory.fillDefaults().margins(10, 8).spacing(8, 6).applyTo(body);
      made.put(kind, kind.create(body, host));
      tab.setControl(body);
    }
    folder.setSelection(tab);
    Page page = made.get(kind);
    page.refresh();
    List<EObject> own = host.selection().stream().filter(object -> kind.shows(object)).toList();
    if (!own.isEmpty()) {
      page.reveal(own, null);
    }
    return page;
  }

  /** Shows an object on the page in front if that can, and otherwise on its own page. */
  void reveal(EObject subject, EStructuralFeature feature) {
    boolean stays = feature == null && front.shows(subject);
    PageKind kind = stays ? front : PageKind.of(subject, feature);
    (kind == front ? made.get(front) : show(kind)).reveal(List.of(subject), feature);
  }

  void refresh() {
    made.get(front).refresh();
  }

  void finishTyping() {
    made.values().forEach(Page::finishTyping);
  }

  void setFocus() {
    made.get(front).setFocus();
  }
}
