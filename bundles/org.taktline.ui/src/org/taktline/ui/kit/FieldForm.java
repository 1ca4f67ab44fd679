package org.taktline.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.taktline.model.edit.EditRefusedException;

/**
 * Rows of label, control and hint that edit one object as the user types. Text that makes no value
 * changes nothing, and the hint beside it says why.
 *
 * @param <T> what is edited
 */
public final class FieldForm<T> extends Composite {
  private static final int LABEL_WIDTH = 130;
  private static final int CONTROL_WIDTH = 160;
  private static final int SPACING = 10;

  private final Edits edits;
  private final List<Row> rows = new ArrayList<>();
  private T input;
  private boolean showing;

  /** Makes the rows. Listen for {@code SWT.Modify} to hear of each keystroke. */
  public FieldForm(Composite parent, Edits edits, List<Field<T>> fields) {
    super(parent, SWT.NONE);
    this.edits = edits;
    Widgets.blend(this);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(SPACING, 5).applyTo(this);
    fields.forEach(field -> rows.add(new Row(field)));
  }

  /** Shows an object, or the same one anew. Text that is being typed stays. */
  public void setInput(T object) {
    boolean same = object == input;
    input = object;
    rows.stream().filter(row -> !(same && row.typing)).forEach(Row::show);
  }

  /** Hides the rows of other fields, and tells whether any is left. */
  public boolean showOnly(Predicate<Field<T>> wanted) {
    rows.forEach(row -> row.parts.forEach(part -> Widgets.setShown(part, wanted.test(row.field))));
    return rows.stream().anyMatch(row -> wanted.test(row.field));
  }

  /** Makes the controls wider, for long texts. */
  public void setControlWidth(int width) {
    rows.forEach(row -> ((GridData) row.control.getLayoutData()).widthHint = width);
  }

  /** What is wrong with the typed text, if anything. */
  public Optional<String> fault() {
    return rows.stream()
        .filter(row -> row.fault != null)
        .map(row -> row.field.label() + ": " + row.fault)
        .findFirst();
  }

  /** The control that edits a feature, if this form has one. */
  public Optional<Control> controlOf(EStructuralFeature feature) {
    return rows.stream()
        .filter(row -> feature != null && row.field.feature() == feature)
        .map(row -> row.control)
        .findFirst();
  }

  private final class Row {
    private final Field<T> field;
    private final Control control;
    private final Label hint;
    private final List<Control> parts = new ArrayList<>();
    private String fault;
    private boolean typing;
    private Object visit = new Object();

    Row(Field<T> field) {
      this.field = field;
      GridDataFactory place = GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER);
      if (field.kind() == Field.Kind.FLAG) {
        control = checkBox();
        place.span(2, 1).hint(LABEL_WIDTH + SPACING + CONTROL_WIDTH, SWT.DEFAULT);
      } else {
        Label label = new Label(FieldForm.this, SWT.NONE);
        label.setText(field.label());
        parts.add(label);
        GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
        control = field.kind() == Field.Kind.CHOICE ? combo() : text();
        int trim = control.computeSize(CONTROL_WIDTH, SWT.DEFAULT).x - CONTROL_WIDTH;
        place.hint(CONTROL_WIDTH - trim, SWT.DEFAULT);
      }
      place.applyTo(control);
      control.setData(Field.class.getName(), field.label());
      hint = Widgets.hint(FieldForm.this, field.hint());
      parts.addAll(List.of(control, hint));
    }

    private Control checkBox() {
      Button box = new Button(FieldForm.this, SWT.CHECK);
      box.setText(field.label());
      box.addListener(SWT.Selection, event -> set(box.getSelection() ? Field.YES : Field.NO, null));
      return box;
    }

    private Control combo() {
      Combo combo = new Combo(FieldForm.this, SWT.READ_ONLY);
      combo.setItems(field.choices());
      combo.addListener(SWT.Selection, event -> set(combo.getText(), null));
      // Scrolling the page must not change a choice that passes under the pointer.
      combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
      return combo;
    }

    private Control text() {
      Text text = new Text(FieldForm.this, SWT.BORDER);
      text.addListener(SWT.Modify, event -> set(text.getText(), visit));
      text.addListener(SWT.FocusIn, event -> visit = new Object());
      return text;
    }

    private void set(String text, Object source) {
      if (showing || input == null) {
        return;
      }
      typing = true;
      try {
        edits.merge(source, field.editLabel(), () -> field.set(input, text));
        showFault(null);
      } catch (EditRefusedException e) {
        showFault(e.getMessage());
      } finally {
        typing = false;
      }
      notifyListeners(SWT.Modify, null);
    }

    private void showFault(String message) {
      if (message != null || fault != null) {
        fault = message;
        hint.setText(Widgets.literal(message == null ? field.hint() : message));
        Widgets.tint(hint, message == null ? Theme.MUTED : Theme.ERROR);
        Widgets.reflow(hint);
      }
    }

    private void show() {
      String value = input == null ? "" : field.get(input);
      showing = true;
      if (control instanceof Button box) {
        box.setSelection(value.equals(Field.YES));
      } else if (control instanceof Combo combo) {

        if (combo.indexOf(value) < 0) {
          combo.add(value);
        }
        combo.setText(value);
      } else if (control instanceof Text text && !text.getText().equals(value)) {
        text.setText(value);
      }
      showing = false;
      control.setEnabled(input != null);
      showFault(null);
    }
  }
}
