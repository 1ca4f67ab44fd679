package org.taktline.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * One run of the command line, in this process.
 *
 * @param status the exit status
 * @param out what it printed
 * @param err its warnings and errors
 */
public record Run(int status, String out, String err) {
  /** Runs a command whose words are separated by blanks; {@code ~} stands for the folder. */
  public static Run of(Path folder, String command) {
    return of(folder, command, new Interruption());
  }

  /** The same, with a way to interrupt it. */
  public static Run of(Path folder, String command, Interruption interruption) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words =
        Stream.of(command.split(" "))
            .map(word -> word.replace("~", folder.toString()))
            .toArray(String[]::new);
    int status =
        Main.run(
            new Terminal(
                new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false, false),
            interruption,
            words);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Writes a file whose rows are separated by backslashes. */
  public static void write(Path folder, String name, String rows) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), rows.replace('\\', '\n'));
  }

  /** Returns the output with single blanks between its words. */
  public String words() {
    return out.replaceAll("\\s+", " ");
  }
}
