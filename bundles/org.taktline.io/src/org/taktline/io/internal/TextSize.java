package org.taktline.io.internal;

import java.io.ByteArrayInputStream;
import org.taktline.io.Source;
import org.taktline.model.InputException;

/** Refuses a text that is far past the limits, from its bytes and before it is copied at all. */
public final class TextSize {
  /** Room for a task that lists all others as its predecessors, in UTF-16. */
  private static final int LONGEST_LINE = 4 << 20;

  private TextSize() {}

  /**
   * Checks the length of each line, and the number of those that hold more than separators.
   *
   * @param excess what to say if there are too many
   */
  public static void check(Source source, int mostLines, String excess) throws InputException {
    ByteArrayInputStream in = source.open();
    byte[] buffer = new byte[8192];
    int lines = 0;
    int length = 0;
    boolean filled = false;
    for (int read = 0; read >= 0; read = in.read(buffer, 0, buffer.length)) {
      for (int i = 0; i < read; i++) {
        int c = buffer[i] & 0xFF;
        boolean end = c == '\n' || c == '\r';
        lines += end && filled ? 1 : 0;
        length = end ? 0 : length + 1;
        filled = !end && (filled || c > ' ' && c != ',' && c != ';');
      }
      if (lines > mostLines || length > LONGEST_LINE) {
        throw source.fault(
            lines > mostLines
                ? "the file is " + excess
                : "line " + (lines + 1) + " is past the limit of " + (LONGEST_LINE >> 20) + " MB");
      }
    }
  }
}
