package org.taktline.report.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One line of text, centred on the height of its room. Whoever draws it shortens it to the room's
 * width, as only they know the font.
 */
public record Caption(Rect bounds, String text, Align align, Ink ink, Face face) implements Shape {

  /** Where the text sits in its room. */
  public enum Align {
    LEFT,
    CENTER,
    RIGHT
  }

  /** The size and weight of text. */
  public enum Face {
    SMALL(11, false),
    SMALL_BOLD(11, true),
    NORMAL(12, false),
    BOLD(12, true),
    FIGURE(20, true);

    private final int pixels;
    private final boolean bold;

    Face(int pixels, boolean bold) {
      this.pixels = pixels;
      this.bold = bold;
    }

    /** The font size. */
    public int pixels() {
      return pixels;
    }

    /** Whether the font is bold. */
    public boolean bold() {
      return bold;
    }

    /** A generous estimate of the text's width in a sans-serif font. */
    public double widthOf(String text) {
      return text.codePoints().mapToDouble(Face::ems).sum() * pixels * (bold ? 1.12 : 1);
    }

    /** Breaks text at blanks into at most so many rows; the last takes all that is left. */
    public List<String> wrap(String text, double width, int mostRows) {
      List<String> rows = new ArrayList<>();
      if (mostRows < 1 || text.isEmpty()) {
        return rows;
      }
      for (String word : text.split("\\s+")) {
        int last = rows.size() - 1;
        if (last >= 0
            && (rows.size() == mostRows || widthOf(rows.get(last) + " " + word) <= width)) {
          rows.set(last, rows.get(last) + " " + word);
        } else {
          rows.add(word);
        }
      }
      return rows;
    }

    private static double ems(int character) {
      if (character >= 0x2E80 || "mwMW%…".indexOf(character) >= 0) {
        return 1;
      }
      if (" .,:;'!|()fijlrtI".indexOf(character) >= 0) {
        return 0.36;
      }
      return Character.isUpperCase(character) ? 0.72 : 0.63;
    }
  }

  /** Puts the text on one line. */
  public Caption {
    text = text.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
  }

  /** The text, cut short with an ellipsis if by this measure it is wider than the limit. */
  public String fitted(ToDoubleFunction<String> measure, double limit) {
    if (measure.applyAsDouble(text) <= limit) {
      return text;
    }
    int fits = 0;
    int tooMany = text.codePointCount(0, text.length());
    while (tooMany - fits > 1) {
      int middle = (fits + tooMany) / 2;
      if (measure.applyAsDouble(cut(middle)) <= limit) {
        fits = middle;
      } else {
        tooMany = middle;
      }
    }
    return fits == 0 ? "" : cut(fits);
  }

  private String cut(int characters) {
    return text.substring(0, text.offsetByCodePoints(0, characters)).stripTrailing() + "…";
  }
}
