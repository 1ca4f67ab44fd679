package org.taktline.ui.kit;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorPart;

/**
 * An editor of one model in one file, with undo. It reloads a file that changed outside, or asks if
 * there are unsaved edits. A damaged file opens to a message and is never written.
 *
 * @param <T> the model's root
 */
public abstract class ModelEditor<T extends EObject> extends EditorPart
    implements IEditingDomainProvider {
  private final History history = new History();
  private final HistoryAction undo = new HistoryAction(history, true);
  private final HistoryAction redo = new HistoryAction(history, false);

  private final ComposedAdapterFactory adapters =
      new ComposedAdapterFactory(ComposedAdapterFactory.Descriptor.Registry.INSTANCE);
  private final EditingDomain domain = new AdapterFactoryEditingDomain(adapters, history);
  private final Class<T> type;
  private final String extension;
  private Composite area;
  private FileWatch watch;
  private Path file;
  private T model;
  private String damage;
  private boolean differsFromFile;
  private boolean fileMissing;

  /** Makes an editor that saves to files with the given extension, such as {@code line}. */
  protected ModelEditor(Class<T> type, String extension) {
    this.type = type;
    this.extension = extension;
    history.addCommandStackListener(event -> historyChanged());
  }

  /** Reads the model. The exception's message is shown to the user. */
  protected abstract T read(Path source) throws IOException;

  /** Writes the model atomically, and leaves it in the editor's hands. */
  protected abstract void write(T root, Path target) throws IOException;

  /** Fills a parent that has a fill layout. After a reload it is called again, on an empty one. */
  protected abstract void createContents(Composite parent);

  /** Shows the model anew, after an edit, an undo or a redo. */
  protected abstract void modelChanged();

  /** Called before saving, to take over what is still being typed. */
  protected void finishTyping() {}

  /**
   * Called in place of {@link #createContents} when the file cannot be read. It may add to the
   * notice.
   */
  protected void damaged(Composite notice, String message) {}

  /** The model, or null if the file is damaged. A reload replaces it. */
  public final T model() {
    return model;
  }

  /** The file being edited. */
  public final Path file() {
    return file;
  }

  /** Makes changes to the model that can be undone. */
  public final Edits edits() {
    return history;
  }

  /** The steps that can be undone and redone. */
  public final CommandStack commands() {
    return history;
  }

  /** Makes Undo and Redo act on this editor while the part with these bars is active. */
  public final void shareUndoWith(IActionBars bars) {
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
  }

  @Override
  public final EditingDomain getEditingDomain() {
    return domain;
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    if (WorkspaceFiles.pathOf(input) == null) {
      throw new PartInitException(input.getName() + " is not a file on this computer.");
    }
    watch = new FileWatch(this);
    follow(input);
    load();
  }

  /** Goes on with the same model under another name. */
  final void follow(IEditorInput input) {
    file = WorkspaceFiles.pathOf(input);
    setInputWithNotify(input);
    setPartName(input.getName());
  }

  private void load() {
    watch.accept();
    try {
      model = read(file);
      damage = null;
    } catch (IOException e) {
      model = null;
      damage = Dialogs.describe(e);
    }
    differsFromFile = false;
  }

  @Override
  public final void createPartControl(Composite parent) {
    area = new Composite(parent, SWT.NONE);
    area.setLayout(new FillLayout());
    show();
    watch.start();
  }

  private void show() {
    history.reset(model);
    if (model == null) {
      Composite notice =
          Widgets.notice(
              area,
              file.getFileName() + " cannot be opened",
              watch.exists()
                  ? damage
                      + "\n\nThe file is left as it is. Once it is mended, it opens here by itself."
                  : damage);
      damaged(notice, damage);
    } else {
      createContents(area);
    }
    area.layout(true, true);
  }

  /** Drops all unsaved edits and reads the file again. */
  public final void reload() {
    boolean hadFocus = getSite().getPage().getActivePart() == this;
    for (Control child : area.getChildren()) {
      child.dispose();
    }
    load();
    show();
    if (hadFocus) {
      setFocus();
    }
  }

  /** Whether the model holds work that no version of the file ever had. */
  final boolean hasUnsavedEdits() {
    return model != null && history.isSaveNeeded();
  }

  /** Notes that the file no longer holds this model, so that closing asks to save. */
  final void keepOwnVersion() {
    differsFromFile = true;
    firePropertyChange(PROP_DIRTY);
  }

  /** While the file is gone, closing asks to save. */
  final void setFileMissing(boolean missing) {
    if (missing != fileMissing) {
      fileMissing = missing;
      firePropertyChange(PROP_DIRTY);
    }
  }

  private void historyChanged() {
    if (model != null && area != null && area.getChildren().length > 0) {
      modelChanged();
    }
    firePropertyChange(PROP_DIRTY);
  }

  @Override
  public final boolean isDirty() {
    return model != null && (differsFromFile || fileMissing || history.isSaveNeeded());
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return model != null;
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {
    if (model == null) {
      return;
    }
    boolean saved = hasOwnExtension(file) ? mayOverwrite() && saveTo(file) : saveAs();
    if (monitor != null) {
      monitor.setCanceled(!saved);
    }
  }

  @Override
  public final void doSaveAs() {
    saveAs();
  }

  private boolean hasOwnExtension(Path path) {
    return WorkspaceFiles.extension(path).equals(extension);
  }

  private boolean mayOverwrite() {
    if (watch.hasUnseenVersion()) {
      watch.check();
      return false;
    }
    if (differsFromFile && watch.exists() && !isReadable(file)) {
      MessageDialog.openInformation(
          getSite().getShell(),
          "Save",
          file.getFileName() + " is now damaged, and is left as it is. Choose another name.");
      saveAs();
      return false;
    }
    return true;
  }

  private boolean isReadable(Path path) {
    try {
      read(path);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private boolean saveAs() {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setText("Save As");
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setFilterPath(file.getParent().toString());
    dialog.setFileName(WorkspaceFiles.baseName(file) + "." + extension);
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return false;
    }
    Path target = Path.of(chosen);
    if (!hasOwnExtension(target)) {
      // The dialog asked about the name as typed, not about this one.
      target = Path.of(chosen + "." + extension);
      if (!Dialogs.mayReplace(getSite().getShell(), target)) {
        return false;
      }
    }
    return saveTo(target);
  }

  /**
   * Saves to a file and goes on editing that one. Tells the user, and returns false, if it fails.
   */
  public final boolean saveTo(Path target) {
    finishTyping();
    try {
      write(model, target);
      IEditorInput input = WorkspaceFiles.inputFor(target);
      if (!target.equals(file)) {
        follow(input);
      }
    } catch (IOException e) {
      Dialogs.error(getSite().getShell(), target.getFileName() + " was not saved", e);
      return false;
    }
    watch.accept();
    differsFromFile = false;
    fileMissing = false;
    history.saveIsDone();
    firePropertyChange(PROP_DIRTY);
    return true;
  }

  /** Saves if there are unsaved edits, and tells whether the file now holds the model. */
  public final boolean saveIfDirty() {
    finishTyping();
    if (isDirty()) {
      doSave(new NullProgressMonitor());
    }
    return model != null && !isDirty();
  }

  @Override
  public void setFocus() {
    area.setFocus();
  }

  @Override
  public <A> A getAdapter(Class<A> adapter) {
    return adapter == type ? adapter.cast(model) : super.getAdapter(adapter);
  }

  @Override
  public void dispose() {
    if (watch != null) {
      watch.stop();
    }
    adapters.dispose();
    super.dispose();
  }
}
