package org.taktline.io.internal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Guesses the legacy code page of a text that is not UTF-8. The guess is always announced. */
final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  /** What a spreadsheet on Windows saves in, by the languages of its users. */
  private static final Map<String, String> BY_LANGUAGES =
      Map.of(
          "pl cs sk hu ro hr sl",
          "windows-1250",
          "ru uk bg be mk",
          "windows-1251",
          "el",
          "windows-1253",
          "tr",
          "windows-1254",
          "he",
          "windows-1255",
          "ar fa",
          "windows-1256",
          "lt lv et",
          "windows-1257",
          "zh",
          "GBK",
          "ja",
          "windows-31j",
          "ko",
          "x-windows-949");

  private static final String WESTERN_LETTERS = "[áàâãäçéèêëíîñóôõöúüßÄÇÉÖÜº°]";

  private CodePages() {}

  /** Takes the user's own page if it fits, and else one in which nearly all is a likely letter. */
  static Charset likeliest(byte[] bytes, Locale user) {
    Optional<Charset> own =
        BY_LANGUAGES.entrySet().stream()
            .filter(entry -> List.of(entry.getKey().split(" ")).contains(user.getLanguage()))
            .findFirst()
            .flatMap(entry -> fitting(entry.getValue(), bytes, "."));
    return own.or(() -> fitting("windows-1252", bytes, WESTERN_LETTERS))
        .or(() -> fitting("IBM850", bytes, WESTERN_LETTERS))
        .or(() -> fitting("x-MacRoman", bytes, WESTERN_LETTERS))
        .or(
            () ->
                fitting("windows-1251", bytes, "[А-Я](?=[а-я]{2})|(?<=[А-я])[а-я]|[а-я](?=[а-я])"))
        .or(
            () ->
                fitting(
                    "windows-31j",
                    bytes,
                    "[\\u3041-\\u30FF]|\\p{IsHan}(?=\\p{IsHan}{0,8}[\\u3041-\\u30FF])"))
        .or(() -> fitting("windows-1250", bytes, "[ąćęłńóśźżŁŚŻáčďéěíňřšťúůýžČŘŠŽőűöüăâîşţ]"))
        .orElse(WESTERN);
  }

  private static Optional<Charset> fitting(String name, byte[] bytes, String likely) {
    if (!Charset.isSupported(name) || Decoder.firstFault(bytes, Charset.forName(name)) >= 0) {
      return Optional.empty();
    }
    String text = new String(bytes, Charset.forName(name));
    long foreign = text.chars().filter(c -> c > 127).count();
    long fitting = Pattern.compile(likely).matcher(text).results().count();
    return fitting >= 0.85 * foreign ? Optional.of(Charset.forName(name)) : Optional.empty();
  }
}
