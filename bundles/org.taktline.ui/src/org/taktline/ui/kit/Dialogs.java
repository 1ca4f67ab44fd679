package org.taktline.ui.kit;

import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** The messages and questions that several commands need. */
public final class Dialogs {
  private Dialogs() {}

  /** Tells the user what did not work, and why. */
  public static void error(Shell shell, String what, Throwable cause) {
    MessageDialog.openError(shell, "Taktline", what + ".\n\n" + describe(cause));
  }

  /** The cause in words: some file exceptions give no more than the path. */
  public static String describe(Throwable cause) {
    if (cause instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist.";
    }
    if (cause instanceof AccessDeniedException denied) {
      return "You have no permission for " + denied.getFile() + ".";
    }
    return cause.getMessage() == null ? cause.toString() : cause.getMessage();
  }

  /** A fault's message without its pointers to the command line, such as "(--stations)". */
  public static String withoutOptions(String message) {
    return message.replaceAll(" \\(--[^)]*\\)", "");
  }

  /** Whether a file may be written: it is new, or the user agrees to replace it. */
  public static boolean mayReplace(Shell shell, Path file) {
    if (!Files.exists(file)) {
      return true;
    }
    String question = file.getFileName() + " exists already. Replace it?";
    return MessageDialog.open(
            MessageDialog.QUESTION, shell, "Replace File", question, SWT.NONE, "&Replace", "Cancel")
        == 0;
  }
}
