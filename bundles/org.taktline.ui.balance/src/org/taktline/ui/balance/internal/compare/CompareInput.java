package org.taktline.ui.balance.internal.compare;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.taktline.report.text.Figures;
import org.taktline.ui.balance.internal.parts.BalanceIcons;
import org.taktline.ui.kit.WorkspaceFiles;

/** The balance files to compare; the others are measured against the first. */
record CompareInput(List<Path> files) implements IEditorInput {
  /** The files' names, with their folders if two are alike. */
  List<String> names() {
    List<String> names = files.stream().map(WorkspaceFiles::baseName).toList();
    if (new HashSet<>(names).size() == names.size()) {
      return names;
    }
    return files.stream()
        .map(file -> file.getParent().getFileName() + "/" + WorkspaceFiles.baseName(file))
        .toList();
  }

  @Override
  public String getName() {
    return "Comparison of " + files.size();
  }

  @Override
  public String getToolTipText() {
    return Figures.list(names());
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return BalanceIcons.of("compare");
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> adapter) {
    return null;
  }
}
