package org.taktline.ui.internal.pages;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.taktline.model.edit.Precedences;
import org.taktline.model.edit.TaskEdits;
import org.taktline.model.line.LinePackage;
import org.taktline.model.line.Task;
import org.taktline.report.text.Figures;
import org.taktline.ui.canvas.SceneCanvas;
import org.taktline.ui.internal.Actions;
import org.taktline.ui.internal.FocusCommands;

/** The diagram's context menu, and its Delete key. */
final class DiagramMenu {
  private static final int MOST_LINKS = 30;

  private final PageHost host;
  private final Supplier<Task> selected;

  DiagramMenu(SceneCanvas canvas, PageHost host, Supplier<Task> selected) {
    this.host = host;
    this.selected = selected;
    MenuManager menu =
        new FocusCommands(host.getSite(), canvas)
            .add(IWorkbenchCommandConstants.EDIT_DELETE, this::delete)
            .showInMenu();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
  }

  private void fill(IMenuManager menu) {
    Task task = selected.get();
    if (task == null) {
      add(menu, "Add Task", () -> addAfter(null));
    } else {
      add(menu, "Edit in the Table", () -> host.reveal(task, LinePackage.Literals.TASK__NAME));
      add(menu, "Add Task After This", () -> addAfter(task));
      add(menu, "Delete Task", this::delete);
      menu.add(new Separator());
      task.getPredecessors().stream()
          .limit(MOST_LINKS)
          .forEach(before -> addUnlink(menu, before, task));
      host.line().getTasks().stream()
          .filter(after -> after.getPredecessors().contains(task))
          .limit(MOST_LINKS)
          .forEach(after -> addUnlink(menu, task, after));
    }
    menu.add(new Separator());
    add(menu, "Remove Links That Others Imply", this::removeRedundant);
  }

  private void addUnlink(IMenuManager menu, Task before, Task after) {
    add(
        menu,
        "Remove Link " + before.getId() + " → " + after.getId(),
        () -> host.edit("Remove Link", () -> Precedences.disconnect(before, after)));
  }

  private static void add(IMenuManager menu, String text, Runnable run) {
    menu.add(Actions.push(text, run));
  }

  private void addAfter(Task before) {
    List<Task> tasks = host.line().getTasks();
    host.edit(
        "Add Task",
        () -> {
          Task added = TaskEdits.add(host.line());
          if (before != null) {
            Precedences.connect(before, added);
          }
        });
    host.reveal(tasks.get(tasks.size() - 1), null);
  }

  private void delete() {
    Task task = selected.get();
    if (task != null) {
      host.edit("Delete Task", () -> TaskEdits.delete(List.of(task)));
    }
  }

  private void removeRedundant() {
    AtomicInteger count = new AtomicInteger();
    if (host.edit(
        "Remove Implied Links", () -> count.set(Precedences.removeRedundant(host.line())))) {
      host.inform(
          count.get() == 0
              ? "No link is implied by others."
              : "Removed " + Figures.count(count.get(), "link") + ".");
    }
  }
}
