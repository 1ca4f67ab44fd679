package org.taktline.cli.internal;

import org.taktline.model.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One of the commands after {@code taktline}. */
public interface Subcommand {
  /** Adds the command's parameters and options; {@code forHelp} asks for their headings too. */
  void describe(CommandSpec spec, boolean forHelp);

  /** Runs the command, and returns its {@link Exit} status. */
  int run(ParseResult parsed, Terminal terminal, Interruption interruption) throws InputException;
}
