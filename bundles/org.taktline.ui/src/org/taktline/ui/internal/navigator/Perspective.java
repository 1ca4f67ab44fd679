package org.taktline.ui.internal.navigator;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.taktline.ui.kit.Ids;

/** The Taktline perspective: files and details on the left, problems below, and room for charts. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.createFolder("files", IPageLayout.LEFT, 0.23f, editors).addView(Ids.LINES_VIEW);
    IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.48f, "files");
    details.addView(IPageLayout.ID_PROP_SHEET);
    details.addView(IPageLayout.ID_OUTLINE);
    // Faults show in the editor too, so the charts get this room until the list is asked for.
    layout
        .createPlaceholderFolder("problems", IPageLayout.BOTTOM, 0.75f, editors)
        .addPlaceholder(IPageLayout.ID_PROBLEM_VIEW);
    List.of(
            Ids.LINES_VIEW,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROP_SHEET,
            IPageLayout.ID_PROBLEM_VIEW)
        .forEach(layout::addShowViewShortcut);
    layout.addNewWizardShortcut(Ids.NEW_LINE);
    layout.addNewWizardShortcut(Ids.EXAMPLES);
  }
}
