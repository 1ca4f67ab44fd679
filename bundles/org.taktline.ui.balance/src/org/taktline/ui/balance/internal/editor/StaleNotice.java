package org.taktline.ui.balance.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.taktline.model.Fingerprint;
import org.taktline.model.InputException;
import org.taktline.ui.balance.internal.parts.BalanceFiles;
import org.taktline.ui.balance.internal.parts.LineSource;
import org.taktline.ui.balance.internal.solve.Solving;
import org.taktline.ui.kit.Theme;
import org.taktline.ui.kit.Widgets;
import org.taktline.ui.kit.WorkspaceFiles;

/** A strip that appears when the line is no longer the one that was balanced. */
final class StaleNotice {
  private final BalanceEditor editor;
  private final Path lineFile;
  private final Link link;
  private Job check;

  private StaleNotice(Composite parent, BalanceEditor editor, Path lineFile) {
    this.editor = editor;
    this.lineFile = lineFile;
    link = new Link(parent, SWT.WRAP);
    link.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    Widgets.tint(link, Theme.WARNING);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .exclude(true)
        .applyTo(link);
    link.setVisible(false);
    link.addListener(SWT.Selection, event -> follow(event.text));
  }

  /** Adds the strip. It looks at the line at once, when its file changes, and on each return. */
  static void install(Composite parent, BalanceEditor editor) {
    BalanceFiles.lineOf(editor.model(), editor.file())
        .ifPresent(file -> new StaleNotice(parent, editor, file).watch());
  }

  private void watch() {
    Display display = link.getDisplay();
    IResourceChangeListener onResources =
        event -> {
          for (IFile file :
              ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(lineFile.toUri())) {
            if (event.getDelta().findMember(file.getFullPath()) != null && !display.isDisposed()) {
              display.asyncExec(this::check);
            }
          }
        };
    IPartListener2 onParts =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == editor) {
              check();
            }
          }

          @Override
          public void partActivated(IWorkbenchPartReference part) {
            partVisible(part);
          }
        };
    Listener onWindow = event -> check();
    Shell shell = link.getShell();
    IWorkbenchPage page = editor.getSite().getPage();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(onResources, IResourceChangeEvent.POST_CHANGE);
    page.addPartListener(onParts);
    shell.addListener(SWT.Activate, onWindow);
    link.addListener(
        SWT.Dispose,
        event -> {
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(onResources);
          page.removePartListener(onParts);
          if (!shell.isDisposed()) {
            shell.removeListener(SWT.Activate, onWindow);
          }
        });
    check();
  }

  private void check() {
    if (link.isDisposed() || editor.model().getLineFingerprint() == null) {
      return;
    }
    if (check != null) {
      check.cancel();
    }
    Display display = link.getDisplay();
    String balanced = editor.model().getLineFingerprint();
    LineSource source = new LineSource(editor.getSite().getPage(), lineFile);
    check =
        Job.createSystem(
            "Comparing a balance with its line",
            (ICoreRunnable)
                monitor -> {
                  String text = message(source, balanced);
                  if (!monitor.isCanceled() && !display.isDisposed()) {
                    display.asyncExec(() -> show(text));
                  }
                });
    // One return to the editor sends several events.
    check.schedule(50);
  }

  private String message(LineSource source, String balanced) {
    // A link's text is markup.
    String name = Widgets.literal(lineFile.getFileName().toString()).replace('<', '‹');
    try {
      return Fingerprint.of(source.read()).equals(balanced)
          ? ""
          : name
              + " has changed since this balance was made.  <a href=\"solve\">Balance it again</a>  ·  <a href=\"open\">Open the line</a>";
    } catch (InputException e) {
      return name
          + (Files.exists(lineFile) ? " cannot be read now." : " is gone.")
          + " This balance holds its own copy of the line.";
    }
  }

  private void show(String text) {
    if (!link.isDisposed() && !text.equals(link.getText())) {
      link.setText(text);
      link.setVisible(!text.isEmpty());
      ((GridData) link.getLayoutData()).exclude = text.isEmpty();
      link.requestLayout();
    }
  }

  private void follow(String choice) {
    if ("open".equals(choice)) {
      WorkspaceFiles.open(editor.getSite().getPage(), lineFile);
    } else {
      Solving.ask(
          editor.getSite().getPage(),
          lineFile,
          line -> Optional.of(BalanceFiles.goalOf(editor.model())));
    }
  }
}
