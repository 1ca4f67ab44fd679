package org.taktline.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.taktline.io.Source;
import org.taktline.model.InputException;

/** The one place where bytes become text. */
public final class Decoder {
  private static final char END_OF_DOS_FILE = 0x1A;

  private Decoder() {}

  /** Decodes the beginning of a file without complaint. */
  public static String roughly(byte[] bytes) {
    return tidy(new String(bytes, marked(bytes).or(() -> unmarkedUtf16(bytes)).orElse(UTF_8)));
  }

  /** Decodes by the byte-order mark, the user's choice, UTF-8 or a guessed code page, in turn. */
  public static String decode(byte[] bytes, Source source, Consumer<String> warnings)
      throws InputException {
    Optional<Charset> known =
        marked(bytes).or(source.options()::encoding).or(() -> unmarkedUtf16(bytes));
    Charset charset = known.orElse(UTF_8);
    int fault = firstFault(bytes, charset);
    if (fault < 0) {
      return tidy(new String(bytes, charset));
    }
    long line =
        tidy(new String(bytes, 0, fault, charset)).chars().filter(c -> c == '\n').count() + 1;
    if (!charset.equals(UTF_8)
        || (source.options().encoding().isPresent() && marked(bytes).isEmpty())) {
      throw source.fault(
          "line "
              + line
              + " is not valid "
              + charset
              + "; name the file's encoding with --encoding");
    }
    boolean mixed = isMostlyUtf8(bytes);
    Charset page = mixed ? CodePages.WESTERN : CodePages.likeliest(bytes, Locale.getDefault());
    warnings.accept(
        "line "
            + line
            + " is not UTF-8, so "
            + (mixed ? "its stray bytes were" : "the file was")
            + " read as "
            + page
            + "; if names look wrong, give --encoding");
    return tidy(mixed ? mend(bytes, page) : new String(bytes, page));
  }

  private static Optional<Charset> marked(byte[] bytes) {
    if (begins(bytes, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(UTF_8);
    }
    if (begins(bytes, 0xFF, 0xFE, 0, 0) || begins(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    boolean utf16 = begins(bytes, 0xFF, 0xFE) || begins(bytes, 0xFE, 0xFF);
    return utf16 ? Optional.of(StandardCharsets.UTF_16) : Optional.empty();
  }

  /** Digits and separators give UTF-16 away: every other byte of them is zero. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int length = Math.min(bytes.length, 1024);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) <= length / 6 || Math.min(zeros[0], zeros[1]) > length / 20) {
      return Optional.empty();
    }
    return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }

  private static boolean begins(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the place of the first byte that the encoding does not allow, or -1. */
  static int firstFault(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }

  private static boolean isMostlyUtf8(byte[] bytes) {
    return new String(bytes, UTF_8).chars().map(c -> c == 0xFFFD ? -1 : c > 127 ? 1 : 0).sum() >= 0;
  }

  /** Reads UTF-8 in which an edit on another system has left bytes of a code page. */
  private static String mend(byte[] bytes, Charset page) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, page));
    }
    return out.flip().toString();
  }

  private static String tidy(String text) {
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    return text.substring(start)
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace(END_OF_DOS_FILE, '\n');
  }
}
