package org.taktline.ui.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.taktline.model.line.Line;
import org.taktline.model.line.Walk;
import org.taktline.ui.internal.Finding;
import org.taktline.ui.internal.LineText;
import org.taktline.ui.kit.Ids;

/** Mirrors the faults of an open line as markers, which the Problems view lists. */
final class Markers {
  private static final String TYPE = "org.taktline.ui.problem";
  private static final String SUBJECT = "subject";
  private static final String FEATURE = "feature";
  private static final int MOST = 200;

  private final LineEditor editor;
  private final AtomicReference<Update> next = new AtomicReference<>();
  private final Job job = Job.createSystem("Marking faults", (ICoreRunnable) monitor -> write());
  private Update written;

  private record Update(IFile file, List<Map<String, Object>> markers) {}

  Markers(LineEditor editor) {
    this.editor = editor;
  }

  void show(List<Finding> findings) {
    schedule(findings.stream().limit(MOST).map(this::attributes).toList());
  }

  void showDamage(String message) {
    schedule(
        List.of(
            Map.of(
                IMarker.MESSAGE,
                abridged(message),
                IMarker.SEVERITY,
                IMarker.SEVERITY_ERROR,
                IMarker.LOCATION,
                "File")));
  }

  void clear() {
    schedule(List.of());
  }

  /** The place in a line that a marker leads to, or null if it is gone. */
  static Finding placeOf(IMarker marker, Line line) {
    try {
      String path = marker.getAttribute(SUBJECT, "");
      EObject subject = path.isEmpty() ? line : EcoreUtil.getEObject(line, path);
      return subject == null
          ? null
          : new Finding(
              subject,
              subject.eClass().getEStructuralFeature(marker.getAttribute(FEATURE, "")),
              "",
              false);
    } catch (IllegalArgumentException gone) {
      return null;
    }
  }

  private Map<String, Object> attributes(Finding finding) {
    EObject subject = finding.subject();
    return Map.of(
        IMarker.MESSAGE,
        abridged(finding.message()),
        IMarker.SEVERITY,
        finding.error() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.LOCATION,
        location(subject),
        SUBJECT,
        EcoreUtil.getRelativeURIFragmentPath(editor.line(), subject),
        FEATURE,
        finding.feature() == null ? "" : finding.feature().getName());
  }

  private static String location(EObject subject) {
    if (subject instanceof Line || subject instanceof Walk) {
      return subject.eClass().getName();
    }
    return abridged(LineText.withKind(subject));
  }

  /** The workspace refuses very long attributes. */
  private static String abridged(String text) {
    return text.length() > 2000 ? text.substring(0, 2000) + "…" : text;
  }

  private void schedule(List<Map<String, Object>> markers) {
    IFile file = ResourceUtil.getFile(editor.getEditorInput());
    if (file != null) {
      next.set(new Update(file, markers));
      job.schedule();
    }
  }

  private void write() throws CoreException {
    Update update = next.get();
    if (update.equals(written) || written == null && update.markers.isEmpty()) {
      return;
    }
    ICoreRunnable replace =
        monitor -> {
          for (Update old : written == null ? List.of(update) : List.of(written, update)) {
            if (old.file.exists()) {
              old.file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            }
          }
          for (int i = 0; i < update.markers.size() && update.file.exists(); i++) {
            update
                .file
                .createMarker(TYPE, update.markers.get(i))
                .setAttribute(IDE.EDITOR_ID_ATTR, Ids.LINE_EDITOR);
          }
        };
    update.file.getWorkspace().run(replace, update.file, IWorkspace.AVOID_UPDATE, null);
    written = update;
  }
}
