package org.taktline.io.support;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.table.BadCell;
import org.taktline.io.internal.table.Numbers;
import org.taktline.io.internal.table.Times;
import org.taktline.io.internal.table.Unit;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;

/**
 * Reads the numbers of options, wherever they are typed. A fault gives the cause, and leaves the
 * place to the caller.
 */
public final class OptionValues {
  /** No table around it tells whether this comma begins decimals or groups thousands. */
  private static final Pattern DOUBTFUL_COMMA =
      Pattern.compile("[1-9]\\d{0,2},\\d{3}(?![\\d.,]).*");

  private static final Pattern PERCENT = Pattern.compile("(.*?) ?%");
  private static final Pattern NAMES_UNIT = Pattern.compile(":|\\p{L}\\.?$");

  private final Line line;
  private final Consumer<String> warnings;
  private final boolean canWarn;

  private OptionValues(Line line, Consumer<String> warnings, boolean canWarn) {
    this.line = line;
    this.warnings = warnings;
    this.canWarn = canWarn;
  }

  /** Takes a line without a unit to be in seconds, and tells of all that it assumes. */
  public static OptionValues telling(Line line, Consumer<String> warnings) {
    return new OptionValues(line, warnings, true);
  }

  /** For a form, which shows what was read but has no place for warnings: asks for the unit. */
  public static OptionValues asking(Line line) {
    return new OptionValues(line, warning -> {}, false);
  }

  /** Tells whether two names mean one unit, as {@code min} and {@code minutes} do. */
  public static boolean isSameUnit(String one, String other) {
    return one.equalsIgnoreCase(other)
        || Unit.of(one).isPresent() && Unit.of(one).equals(Unit.of(other));
  }

  /** Reads a decimal of zero or more: {@code 2.5} or {@code 2,5}. */
  public static BigDecimal number(String text) throws InputException {
    String typed = plain(text);
    try {
      return numbersOf(typed).parse(Cell.of(typed));
    } catch (BadCell e) {
      throw new InputException("", e.getMessage());
    }
  }

  /** Reads a whole number. A spreadsheet may have given it zeros; 1.000 may be a thousand. */
  public static long whole(String text, long most) throws InputException {
    String digits = plain(text).replaceFirst("[.,](0{1,2}|0{4,})$", "");
    if (!digits.matches("[-+]?[0-9]+")) {
      throw fault(text, "is not a whole number");
    }
    try {
      long value = Long.parseLong(digits);
      if (value <= most && value >= -most - 1) {
        return value;
      }
    } catch (NumberFormatException e) {
      // It has too many digits, which the fault below says.
    }
    throw fault(text, "is too large");
  }

  /**
   * Reads {@code 0.15} or {@code 15%}. A bare 15 is far more often a slip than 1,500 %.
   *
   * @param mayExceedOne whether real values do, so that a warning is enough
   */
  public BigDecimal share(String text, boolean mayExceedOne) throws InputException {
    Matcher percent = PERCENT.matcher(plain(text));
    if (percent.matches()) {
      return hundredth(number(percent.group(1)));
    }
    BigDecimal share = number(text);
    String percentage = Words.plain(share.movePointRight(2));
    String cure = "write " + Words.plain(share) + "% or " + Words.plain(hundredth(share));
    if (share.compareTo(BigDecimal.ONE) > 0 && !(mayExceedOne && canWarn)) {
      throw fault(
          text,
          "would be " + percentage + " %; " + cure + ", or " + percentage + "% if you mean it");
    }
    if (share.compareTo(BigDecimal.ONE) >= 0) {
      warnings.accept(
          "%s was read as %s %%; if that is too much, %s"
              .formatted(Words.quote(text), percentage, cure));
    }
    return share;
  }

  /** Says how a point was read that may have been meant to group thousands. */
  void doubtPoint(String text) {
    if (text.matches("[1-9]\\d{0,2}\\.\\d{3}")) {
      warnings.accept(
          "the point in %s was read as a decimal mark; for thousands, write %s"
              .formatted(Words.quote(text), text.replace(".", "")));
    }
  }

  /** Reads a time on the wall clock, in seconds. */
  public BigDecimal seconds(String text) throws InputException {
    return time(text, Unit.SECOND);
  }

  /** Reads a time such as {@code 2,5}, {@code 1:30} or {@code 8h}, in the line's unit. */
  public BigDecimal time(String text) throws InputException {
    Unit unit = Unit.of(line);
    BigDecimal time = time(text, unit);
    if (unit != null || !NAMES_UNIT.matcher(plain(text)).find()) {
      return time;
    }
    String label = line.getTimeUnit();
    if (label != null && !label.isBlank()) {
      throw fault(
          text,
          "cannot be converted to the line's unit " + Words.quote(label) + "; give a plain number");
    }
    if (!canWarn) {
      throw fault(
          text, "has a unit, and the line has none; set the line's, or give a plain number");
    }
    warnings.accept(
        "the line has no time unit, so seconds were assumed, and %s is %s; if its times are not seconds, give --unit, such as --unit min"
            .formatted(Words.quote(text), Words.plain(time)));
    return time;
  }

  private BigDecimal time(String text, @Nullable Unit unit) throws InputException {
    String typed = plain(text);
    try {
      return new Times(numbersOf(typed), unit, warnings).parse(Cell.of(typed));
    } catch (BadCell e) {
      throw new InputException("", e.getMessage());
    }
  }

  private static Numbers numbersOf(String text) throws InputException {
    if (DOUBTFUL_COMMA.matcher(text).matches()) {
      throw fault(
          text,
          "could be %s or %s; write one of those"
              .formatted(text.replace(",", ""), text.replace(',', '.')));
    }
    return new Numbers(text.contains(",") ? ',' : '.');
  }

  /** Undoes the full-width signs and hard blanks that keyboards and spreadsheets bring in. */
  static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
  }

  private static BigDecimal hundredth(BigDecimal number) {
    return new BigDecimal(Words.plain(number.movePointLeft(2)));
  }

  static InputException fault(String text, String cause) {
    return new InputException("", Words.quote(text) + " " + cause);
  }
}
