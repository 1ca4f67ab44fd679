package org.taktline.ui.internal.editor;

import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.commands.ICommandService;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.ui.internal.LineText;
import org.taktline.ui.kit.Commands;
import org.taktline.ui.kit.Icons;
import org.taktline.ui.kit.Ids;
import org.taktline.ui.kit.Theme;
import org.taktline.ui.kit.Widgets;

/** The head of the line editor: the line's name, its size and goal, and the Balance button. */
final class Header {
  private static final String GOAL_PARAMETER = "org.taktline.ui.balance.goal";

  private final LineEditor editor;
  private final Label title;
  private final Label summary;

  Header(Composite parent, LineEditor editor) {
    this.editor = editor;
    Composite head = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 8).spacing(12, 2).applyTo(head);
    title = Widgets.heading(head, "", 3);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(title);
    Button balance = new Button(head, SWT.PUSH);
    balance.setText("Balance…");
    balance.setImage(Icons.image("taktline"));
    balance.setToolTipText("Choose a goal, and assign the tasks to stations");
    balance.setVisible(solveCommand().isDefined());
    balance.addListener(SWT.Selection, event -> solve());
    GridDataFactory.swtDefaults().span(1, 2).hint(130, SWT.DEFAULT).applyTo(balance);
    summary = new Label(head, SWT.NONE);
    Widgets.tint(summary, Theme.MUTED);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);
  }

  void refresh() {
    Line line = editor.line();
    title.setText(Widgets.literal(LineText.name(line, editor.file())));
    summary.setText(Widgets.literal(LineText.summary(line)));
  }

  private org.eclipse.core.commands.Command solveCommand() {
    return editor.getSite().getService(ICommandService.class).getCommand(Ids.SOLVE_COMMAND);
  }

  private void solve() {
    editor.finishTyping();
    Goal goal = editor.chosenGoal();
    Map<String, String> parameters =
        goal == null || goal.getName() == null ? Map.of() : Map.of(GOAL_PARAMETER, goal.getName());
    Commands.run(editor.getSite(), Ids.SOLVE_COMMAND, parameters);
  }
}
