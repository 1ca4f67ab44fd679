package org.taktline.workbench.internal;

import java.io.IOException;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.taktline.ui.kit.Commands;
import org.taktline.ui.kit.Dialogs;
import org.taktline.ui.kit.Examples;
import org.taktline.ui.kit.Examples.Example;
import org.taktline.ui.kit.Ids;
import org.taktline.ui.kit.ReadOnlyEditor;
import org.taktline.ui.kit.Widgets;

/** What a first start shows: the examples, and the ways to bring in a line of one's own. */
public final class WelcomePage extends ReadOnlyEditor {
  private static final String ID = "org.taktline.workbench.welcome";
  private static final int COLUMNS = 3;

  private Composite body;

  static void open(IWorkbenchPage page) {
    try {
      page.openEditor(WelcomeInput.INSTANCE, ID);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    body = Widgets.scrolled(parent);
    GridLayoutFactory.fillDefaults().margins(32, 22).spacing(0, 10).applyTo(body);
    title();
    Composite examples = section("Try an example: open it, then press Balance");
    try {
      for (Example example : Examples.all()) {
        new Card(
            examples,
            "line",
            example.name(),
            example.size() + ". " + example.goal() + ".",
            () -> open(example));
      }
    } catch (IOException e) {
      Widgets.paragraph(examples, "The examples cannot be read: " + Dialogs.describe(e));
    }
    Composite own = section("Or start with your own line");
    new Card(
        own,
        "import",
        "Import a task table",
        "From Excel or CSV, with a preview.",
        () -> run(Ids.IMPORT));
    new Card(own, "new-line", "New line", "Type or paste its tasks.", () -> run(Ids.NEW_LINE));
    new Card(
        own, "folder", "Open a file", "A line, a balance or a task table.", () -> run(Ids.OPEN));
  }

  private void title() {
    Composite head = new Composite(body, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(head);
    Label logo = new Label(head, SWT.NONE);
    ResourceLocator.imageDescriptorFromBundle(getClass(), "icons/logo.svg")
        .ifPresent(image -> logo.setImage(JFaceResources.managerFor(logo).create(image)));
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    Widgets.heading(head, "Taktline", 12);
    Widgets.hint(head, "Balance an assembly line, and see proof of how good the result is.");
  }

  private Composite section(String title) {
    GridDataFactory.swtDefaults().indent(0, 10).applyTo(Widgets.heading(body, title, 1));
    Composite cards = new Composite(body, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(cards);
    GridLayoutFactory.fillDefaults()
        .numColumns(COLUMNS)
        .equalWidth(true)
        .spacing(10, 10)
        .applyTo(cards);
    return cards;
  }

  private void open(Example example) {
    try {
      Examples.open(getSite().getPage(), Examples.PROJECT, example);
    } catch (IOException | CoreException e) {
      Dialogs.error(getSite().getShell(), "The examples were not copied", e);
    }
  }

  private void run(String command) {
    Commands.run(getSite(), command, Map.of());
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }
}
