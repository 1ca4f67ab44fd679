package org.taktline.ui.internal.pages;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.taktline.model.InputException;
import org.taktline.model.ModelFiles;
import org.taktline.report.diagram.Diagram;
import org.taktline.ui.internal.Background;
import org.taktline.ui.kit.WorkspaceFiles;

/** Chooses whose stations colour the diagram: today's, or those of a balance beside the line. */
final class StationColours {
  private static final String NONE = "No colours";
  private static final String CURRENT = "Current stations";

  private final PageHost host;
  private final Combo choice;
  private final Background reader;
  private final Runnable changed;
  private Map<String, Integer> ofBalance = Map.of();
  private String loaded = "";
  private String chosen;

  StationColours(Composite parent, PageHost host, Runnable changed) {
    this.host = host;
    this.changed = changed;
    choice = new Combo(parent, SWT.READ_ONLY);
    reader = new Background(choice);
    choice.setToolTipText("Colour the tasks by station");
    GridDataFactory.swtDefaults().hint(210, SWT.DEFAULT).applyTo(choice);
    choice.addListener(
        SWT.Selection,
        event -> {
          chosen = choice.getText();
          load();
          changed.run();
        });
    // A balance made meanwhile appears when the user comes back to the editor.
    parent.getParent().addListener(SWT.Activate, event -> refresh());
  }

  /** Lists the choices anew. Until the user picks one, the newest balance applies. */
  void refresh() {
    List<String> items = new ArrayList<>(balances());
    if (host.line().getTasks().stream().anyMatch(task -> task.getCurrent() != null)) {
      items.add(CURRENT);
    }
    items.add(NONE);
    if (!items.equals(List.of(choice.getItems()))) {
      choice.setItems(items.toArray(String[]::new));
    }
    choice.select(Math.max(0, items.indexOf(chosen)));
    load();
  }

  /** The station of each task that has one, by the task's id. */
  Map<String, Integer> stations() {
    if (!choice.getText().equals(CURRENT)) {
      return choice.getText().equals(NONE) ? Map.of() : ofBalance;
    }
    Map<String, Integer> current = new HashMap<>();
    host.line().getTasks().stream()
        .filter(task -> task.getCurrent() != null)
        .forEach(task -> current.put(task.getId(), task.getCurrent()));
    return current;
  }

  private List<String> balances() {
    String base = WorkspaceFiles.baseName(host.file());
    File[] files =
        host.file()
            .getParent()
            .toFile()
            .listFiles((folder, name) -> name.startsWith(base) && name.endsWith(".balance"));
    return files == null
        ? List.of()
        : Stream.of(files)
            .sorted(Comparator.comparing(File::lastModified).reversed())
            .map(File::getName)
            .toList();
  }

  private void load() {
    String name = choice.getText();
    Path file = host.file().resolveSibling(name);
    String version = name + file.toFile().lastModified();
    if (name.equals(NONE) || name.equals(CURRENT) || version.equals(loaded)) {
      return;
    }
    loaded = version;
    reader.run("Reading " + name, monitor -> read(file));
  }

  private Runnable read(Path file) {
    try {
      Map<String, Integer> stations = Diagram.stationsOf(ModelFiles.loadBalance(file));
      return () -> show(stations);
    } catch (InputException e) {
      return () -> {
        show(Map.of());
        host.refuse(e.getMessage());
      };
    }
  }

  private void show(Map<String, Integer> stations) {
    ofBalance = stations;
    changed.run();
  }
}
