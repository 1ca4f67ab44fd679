package org.taktline.io.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits Graphviz's DOT language into names and signs, one token ahead of the reader. */
final class DotTokens {
  private static final Pattern SKIPPED =
      Pattern.compile("\\s++|//.*+|(?m:^[ \\t]*+#.*+)|(?s:/\\*.*?\\*/)");

  /** Graphviz wants quotes around K-10 and 1.2a; files written by hand often lack them. */
  private static final Pattern NAME = Pattern.compile("(?:[\\w.\\P{ASCII}]|-(?![->]))++");

  private final String text;
  private final Matcher skipped;
  private final Matcher name;
  private int place;
  private int line = 1;
  private String token = "";
  private boolean isName;
  private boolean quoted;

  DotTokens(String text) {
    this.text = text;
    skipped = SKIPPED.matcher(text).useAnchoringBounds(false);
    name = NAME.matcher(text);
    take();
  }

  int line() {
    return line;
  }

  boolean atEnd() {
    return token.isEmpty() && !isName;
  }

  boolean atName() {
    return isName;
  }

  /** Tells whether the next token is this sign or keyword. */
  boolean at(String word) {
    return !quoted && token.equalsIgnoreCase(word);
  }

  /** Takes the next token if it is this sign or keyword. */
  boolean skip(String word) {
    boolean found = at(word);
    if (found) {
      take();
    }
    return found;
  }

  /** Returns the next token, and moves past it. */
  String take() {
    String taken = token;
    while (skipped.region(place, text.length()).lookingAt()) {
      moveTo(skipped.end());
    }
    quoted = text.startsWith("\"", place) || text.startsWith("<", place);
    isName = quoted || name.region(place, text.length()).lookingAt();
    int start = place;
    if (quoted) {
      moveTo(text.charAt(place) == '"' ? endOfString() : endOfHtml());
      token = text.substring(start + 1, Math.max(start + 1, place - 1)).replace("\\\"", "\"");
    } else {
      boolean arrow = text.startsWith("->", place) || text.startsWith("--", place);
      moveTo(isName ? name.end() : Math.min(text.length(), place + (arrow ? 2 : 1)));
      token = text.substring(start, place);
    }
    return taken;
  }

  private int endOfString() {
    int end = place + 1;
    while (end < text.length() && text.charAt(end) != '"') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(end + 1, text.length());
  }

  private int endOfHtml() {
    int end = place;
    int depth = 0;
    do {
      depth += text.charAt(end) == '<' ? 1 : text.charAt(end) == '>' ? -1 : 0;
      end++;
    } while (depth > 0 && end < text.length());
    return end;
  }

  private void moveTo(int end) {
    for (; place < end; place++) {
      line += text.charAt(place) == '\n' ? 1 : 0;
    }
  }
}
