package org.taktline.ui.internal.wizards;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.taktline.io.ReadOptions;
import org.taktline.io.Readers;
import org.taktline.io.Reading;
import org.taktline.io.Source;
import org.taktline.io.TablePreview;
import org.taktline.io.Tables;
import org.taktline.io.support.ReadSummary;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;
import org.taktline.ui.internal.Background;
import org.taktline.ui.internal.LineFiles;
import org.taktline.ui.kit.Theme;
import org.taktline.ui.kit.Widgets;
import org.taktline.ui.kit.WorkspaceFiles;

/** The source of an import, how its columns are read, what comes of it, and where that goes. */
final class ImportPage extends WizardPage {
  private static final int TYPING_PAUSE_MILLIS = 300;
  private static final String[] ENCODINGS = {
    "Detect", "UTF-8", "UTF-16", "windows-1252", "windows-1250", "windows-1251", "Shift_JIS", "GBK"
  };

  private final Path initialSource;
  private final Path initialFolder;
  private final Runnable sourceChanged = this::sourceChanged;
  private Text source;
  private Combo sheet;
  private Combo decimals;
  private Combo encoding;
  private Button inOrder;
  private ColumnPreview preview;
  private Text outcome;
  private Destination destination;
  private Background reader;
  private List<String> roles = List.of();
  private String objection;
  private Line line;

  ImportPage(Path initialSource, Path initialFolder) {
    super("import", "Import a task table", null);
    this.initialSource = initialSource;
    this.initialFolder = initialFolder;
    setDescription(
        "Choose a spreadsheet with a row for each task, and check what each column holds.");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite grid = WizardRows.page(parent);
    reader = new Background(grid);
    source = WizardRows.text(grid, "&Source:", 1);
    source.setMessage("An Excel workbook, a CSV file or a benchmark file");
    source.addListener(SWT.Modify, event -> typed());
    WizardRows.button(grid, "&Choose…", this::browse);
    new Label(grid, SWT.NONE).setText("S&heet:");
    Composite row = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(8).spacing(8, 0).applyTo(row);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
    sheet = new Combo(row, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(sheet);
    sheet.setEnabled(false);
    sheet.addListener(SWT.Selection, event -> read(List.of()));
    decimals =
        WizardRows.combo(
            row, "&Decimals:", SWT.READ_ONLY, "Detect", "Point: 1,234.5", "Comma: 1.234,5");
    encoding = WizardRows.combo(row, "&Encoding:", SWT.READ_ONLY, ENCODINGS);
    encoding.addListener(SWT.Selection, event -> read(List.of()));
    decimals.addListener(SWT.Selection, event -> read(roles));
    inOrder = new Button(row, SWT.CHECK);
    inOrder.setText("In o&rder");
    inOrder.setToolTipText("Each task follows the one in the row above");
    inOrder.addListener(SWT.Selection, event -> read(roles));
    preview = new ColumnPreview(grid, this::read);
    outcome = new Text(grid, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(100, 4 * outcome.getLineHeight() + 4)
        .applyTo(outcome);
    destination = new Destination(grid, "&Name:", initialFolder, this::judge);
    setControl(grid);
    if (initialSource != null) {
      source.setText(initialSource.toString());
    }
  }

  Line line() {
    return line;
  }

  Destination destination() {
    return destination;
  }

  private void browse() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setText("Choose a Task Table");
    dialog.setFilterNames(new String[] {"Task tables", "All files"});
    dialog.setFilterExtensions(new String[] {LineFiles.patterns(), "*"});
    String chosen = dialog.open();
    if (chosen != null) {
      source.setText(chosen);
    }
  }

  private void typed() {
    reader.cancel();
    line = null;
    setPageComplete(false);
    source.getDisplay().timerExec(TYPING_PAUSE_MILLIS, sourceChanged);
  }

  private void sourceChanged() {
    if (source.isDisposed()) {
      return;
    }
    sheet.removeAll();
    sheet.setEnabled(false);
    preview.clear();
    outcome.setText("");
    if (new File(source.getText().strip()).isFile()) {
      destination.propose(
          WorkspaceFiles.baseName(Path.of(source.getText().strip())), LineFiles.SUFFIX);
      read(List.of());
    } else {
      objection = source.getText().isBlank() ? null : "There is no such file.";
      judge();
    }
  }

  /**
   * Reads the source anew: with these roles for its columns, or with none to have them detected.
   */
  private void read(List<String> newRoles) {
    if (!new File(source.getText().strip()).isFile()) {
      return;
    }
    roles = newRoles;
    line = null;
    objection = null;
    judge();
    outcome.setText("Reading…");
    Path file = Path.of(source.getText().strip());
    ReadOptions options = options();
    boolean chained = inOrder.getSelection();
    reader.run(
        "Reading " + file.getFileName(),
        monitor -> {
          Attempt attempt = Attempt.on(file, options, chained);
          return () -> show(attempt, file);
        });
  }

  private ReadOptions options() {
    ReadOptions options = ReadOptions.DEFAULT.withColumns(roles);
    if (sheet.getSelectionIndex() >= 0) {
      options = options.withSheet(sheet.getText());
    }
    if (encoding.getSelectionIndex() > 0) {
      options = options.withEncoding(Charset.forName(encoding.getText()));
    }
    int mark = decimals.getSelectionIndex();
    return mark == 0 ? options : options.withDecimalMark(mark == 1 ? '.' : ',');
  }

  private void show(Attempt attempt, Path file) {
    if (attempt.table != null && roles.isEmpty()) {
      sheet.setItems(attempt.table.sheets().toArray(String[]::new));
      sheet.setText(attempt.table.sheet());
      sheet.setEnabled(sheet.getItemCount() > 1);
      preview.show(attempt.table);
    } else if (roles.isEmpty()) {
      preview.clear();
    }
    line = attempt.line;
    objection = line == null ? "The table cannot be read like this. The reason is below it." : null;
    outcome.setText(LineFiles.shorten(attempt.message, file));
    Widgets.tint(outcome, line == null ? Theme.ERROR : Theme.GOOD);
    judge();
  }

  private void judge() {
    WizardRows.judge(this, line == null ? objection : destination.objectionToNew(LineFiles.SUFFIX));
    setPageComplete(line != null && isPageComplete());
  }

  /** A reading's table, which other formats lack, and its line, which a faulty file lacks. */
  private record Attempt(TablePreview table, Line line, String message) {
    static Attempt on(Path file, ReadOptions options, boolean chained) {
      TablePreview table = null;
      try {
        if (Readers.formatOf(Source.of(file, options)).id().equals("table")) {
          table = Tables.preview(file, options);
        }
        Reading reading = Readers.read(file, options);
        if (chained) {
          Tables.chain(reading.line());
        }
        List<String> lines =
            new ArrayList<>(List.of("Ready to import: " + ReadSummary.of(reading.line())));
        if (ReadSummary.lacksPrecedences(reading.line())) {
          lines.add(
              "The line has no precedences. If the rows are the order of work, tick \"In order\".");
        }
        lines.addAll(reading.warnings());
        return new Attempt(table, reading.line(), String.join("\n", lines));
      } catch (InputException e) {
        if (table != null && table.sheets().size() > 1 && options.sheet().isEmpty()) {
          // The reader will not choose among sheets, but the page shows one as chosen.
          return on(file, options.withSheet(table.sheet()), chained);
        }
        return new Attempt(table, null, e.getMessage());
      }
    }
  }
}
