package org.taktline.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.taktline.model.ModelFiles;
import org.taktline.model.edit.EditRefusedException;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.ui.internal.Finding;
import org.taktline.ui.internal.LineFiles;
import org.taktline.ui.internal.pages.Page;
import org.taktline.ui.internal.pages.PageHost;
import org.taktline.ui.internal.pages.PageKind;
import org.taktline.ui.kit.Commands;
import org.taktline.ui.kit.Dialogs;
import org.taktline.ui.kit.Ids;
import org.taktline.ui.kit.ModelEditor;
import org.taktline.ui.kit.Theme;
import org.taktline.ui.kit.WorkspaceFiles;

/** Edits a line. It also opens any file that a reader knows, and saves that as a new .line file. */
public final class LineEditor extends ModelEditor<Line> implements PageHost, IGotoMarker {
  private final Selection selection = new Selection();
  private final Markers markers = new Markers(this);
  private Findings findings = Findings.NONE;
  private List<String> readingNotes = List.of();
  private Header header;
  private Pages pages;
  private MessageStrip strip;
  private LineOutline outline;
  private Goal goal;

  /** Called by the workbench. */
  public LineEditor() {
    super(Line.class, "line");
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    site.setSelectionProvider(selection);
  }

  @Override
  protected Line read(Path source) throws IOException {
    List<String> notes = new ArrayList<>();
    Line line = LineFiles.read(source, notes::add);
    readingNotes = notes;
    return line;
  }

  @Override
  protected void write(Line line, Path target) throws IOException {
    ModelFiles.save(line, target);
  }

  @Override
  protected void createContents(Composite parent) {
    Composite frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    int page = pages == null ? 0 : pages.index();
    goal = null;
    selection.set(List.of(model()));
    header = new Header(frame, this);
    pages = new Pages(frame, this);
    strip = new MessageStrip(frame, this::showProblems);
    check();
    pages.show(PageKind.values()[page]);
    if (!readingNotes.isEmpty()) {
      strip.show(String.join("\n", readingNotes), Theme.WARNING_GROUND, null);
    }
  }

  @Override
  protected void damaged(Composite notice, String message) {
    if (!WorkspaceFiles.extension(file()).equals("line")) {
      Button importer = new Button(notice, SWT.PUSH);
      importer.setText("Import with a Preview…");
      importer.setToolTipText("Say which sheet to read, and what each column holds");
      importer.addListener(SWT.Selection, event -> Commands.run(getSite(), Ids.IMPORT, Map.of()));
    }
    pages = null;
    goal = null;
    findings = Findings.NONE;
    selection.set(List.of());
    markers.showDamage(message);
    refreshOutline();
  }

  @Override
  protected void modelChanged() {
    check();
    pages.refresh();
    selection.set(
        selection.objects().stream()
            .filter(object -> EcoreUtil.isAncestor(model(), object))
            .toList());
  }

  private void check() {
    findings = Findings.of(model());
    header.refresh();
    markers.show(findings.all());
    showFindings(selection.objects(), null);
    refreshOutline();
  }

  private void refreshOutline() {
    if (outline != null) {
      outline.refresh();
    }
  }

  /** Tells of the selection's fault, or else of the line's first. */
  private void showFindings(List<EObject> subjects, EStructuralFeature feature) {
    Finding shown = findings.nearest(subjects, feature);
    if (shown == null) {
      strip.hide();
      return;
    }
    int others = findings.all().size() - 1;
    strip.show(
        shown.message() + (others == 0 ? "" : "  (and " + others + " more)"),
        shown.error() ? Theme.ERROR_GROUND : Theme.WARNING_GROUND,
        () -> reveal(shown.subject(), shown.feature()));
  }

  private void showProblems() {
    try {
      getSite().getPage().showView(IPageLayout.ID_PROBLEM_VIEW);
    } catch (PartInitException e) {
      Dialogs.error(getSite().getShell(), "The Problems view cannot be shown", e);
    }
  }

  @Override
  public Line line() {
    return model();
  }

  @Override
  public boolean edit(String label, Runnable change) {
    try {
      edits().apply(label, change);
      return true;
    } catch (EditRefusedException e) {
      refuse(e.getMessage());
      return false;
    }
  }

  @Override
  public void refuse(String reason) {
    strip.show(reason, Theme.ERROR_GROUND, null);
  }

  @Override
  public void inform(String note) {
    strip.show(note, Theme.NOTE_GROUND, null);
  }

  @Override
  public List<Finding> findingsOf(EObject subject) {
    return findings.about(subject);
  }

  @Override
  public List<EObject> selection() {
    return selection.objects();
  }

  @Override
  public void selected(List<EObject> subjects, EStructuralFeature feature) {
    if (!subjects.isEmpty() && subjects.get(0) instanceof Goal chosen) {
      goal = chosen;
    }
    selection.set(subjects.isEmpty() ? List.of(model()) : subjects);
    showFindings(subjects, feature);
  }

  @Override
  public void reveal(EObject subject, EStructuralFeature feature) {
    selected(List.of(subject), feature);
    pages.reveal(subject, feature);
  }

  /** Brings a page to the front, and returns it. */
  public Page showPage(PageKind kind) {
    return pages.show(kind);
  }

  /** The message at the editor's foot; empty if there is none. */
  public String message() {
    return strip.text();
  }

  /** The goal last chosen on the Goals page, or null. */
  Goal chosenGoal() {
    return goal != null && goal.eContainer() == model() ? goal : null;
  }

  @Override
  public void gotoMarker(IMarker marker) {
    Finding place = model() == null ? null : Markers.placeOf(marker, model());
    if (place != null) {
      reveal(place.subject(), place.feature());
    }
  }

  @Override
  protected void finishTyping() {
    if (pages != null) {
      pages.finishTyping();
    }
  }

  @Override
  public void setFocus() {
    if (pages == null) {
      super.setFocus();
    } else {
      pages.setFocus();
    }
  }

  @Override
  public <A> A getAdapter(Class<A> adapter) {
    if (adapter == IContentOutlinePage.class) {
      outline =
          outline == null || outline.isDisposed() ? new LineOutline(this, selection) : outline;
      return adapter.cast(outline);
    }
    if (adapter == IPropertySheetPage.class) {
      return adapter.cast(new LineProperties(this));
    }
    return adapter == Goal.class ? adapter.cast(chosenGoal()) : super.getAdapter(adapter);
  }

  @Override
  public void dispose() {
    markers.clear();
    super.dispose();
  }
}
