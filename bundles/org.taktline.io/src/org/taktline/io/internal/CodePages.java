package org.taktline.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Guesses the legacy code page of a text that is not UTF-8. The guess is always announced. */
final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  /** The share of a text's letters beyond ASCII that must be likely ones. */
  private static final double FITTING = 0.85;

  private static final int SAMPLE_LINES = 1000;

  /** Marks that say nothing of the language. */
  private static final Pattern PUNCTUATION =
      Pattern.compile("[°–—‘’“”…€№\\u00A0\\u3000-\\u303F\\uFF01-\\uFF5E]");

  private static final Sign WESTERN_LETTERS = letters("[áàâãäçéèêëíìîñóòôõöúùüßÄÇÉÖÜº]");
  private static final Sign NONE = (text, page) -> 0;

  /** Of those that fit equally well, the first is taken. */
  private static final List<Page> PAGES =
      List.of(
          new Page("windows-1252", "", WESTERN_LETTERS),
          new Page("IBM850", "", WESTERN_LETTERS),
          new Page("x-MacRoman", "", WESTERN_LETTERS),
          new Page(
              "windows-1251",
              "ru uk bg be mk",
              letters("[А-Я](?=[а-яё]{2})|(?<=[А-яё])[а-яё]|[а-я](?=[а-яё])")),
          new Page("windows-1254", "tr", letters("[çğıöşüÇĞİÖŞÜ]")),
          new Page(
              "windows-1250",
              "pl cs sk hu ro hr sl",
              letters("[ąćęłńóśźżŁŚŻáčďéěíňřšťúůýžČŘŠŽőűöüăâîşţ]")),
          // Each of these standards keeps its everyday characters together: kana and level 1 kanji,
          // Hangul, level 1 hanzi. Korean is first, as its range lies within that of GBK.
          new Page("windows-31j", "ja", codes(0x8140, 0x9872, 0x40)),
          new Page("x-windows-949", "ko", codes(0xB0A1, 0xC8FE, 0xA1)),
          new Page("GBK", "zh", codes(0xB0A1, 0xD7F9, 0xA1)),
          new Page("x-windows-950", "zh_TW zh_HK zh_MO", codes(0xA440, 0xC67E, 0x40)),
          new Page("windows-1253", "el", NONE),
          new Page("windows-1255", "he", NONE),
          new Page("windows-1256", "ar fa", NONE),
          new Page("windows-1257", "lt lv et", NONE));

  /** Counts the characters beyond ASCII that are likely in the languages of a page. */
  private interface Sign extends ToLongBiFunction<String, Charset> {}

  /**
   * A code page.
   *
   * @param locales where a spreadsheet on Windows saves in it
   */
  private record Page(String name, String locales, Sign sign) {
    boolean decodes(byte[] bytes) {
      return Charset.isSupported(name) && Decoder.firstFault(bytes, Charset.forName(name)) < 0;
    }

    double fit(byte[] bytes) {
      Charset page = Charset.forName(name);
      String text = PUNCTUATION.matcher(new String(bytes, page)).replaceAll(" ");
      long foreign = text.chars().filter(c -> c > 127).count();
      return foreign == 0 ? FITTING : (double) sign.applyAsLong(text, page) / foreign;
    }
  }

  private CodePages() {}

  /** Takes the user's own page if it decodes, and else that with the most likely letters. */
  static Charset likeliest(byte[] bytes, Locale user) {
    List<Page> possible = PAGES.stream().filter(page -> page.decodes(bytes)).toList();
    for (String locale :
        List.of(user.getLanguage() + "_" + user.getCountry(), user.getLanguage())) {
      for (Page page : possible) {
        if (!locale.isEmpty() && List.of(page.locales().split(" ")).contains(locale)) {
          return Charset.forName(page.name());
        }
      }
    }
    byte[] sample = linesBeyondAscii(bytes);
    Charset best = WESTERN;
    double bestFit = Math.nextDown(FITTING);
    for (Page page : possible) {
      double fit = page.fit(sample);
      if (fit > bestFit) {
        best = Charset.forName(page.name());
        bestFit = fit;
      }
    }
    return best;
  }

  private static byte[] linesBeyondAscii(byte[] bytes) {
    return new String(bytes, ISO_8859_1)
        .lines()
        .filter(line -> line.chars().anyMatch(c -> c > 127))
        .limit(SAMPLE_LINES)
        .collect(Collectors.joining("\n"))
        .getBytes(ISO_8859_1);
  }

  private static Sign letters(String likely) {
    return (text, page) -> Pattern.compile(likely).matcher(text).results().count();
  }

  /** Two-byte codes in a range. One inside a Latin word is rather an accent and the next letter. */
  private static Sign codes(int first, int last, int leastTrail) {
    return (text, page) ->
        IntStream.range(0, text.length())
            .filter(
                i ->
                    text.charAt(i) > 127
                        && !isLowerLatin(text, i - 1)
                        && !isLowerLatin(text, i + 1))
            .mapToObj(i -> text.substring(i, i + 1).getBytes(page))
            .filter(code -> code.length == 2 && (code[1] & 0xFF) >= leastTrail)
            .mapToInt(code -> (code[0] & 0xFF) << 8 | code[1] & 0xFF)
            .filter(code -> code >= first && code <= last)
            .count();
  }

  private static boolean isLowerLatin(String text, int place) {
    return place >= 0
        && place < text.length()
        && text.charAt(place) >= 'a'
        && text.charAt(place) <= 'z';
  }
}
