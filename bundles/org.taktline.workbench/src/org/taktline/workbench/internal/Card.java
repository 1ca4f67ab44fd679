package org.taktline.workbench.internal;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.taktline.ui.kit.Icons;
import org.taktline.ui.kit.Theme;
import org.taktline.ui.kit.Widgets;

/** A framed title and a sentence, which act as one large button. */
final class Card {
  private final Composite frame;
  private final Link link;
  private boolean hovered;

  Card(Composite parent, String icon, String title, String sentence, Runnable action) {
    frame = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(frame);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 10).spacing(8, 3).applyTo(frame);
    Label image = new Label(frame, SWT.NONE);
    image.setImage(Icons.image(icon));
    GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).span(1, 2).applyTo(image);
    link = new Link(frame, SWT.NONE);
    link.setText("<a>" + Widgets.literal(title) + "</a>");
    link.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    link.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.swtDefaults().applyTo(link);
    Label text = Widgets.hint(frame, sentence);
    frame.setCursor(frame.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    frame.addListener(SWT.Paint, event -> paint(event.gc));
    for (Control part : List.of(frame, image, link, text)) {
      part.addListener(SWT.MouseEnter, event -> hover(true));
      part.addListener(SWT.MouseExit, event -> hover(false));
      if (part != link) {
        part.addListener(
            SWT.MouseUp,
            event -> {
              if (event.button == 1) {
                action.run();
              }
            });
      }
    }
  }

  private void hover(boolean over) {
    hovered = over;
    frame.redraw();
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.setAlpha(hovered ? 255 : 90);
    gc.setForeground((hovered ? Theme.ACCENT : Theme.MUTED).on(frame));
    gc.drawRoundRectangle(0, 0, frame.getSize().x - 1, frame.getSize().y - 1, 12, 12);
  }
}
