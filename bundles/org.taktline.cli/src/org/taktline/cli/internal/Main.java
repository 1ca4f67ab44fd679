package org.taktline.cli.internal;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.osgi.framework.FrameworkUtil;
import org.taktline.cli.internal.batch.BatchCommand;
import org.taktline.cli.internal.batch.MergeCommand;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Picks the command, and turns every failure into a message and an exit status. */
public final class Main {
  private static final String[][] COMMANDS = {
    {"solve", "Balance one line."},
    {"check", "Say what a file is understood to hold, and list its faults."},
    {"batch", "Balance many lines, in one process."},
    {"merge", "Join the summaries of a batch's shards."},
    {"evaluate", "Score a balance made by hand, and list what it breaks."},
    {"convert", "Write a line, its model or a saved balance in another format."},
    {"solvers", "List what is installed, and what each solver supports."},
    {"formats", "List the file formats that can be read and written."},
    {"workbench", "Open the workbench, perhaps on a file."}
  };

  private Main() {}

  /** Runs a command line, and returns its exit status. */
  public static int run(Terminal terminal, Interruption interruption, String... arguments) {
    try {
      int status = dispatch(terminal, interruption, arguments);
      if (terminal.out().checkError()) {
        throw new InputException("standard output", "cannot be written");
      }
      return status;
    } catch (ParameterException e) {
      terminal.error(String.valueOf(e.getMessage()));
      CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
      terminal.say("See 'taktline " + e.getCommandLine().getCommandName() + " --help'.");
      return Exit.BAD_INPUT;
    } catch (InputException | RuntimeException | LinkageError | VirtualMachineError e) {
      terminal.error(Exit.message(e));
      if (Exit.of(e) == Exit.FAULT && System.getenv("TAKTLINE_TRACE") != null) {
        e.printStackTrace(terminal.err());
      }
      return Exit.of(e);
    }
  }

  private static int dispatch(Terminal terminal, Interruption interruption, String[] arguments)
      throws InputException {
    String name = arguments.length == 0 ? "" : arguments[0];
    if (name.equals("help") && arguments.length > 1) {
      return dispatch(terminal, interruption, new String[] {arguments[1], "--help"});
    }
    for (String[] known : COMMANDS) {
      if (known[0].equals(name)) {
        return run(
            create(name),
            Specs.command(name, known[1]),
            Arrays.copyOfRange(arguments, 1, arguments.length),
            terminal,
            interruption);
      }
    }
    if (name.equals("--version") || name.equals("-V")) {
      terminal.out().println("Taktline " + FrameworkUtil.getBundle(Main.class).getVersion());
      return Exit.OK;
    }
    boolean asked = Set.of("help", "--help", "-h").contains(name);
    if (!asked && !name.isEmpty()) {
      terminal.error("there is no command " + Words.quote(name));
    }
    printCommands(asked ? terminal.out() : terminal.err());
    return asked ? Exit.OK : Exit.BAD_INPUT;
  }

  private static int run(
      Subcommand command,
      CommandSpec spec,
      String[] arguments,
      Terminal terminal,
      Interruption interruption)
      throws InputException {
    boolean help = List.of(arguments).contains("--help") || List.of(arguments).contains("-h");
    command.describe(spec, help);
    if (help) {
      new CommandLine(spec.name("taktline " + spec.name()))
          .setSeparator(" ")
          .usage(terminal.out(), CommandLine.Help.Ansi.OFF);
      return Exit.OK;
    }
    // Paths and names are the user's own text, in which ${...} means nothing.
    return command.run(
        new CommandLine(spec).setInterpolateVariables(false).parseArgs(arguments),
        terminal,
        interruption);
  }

  /** Makes only the command that is asked for, so that no other's classes are loaded. */
  private static Subcommand create(String name) throws InputException {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "check" -> new CheckCommand();
      case "batch" -> new BatchCommand();
      case "merge" -> new MergeCommand();
      case "evaluate" -> new EvaluateCommand();
      case "convert" -> new ConvertCommand();
      case "solvers" -> new SolversCommand();
      case "formats" -> new FormatsCommand();
      default ->
          throw new InputException(
              "", "the workbench is opened by the start script: taktline workbench [FILE]");
    };
  }

  private static void printCommands(PrintStream out) {
    out.println("Usage: taktline COMMAND [OPTIONS]");
    out.println("Balances assembly lines, with a proven bound.");
    out.println();
    for (String[] command : COMMANDS) {
      out.printf("  %-11s %s%n", command[0], command[1]);
    }
    out.println();
    out.println("'taktline COMMAND --help' lists a command's options.");
  }
}
