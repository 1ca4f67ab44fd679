package org.taktline.ui.balance.internal.parts;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.taktline.io.Readers;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;

/** A line as the user last saw it: in its editor, with unsaved edits, or else in its file. */
public final class LineSource {
  private final Path file;
  private final Optional<Line> edited;

  /** Copies the line if an editor holds unsaved edits of it. Call this on the UI thread. */
  public LineSource(IWorkbenchPage page, Path file) {
    this.file = file;
    edited = BalanceFiles.copyFromEditor(page, file, Line.class);
  }

  /** The line, which is the caller's to keep. Any thread may ask. */
  public Line read() throws InputException {
    return edited.isPresent() ? edited.get() : Readers.read(file).line();
  }
}
