package org.taktline.design.internal;

import java.nio.file.Path;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.taktline.ui.kit.WorkspaceFiles;

/** Tells the Balance command which line or balance a Sirius editor shows. */
public final class DiagramFileAdapter implements IAdapterFactory {
  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Object editor, Class<T> type) {
    return SiriusBridge.fileShownBy(editor)
        .filter(file -> ModelKind.of(file).isPresent())
        .map(file -> type.cast(WorkspaceFiles.pathOf(file)))
        .orElse(null);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {Path.class};
  }
}
