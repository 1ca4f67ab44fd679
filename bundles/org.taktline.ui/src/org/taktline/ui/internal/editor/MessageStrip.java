package org.taktline.ui.internal.editor;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.taktline.ui.kit.Icons;
import org.taktline.ui.kit.Theme;
import org.taktline.ui.kit.Widgets;

/** A coloured strip at the editor's foot, for a fault, a refusal or a note. It hides when idle. */
final class MessageStrip {
  private static final int MOST_LINES = 4;

  private final Composite strip;
  private final Label icon;
  private final Label message;
  private final Link link;
  private Theme ground = Theme.NOTE_GROUND;
  private Runnable goTo;

  MessageStrip(Composite parent, Runnable listAll) {
    strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(strip);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 6).spacing(8, 0).applyTo(strip);
    icon = new Label(strip, SWT.NONE);
    message = Widgets.paragraph(strip, "");
    Widgets.tint(message, Theme.TEXT);
    link = new Link(strip, SWT.NONE);
    GridDataFactory.swtDefaults().applyTo(link);
    link.setText("<a href=\"place\">Show</a>    <a>All problems</a>");
    link.addListener(SWT.Selection, event -> (event.text.equals("place") ? goTo : listAll).run());
    // The workbench's style sheet resets colours whenever a part is activated.
    strip.addListener(SWT.Paint, event -> colour());
    strip.setVisible(false);
  }

  /** Shows a message, with a link to its place unless that is null. */
  void show(String text, Theme newGround, Runnable place) {
    ground = newGround;
    goTo = place;
    Widgets.setShown(link, place != null);
    icon.setImage(
        ground == Theme.NOTE_GROUND
            ? null
            : Icons.image(ground == Theme.ERROR_GROUND ? "error" : "warning"));
    message.setText(
        Widgets.literal(text.lines().limit(MOST_LINES).collect(Collectors.joining("\n"))));
    message.setToolTipText(Widgets.literal(text));
    colour();
    setVisible(true);
  }

  void hide() {
    if (strip.getVisible()) {
      setVisible(false);
    }
  }

  String text() {
    return strip.getVisible() ? message.getText() : "";
  }

  private void colour() {
    Color colour = ground.on(strip);
    Stream.of(strip, icon, message, link)
        .filter(control -> !colour.equals(control.getBackground()))
        .forEach(control -> control.setBackground(colour));
  }

  private void setVisible(boolean visible) {
    Widgets.setShown(strip, visible);
    strip.getParent().layout(new Control[] {icon, message, link});
  }
}
