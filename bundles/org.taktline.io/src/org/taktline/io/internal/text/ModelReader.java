package org.taktline.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.taktline.io.LineReader;
import org.taktline.io.Source;
import org.taktline.model.InputException;
import org.taktline.model.ModelFiles;
import org.taktline.model.balance.Balance;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;

/** Reads a .line file, or the copy of its line that a .balance file holds. */
public final class ModelReader implements LineReader {
  /** Tells whether the file is XML in one of our namespaces, of whatever version. */
  public static boolean isModel(Source source) {
    String head = source.head();
    return head.stripLeading().startsWith("<") && head.contains("urn:taktline:");
  }

  /** Tells whether the file is a .balance. */
  public static boolean isBalance(Source source) {
    return isModel(source) && source.head().contains("urn:taktline:balance:");
  }

  /** Reads a .balance file. */
  public static Balance balance(Source source) throws InputException {
    Balance balance = read(source, Balance.class);
    if (balance.getLine() == null || balance.getGoal() == null) {
      throw source.fault("the balance lacks its line or its goal");
    }
    return balance;
  }

  @Override
  public boolean recognizes(Source source) {
    return isModel(source);
  }

  @Override
  public Line read(Source source) throws InputException {
    if (!isBalance(source)) {
      return read(source, Line.class);
    }
    Balance balance = balance(source);
    Line line = balance.getLine();
    Goal goal = balance.getGoal();
    balance.setLine(null);
    line.getGoals().removeIf(other -> Objects.equals(other.getName(), goal.getName()));
    line.getGoals().add(0, goal);
    return line;
  }

  private static <T extends EObject> T read(Source source, Class<T> kind) throws InputException {
    InputStream content = content(source);
    try {
      return ModelFiles.read(content, kind);
    } catch (InputException e) {
      throw e.in(source.name());
    }
  }

  /** Notepad and PowerShell save as UTF-16, and leave the declared encoding as it was. */
  private static InputStream content(Source source) throws InputException {
    if (source.open().read() < 0xFE) {
      return source.open();
    }
    return new ByteArrayInputStream(
        source.text().replaceFirst("^<\\?xml[^>]*>", "").getBytes(UTF_8));
  }
}
