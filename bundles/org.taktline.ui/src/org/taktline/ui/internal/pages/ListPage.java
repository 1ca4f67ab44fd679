package org.taktline.ui.internal.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.taktline.io.ReadOptions;
import org.taktline.io.Tables;
import org.taktline.model.InputException;
import org.taktline.model.edit.EditRefusedException;
import org.taktline.model.line.Line;
import org.taktline.model.line.WorkerLevel;
import org.taktline.ui.internal.fields.LevelRows;
import org.taktline.ui.internal.fields.LineFields;
import org.taktline.ui.internal.fields.ProductRows;
import org.taktline.ui.internal.fields.ScenarioRows;
import org.taktline.ui.internal.fields.StationRows;
import org.taktline.ui.internal.table.Rows;
import org.taktline.ui.kit.FieldForm;
import org.taktline.ui.kit.Widgets;

/** A page for one of a line's lists, with a few words on what the list is for. */
final class ListPage<T> extends TablePage<T> {
  private FieldForm<Line> form;

  /** Reads a table from a file into a line, and returns its warnings. */
  @FunctionalInterface
  private interface Loader {
    List<String> load(Path file, ReadOptions options, Line line) throws InputException;
  }

  private ListPage(Composite parent, PageHost host, Rows<T> rows, String purpose) {
    super(parent, host, rows);
    Widgets.hint(parent, purpose).moveAbove(null);
  }

  static Page products(Composite parent, PageHost host) {
    return new ListPage<>(
        parent,
        host,
        new ProductRows(host.line()),
        "For a line that makes several products. Each one gets a column of times on the Tasks page, and a task counts with its mean time, weighted by demand.");
  }

  static Page workers(Composite parent, PageHost host) {
    ListPage<WorkerLevel> page =
        new ListPage<>(
            parent,
            host,
            new LevelRows(host.line()),
            "For workers who differ in skill and cost, most skilled first. With levels, balancing finds the cheapest line. The Skill column on the Tasks page says who can do a task.");
    page.form = new FieldForm<>(parent, host.edits(), List.of(LineFields.slowdown()));
    page.form.moveAbove(page.table.control().getParent().getChildren()[1]);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(page.form);
    return page;
  }

  static Page stations(Composite parent, PageHost host) {
    ListPage<Integer> page =
        new ListPage<>(
            parent,
            host,
            new StationRows(host.line()),
            "Names, robots and walking times; other stations need no row. With walking times, one operator can serve several stations, and a goal says how many operators there are. The way back takes the same time unless you give it another.");
    page.loadButton("Walking Times", Tables::readWalks);
    return page;
  }

  static Page scenarios(Composite parent, PageHost host) {
    ListPage<Integer> page =
        new ListPage<>(
            parent,
            host,
            new ScenarioRows(host.line()),
            "Equally likely sets of task times, for a goal with uncertain times. Load a table with a row for each task and a column for each scenario, or type the times on the Tasks page.");
    page.loadButton("Scenarios", Tables::readScenarios);
    return page;
  }

  private void loadButton(String what, Loader loader) {
    tools.button(
        "import",
        "Load " + what + "…",
        "Replace them with those of a CSV or Excel table",
        () -> {
          FileDialog dialog = new FileDialog(host.getSite().getShell(), SWT.OPEN);
          dialog.setText("Load " + what);
          dialog.setFilterPath(host.file().getParent().toString());
          String file = dialog.open();
          if (file != null) {
            List<String> warnings = new ArrayList<>();
            if (host.edit("Load " + what, () -> warnings.addAll(load(loader, Path.of(file))))
                && !warnings.isEmpty()) {
              host.inform(String.join("\n", warnings));
            }
          }
        });
  }

  private List<String> load(Loader loader, Path file) {
    try {
      return loader.load(file, ReadOptions.DEFAULT, host.line());
    } catch (InputException e) {
      throw new EditRefusedException(e.getMessage());
    }
  }

  @Override
  public void refresh() {
    super.refresh();
    if (form != null) {
      form.setInput(host.line());
    }
  }
}
