package org.taktline.ui.kit;

/** The ids that several UI bundles refer to. */
public final class Ids {
  /** The bundle that holds the line editor. */
  public static final String BUNDLE = "org.taktline.ui";

  /** The line editor. It adapts to its {@code Line} and to the {@code Goal} last chosen in it. */
  public static final String LINE_EDITOR = "org.taktline.ui.lineEditor";

  /** The Taktline perspective. */
  public static final String PERSPECTIVE = "org.taktline.ui.perspective";

  /** The view that lists lines and balances. Its selection holds {@code IResource}s. */
  public static final String LINES_VIEW = "org.taktline.ui.lines";

  /** The command that balances the active or selected line. */
  public static final String SOLVE_COMMAND = "org.taktline.ui.balance.solve";

  /** The wizard that makes a line, and the command that opens it. */
  public static final String NEW_LINE = "org.taktline.ui.newLine";

  /** The wizard that copies the examples, and the command that opens it. */
  public static final String EXAMPLES = "org.taktline.ui.examples";

  /** The import wizard, and the command that opens it. */
  public static final String IMPORT = "org.taktline.ui.import";

  /** The export wizard, and the command that opens it. */
  public static final String EXPORT = "org.taktline.ui.export";

  /** The command that asks for files and opens them. */
  public static final String OPEN = "org.taktline.ui.open";

  private Ids() {}
}
