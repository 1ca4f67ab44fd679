package org.taktline.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/** Standard output for results, and standard error for warnings and a line of progress. */
public final class Terminal {
  private static final int WIDTH = 79;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final boolean unicode;
  private int shown;

  /** Takes the streams, whether a person watches standard error, and whether bars can be drawn. */
  public Terminal(PrintStream out, PrintStream err, boolean interactive, boolean unicode) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
    this.unicode = unicode;
  }

  static Terminal ofProcess() {
    Charset charset =
        System.console() != null ? System.console().charset() : Charset.defaultCharset();
    // ASCII, the default of a bare container, would turn names into question marks.
    Charset used = charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset;
    return new Terminal(
        open(FileDescriptor.out, used),
        open(FileDescriptor.err, used),
        isWatched(),
        charset.equals(UTF_8));
  }

  private static PrintStream open(FileDescriptor descriptor, Charset charset) {
    return new PrintStream(new BufferedOutputStream(new Pipe(descriptor)), true, charset);
  }

  /** Java only knows whether input and output are both a terminal; Linux can tell of the error. */
  private static boolean isWatched() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  /** Returns standard output. */
  public synchronized PrintStream out() {
    clearProgress();
    return out;
  }

  /** Returns standard error. */
  public synchronized PrintStream err() {
    clearProgress();
    return err;
  }

  /** Tells whether a person watches standard error. */
  public boolean isInteractive() {
    return interactive;
  }

  /** Tells whether block characters can be shown. */
  public boolean isUnicode() {
    return unicode;
  }

  /** Prints a line on standard error. */
  public synchronized void say(String message) {
    err().println(printable(message));
  }

  /** Prints a warning. */
  public void warn(String message) {
    say("warning: " + message);
  }

  /** Prints each line of an error. */
  public synchronized void error(String message) {
    message.lines().forEach(line -> say("error: " + line));
  }

  /** Shows a line that the next output replaces; nothing unless a person watches. */
  public synchronized void progress(String message) {
    if (interactive) {
      String line = printable(message.substring(0, Math.min(message.length(), WIDTH)));
      err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
      err.flush();
      shown = line.length();
    }
  }

  /** Keeps the control characters in a user's text from acting on the terminal. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    return new String(characters);
  }

  private void clearProgress() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      err.flush();
      shown = 0;
    }
  }

  /** A reader such as head may leave early, which is no fault; a full disk is one. */
  private static final class Pipe extends FileOutputStream {
    Pipe(FileDescriptor descriptor) {
      super(descriptor);
    }

    @Override
    public void write(byte @Nullable [] bytes, int offset, int length) throws IOException {
      try {
        super.write(bytes, offset, length);
      } catch (IOException e) {
        if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
          throw e;
        }
      }
    }
  }
}
