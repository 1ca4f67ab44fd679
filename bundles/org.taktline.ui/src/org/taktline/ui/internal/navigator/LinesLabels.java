package org.taktline.ui.internal.navigator;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.taktline.ui.kit.Icons;

/** Names and icons for the view of lines. */
final class LinesLabels extends LabelProvider {
  @Override
  public String getText(Object element) {
    return ((IResource) element).getName();
  }

  @Override
  public Image getImage(Object element) {
    if (!(element instanceof IFile file)) {
      return Icons.image("folder");
    }
    return Icons.image(
        switch (LinesContents.extension(file)) {
          case "line" -> "line";
          case "balance" -> "taktline";
          default -> LinesContents.isReport(file) ? "export" : "table";
        });
  }
}
