package org.taktline.ui.internal.wizards;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.taktline.ui.kit.Field;

/** Builds wizard pages on a grid of three columns: label, control and button. */
final class WizardRows {
  private WizardRows() {}

  static Composite page(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).spacing(8, 8).applyTo(page);
    return page;
  }

  static Text text(Composite page, String label, int span) {
    new Label(page, SWT.NONE).setText(label);
    Text text = new Text(page, SWT.BORDER);
    text.setData(Field.class.getName(), label.replace("&", "").replace(":", ""));
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(span, 1)
        .hint(340, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  static Combo combo(Composite page, String label, int style, String... items) {
    new Label(page, SWT.NONE).setText(label);
    Combo combo = new Combo(page, style);
    combo.setData(Field.class.getName(), label.replace("&", "").replace(":", ""));
    combo.setItems(items);
    combo.select(0);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).span(2, 1).applyTo(combo);
    return combo;
  }

  static void button(Composite page, String text, Runnable action) {
    Button button = new Button(page, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
  }

  /** Lets a control take a whole row, and any spare height. */
  static void fill(Control control, int width, int height) {
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(width, height).applyTo(control);
  }

  /** Shows why a page is not complete, or that it is if the objection is null. */
  static void judge(WizardPage page, String objection) {
    page.setErrorMessage(objection);
    page.setPageComplete(objection == null);
  }
}
