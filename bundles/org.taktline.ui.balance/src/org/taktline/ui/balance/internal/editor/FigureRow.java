package org.taktline.ui.balance.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.taktline.model.balance.Balance;
import org.taktline.report.text.KeyFigure;
import org.taktline.ui.kit.Theme;
import org.taktline.ui.kit.Widgets;

/** The key figures of a balance in a row, which wraps if the editor is narrow. */
final class FigureRow {
  private record Tile(Label label, Label value, Label note) {}

  private final Composite row;
  private final List<Tile> tiles = new ArrayList<>();

  FigureRow(Composite parent) {
    row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(true).spacing(0).applyTo(row);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(0, 6)
        .applyTo(row);
  }

  void show(Balance balance) {
    List<KeyFigure> figures = KeyFigure.of(balance);
    while (tiles.size() > figures.size()) {
      tiles.remove(tiles.size() - 1).label().getParent().dispose();
    }
    while (tiles.size() < figures.size()) {
      tiles.add(newTile());
    }
    for (int i = 0; i < figures.size(); i++) {
      tiles.get(i).label().setText(figures.get(i).label());
      tiles.get(i).value().setText(Widgets.literal(figures.get(i).value()));
      tiles.get(i).note().setText(Widgets.literal(figures.get(i).note()));
      tiles.get(i).note().requestLayout();
    }
  }

  private Tile newTile() {
    Composite tile = new Composite(row, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 30, 0, 2).spacing(0, 0).applyTo(tile);
    return new Tile(quiet(tile), Widgets.heading(tile, "", 5), quiet(tile));
  }

  private static Label quiet(Composite tile) {
    Label label = new Label(tile, SWT.NONE);
    label.setFont(
        JFaceResources.managerFor(label)
            .create(JFaceResources.getDialogFontDescriptor().increaseHeight(-1)));
    Widgets.tint(label, Theme.MUTED);
    return label;
  }
}
