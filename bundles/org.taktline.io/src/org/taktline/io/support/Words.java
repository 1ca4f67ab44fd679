package org.taktline.io.support;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Small pieces of messages. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 12;

  private Words() {}

  /** Quotes the user's text on one line, cut short if it is long. */
  public static String quote(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + cut.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** Joins items with commas, and counts those of a long list that are left out. */
  public static String list(Collection<String> items) {
    String shown = items.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "));
    return items.size() > LONGEST_LIST
        ? shown + " and " + (items.size() - LONGEST_LIST) + " more"
        : shown;
  }

  /** Says why a file operation failed; the JDK's own messages often give only the path. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is in the way";
    }
    if (failure instanceof FileSystemException named && named.getReason() != null) {
      return named.getReason();
    }
    return Objects.toString(failure.getMessage(), failure.getClass().getSimpleName());
  }

  /** Returns a path's extension in lower case, or nothing. */
  public static String extension(String path) {
    String name = fileName(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns a path's file name without its extension. */
  public static String stem(String path) {
    String name = fileName(path);
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  /** Spells a number without exponent or trailing zeros. */
  public static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** Spells a cell's value; nothing for null. */
  public static String spell(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return plain(number);
    }
    if (value instanceof Double real && Double.isFinite(real)) {
      return plain(BigDecimal.valueOf(real));
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value == null ? "" : value.toString();
  }
}
