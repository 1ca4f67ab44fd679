package org.taktline.ui.kit;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;

/** Notices that an editor's file was changed, moved or deleted by someone else. */
final class FileWatch implements IResourceChangeListener {
  // The workspace learns of outside changes late or never, so the file itself is polled.
  private static final int POLL_MILLIS = 700;

  private final ModelEditor<?> editor;
  private final Display display = Display.getCurrent();
  private FileStamp known;
  private boolean stopped;
  private boolean asking;

  FileWatch(ModelEditor<?> editor) {
    this.editor = editor;
  }

  void start() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    display.timerExec(POLL_MILLIS, this::poll);
  }

  void stop() {
    stopped = true;
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }

  /** Takes the file's present version as seen. */
  void accept() {
    known = FileStamp.of(editor.file());
  }

  boolean exists() {
    return !FileStamp.of(editor.file()).equals(FileStamp.MISSING);
  }

  boolean hasUnseenVersion() {
    return exists() && !FileStamp.of(editor.file()).equals(known);
  }

  private void poll() {
    if (stopped) {
      return;
    }
    // A question waits until the user looks at this editor.
    if (!editor.hasUnsavedEdits() || editor.getSite().getPage().getActiveEditor() == editor) {
      check();
    }
    display.timerExec(POLL_MILLIS, this::poll);
  }

  void check() {
    // The known version is kept while the file is away, as a move may bring it back unchanged.
    editor.setFileMissing(!exists());
    if (asking || !hasUnseenVersion()) {
      return;
    }
    editor.finishTyping();
    if (!editor.hasUnsavedEdits() || userPrefersFile()) {
      editor.reload();
    } else {
      accept();
      editor.keepOwnVersion();
    }
  }

  private boolean userPrefersFile() {
    asking = true;
    try {
      String question =
          editor.file().getFileName()
              + " was changed outside this editor, and you have unsaved edits.\n\n"
              + "If you keep your edits, the next save replaces the changed file.";
      return MessageDialog.open(
              MessageDialog.QUESTION,
              editor.getSite().getShell(),
              "File Changed",
              question,
              SWT.NONE,
              "&Keep My Edits",
              "&Load the File")
          == 1;
    } finally {
      asking = false;
    }
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    IFile file = ResourceUtil.getFile(editor.getEditorInput());
    IResourceDelta delta = file == null ? null : event.getDelta().findMember(file.getFullPath());
    if (delta == null || delta.getKind() != IResourceDelta.REMOVED) {
      return;
    }
    boolean moved = (delta.getFlags() & IResourceDelta.MOVED_TO) != 0;
    IFile target =
        moved ? ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath()) : null;
    display.asyncExec(() -> removed(target));
  }

  private void removed(IFile movedTo) {
    if (stopped) {
      return;
    }
    if (movedTo != null) {
      editor.follow(new FileEditorInput(movedTo));
      editor.setFileMissing(!exists());
    } else if (!editor.hasUnsavedEdits()) {
      editor.getSite().getPage().closeEditor(editor, false);
    }
  }
}
