package dev.esops.web;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Encoding 4.2: those that a TextDecoder reads. The JDK decodes; the standard says how errors end.
 */
@SuppressWarnings("ImmutableEnumChecker") // Nothing changes the lists.
enum Encoding {
  UTF_8(
      StandardCharsets.UTF_8,
      "utf-8 utf8 unicode-1-1-utf-8 unicode11utf8 unicode20utf8 x-unicode20utf8"),
  UTF_16LE(
      StandardCharsets.UTF_16LE,
      "utf-16le utf-16 unicode unicodefeff ucs-2 csunicode iso-10646-ucs-2"),
  UTF_16BE(StandardCharsets.UTF_16BE, "utf-16be unicodefffe"),
  WINDOWS_1252(
      Charset.forName("windows-1252"),
      "windows-1252 cp1252 x-cp1252 ascii us-ascii ansi_x3.4-1968 latin1 l1 csisolatin1 cp819 ibm819"
          + " iso-8859-1 iso8859-1 iso88591 iso_8859-1 iso_8859-1:1987 iso-ir-100");

  /** How UTF-8 would begin a surrogate. */
  private static final byte SURROGATE_LEAD = (byte) 0xED;

  private final Charset charset;
  private final List<String> labels;

  Encoding(Charset charset, String labels) {
    this.charset = charset;
    this.labels = List.of(labels.split(" "));
  }

  static @Nullable Encoding labelled(String label) {
    String plain = label.trim().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(each -> each.labels.contains(plain))
        .findAny()
        .orElse(null);
  }

  String label() {
    return labels.get(0);
  }

  /**
   * Decodes all of the input if it is the last, and else all but an unfinished character. False if
   * it has an error, for which U+FFFD is written.
   */
  boolean decode(ByteBuffer input, CharBuffer output, boolean last) {
    CharsetDecoder decoder = charset.newDecoder();
    boolean valid = true;
    for (CoderResult result = decoder.decode(input, output, last);
        result.isError();
        result = decoder.decode(input, output, last)) {
      byte first = input.get(input.position());
      // The five bytes that Windows leaves unassigned are control characters on the web.
      output.put(this == WINDOWS_1252 ? (char) Byte.toUnsignedInt(first) : '\uFFFD');
      valid &= this == WINDOWS_1252;
      input.position(input.position() + lengthOfError(input, result.length()));
    }
    return valid;
  }

  /** The JDK skips the bytes that showed the error up, where the standard reads them again. */
  private int lengthOfError(ByteBuffer input, int skipped) {
    if (this != UTF_8) {
      return skipped == 2 * Character.BYTES ? Character.BYTES : skipped;
    }
    boolean surrogate =
        skipped > 1
            && input.get(input.position()) == SURROGATE_LEAD
            && Byte.toUnsignedInt(input.get(input.position() + 1)) >= 0xA0;
    return surrogate ? 1 : skipped;
  }
}
