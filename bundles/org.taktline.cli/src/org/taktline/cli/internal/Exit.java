package org.taktline.cli.internal;

import java.nio.file.InvalidPathException;
import org.taktline.core.RefusalException;
import org.taktline.core.SolverFailureException;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/** The exit statuses, on which scripts depend. */
public final class Exit {
  /** A balance was found, or every job ran. */
  public static final int OK = 0;

  /** No balance exists or none was found, a rule is broken, or a job met {@code --fail-on}. */
  public static final int NO_BALANCE = 1;

  /** Bad input or usage. */
  public static final int BAD_INPUT = 2;

  /** A fault of ours or of a plug-in. */
  public static final int FAULT = 3;

  /** A batch was stopped before its end, as shells report Ctrl-C. */
  public static final int INTERRUPTED = 130;

  private Exit() {}

  /** Returns the status that a failure calls for. */
  public static int of(Throwable failure) {
    boolean users =
        failure instanceof InputException
            || failure instanceof RefusalException
            || failure instanceof InvalidPathException;
    return users ? BAD_INPUT : FAULT;
  }

  /** Words a failure for the user, without a stack trace. */
  public static String message(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java a larger heap (-Xmx)";
    }
    if (failure instanceof InvalidPathException path) {
      return Words.quote(path.getInput()) + " cannot be a file name here: " + path.getReason();
    }
    if (of(failure) == BAD_INPUT || failure instanceof SolverFailureException) {
      return String.valueOf(failure.getMessage());
    }
    return "internal fault: "
        + (failure instanceof IllegalStateException ? failure.getMessage() : failure);
  }
}
