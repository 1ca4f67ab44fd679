package org.taktline.ui.internal.wizards;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.taktline.io.Export;
import org.taktline.io.Format;
import org.taktline.io.Writers;
import org.taktline.model.InputException;
import org.taktline.ui.kit.Widgets;
import org.taktline.ui.kit.WorkspaceFiles;

/** The format of an export, and where it goes. */
final class ExportPage extends WizardPage {
  /** What planners ask for most comes first. */
  private static final List<String> FAVOURITES = List.of("html", "xlsx", "csv", "svg");

  private final Path source;
  private final Export export;
  private final List<Format> formats;
  private Table list;
  private Destination destination;
  private Button open;

  ExportPage(Path source, Export export) {
    super("export", "Export " + Widgets.literal(source.getFileName().toString()), null);
    this.source = source;
    this.export = export;
    boolean balance = !export.balances().isEmpty();
    formats =
        Writers.formats().stream()
            .filter(format -> balance ? format.forBalances() : format.forLines())
            .sorted(Comparator.comparing(ExportPage::rank))
            .toList();
    setDescription(
        balance
            ? "Choose a format for the balance."
            : "Choose a format for the line. For a report, export a balance.");
  }

  /** A page that only says why there is nothing to export. */
  ExportPage(String objection) {
    super("export", "Export", null);
    source = null;
    export = null;
    formats = List.of();
    setMessage(objection, INFORMATION);
    setPageComplete(false);
  }

  private static int rank(Format format) {
    int place = FAVOURITES.indexOf(format.extensions().get(0));
    return place < 0 ? FAVOURITES.size() : place;
  }

  @Override
  public void createControl(Composite parent) {
    Composite grid = WizardRows.page(parent);
    setControl(grid);
    if (source == null) {
      return;
    }
    list = new Table(grid, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    WizardRows.fill(list, 480, 230);
    new TableColumn(list, SWT.NONE).setWidth(380);
    new TableColumn(list, SWT.NONE).setWidth(90);
    formats.forEach(
        format ->
            new TableItem(list, SWT.NONE).setText(new String[] {format.name(), suffix(format)}));
    list.select(0);
    list.addListener(SWT.Selection, event -> judge());
    destination = new Destination(grid, "&Name:", source.getParent(), this::judge);
    open = new Button(grid, SWT.CHECK);
    open.setText("Open it &afterwards");
    GridDataFactory.swtDefaults().span(3, 1).applyTo(open);
    destination.setName(WorkspaceFiles.baseName(source));
  }

  private void judge() {
    String objection = list.getSelectionCount() == 0 ? "Select a format." : destination.objection();
    if (objection == null && target().equals(source)) {
      objection = "That is the file being exported. Choose another name.";
    }
    WizardRows.judge(this, objection == null ? objectionOfWriter() : objection);
  }

  private String objectionOfWriter() {
    try {
      Writers.check(export, target(), format());
      return null;
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  private static String suffix(Format format) {
    return "." + format.extensions().get(0);
  }

  Format format() {
    return formats.get(list.getSelectionIndex());
  }

  Path target() {
    return destination.file(suffix(format()));
  }

  Destination destination() {
    return destination;
  }

  boolean opensAfterwards() {
    return open.getSelection();
  }
}
