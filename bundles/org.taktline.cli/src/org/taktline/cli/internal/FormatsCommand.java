package org.taktline.cli.internal;

import org.taktline.cli.internal.text.TextTable;
import org.taktline.io.Format;
import org.taktline.io.Readers;
import org.taktline.io.Writers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code taktline formats}. */
final class FormatsCommand implements Subcommand {
  @Override
  public void describe(CommandSpec spec, boolean forHelp) {
    // It has no options.
  }

  @Override
  public int run(ParseResult parsed, Terminal terminal, Interruption interruption) {
    TextTable readers = new TextTable("Reads", "Extensions");
    Readers.formats().forEach(format -> readers.row(format.name(), extensions(format)));
    TextTable writers = new TextTable("Writes", "Extensions", "From");
    for (Format format : Writers.formats()) {
      writers.row(
          format.name(),
          extensions(format),
          !format.forLines()
              ? "a balance"
              : format.forBalances() ? "a line or a balance" : "a line");
    }
    terminal.out().print(readers + System.lineSeparator() + writers);
    return Exit.OK;
  }

  private static String extensions(Format format) {
    return "." + String.join(" .", format.extensions());
  }
}
