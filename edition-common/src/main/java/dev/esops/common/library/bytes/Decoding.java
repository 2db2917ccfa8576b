package dev.esops.common.library.bytes;

import dev.esops.ErrorType;
import dev.esops.Printing;
import dev.esops.common.number.Digits;
import dev.esops.common.realm.BuiltinCall;
import org.jspecify.annotations.Nullable;

/**
 * FromBase64 and FromHex: one reading of a text, until it ends, is at fault or has filled its room.
 */
final class Decoding {
  /** What becomes of base64 that ends in fewer than four digits. */
  enum LastChunk {
    LOOSE,
    STRICT,
    STOP_BEFORE_PARTIAL
  }

  private static final String LETTERS_AND_DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
  private static final String SPACES = "\t\n\f\r ";
  private static final int DIGIT_BITS = 6;
  private static final int CHUNK_DIGITS = 4;
  private static final int CHARACTERS_PER_WORK = 2;

  int read;
  int written;

  private final String text;
  private final int room;
  private final byte[] bytes;
  private @Nullable String fault;
  private int at;

  // The digits of base64 that have not yet become bytes.
  private int chunk;
  private int chunkLength;

  Decoding(BuiltinCall in, String text, int room) {
    in.budget().spend(text.length() / CHARACTERS_PER_WORK);
    int most = Math.min(room, text.length());
    in.budget().checkRoom(most);
    this.text = text;
    this.room = room;
    this.bytes = new byte[most];
  }

  Decoding hex() {
    if (text.length() % 2 != 0) {
      return fail("an odd number of digits");
    }
    for (; read < text.length() && written < room; read += 2) {
      int value = Digits.hexAt(text, read, 2);
      if (value < 0) {
        return fail("no two hexadecimal digits at position " + read);
      }
      bytes[written++] = (byte) value;
    }
    return this;
  }

  Decoding base64(boolean forUrls, LastChunk lastChunk) {
    String alphabet = LETTERS_AND_DIGITS + (forUrls ? "-_" : "+/");
    while (written < room) {
      if (endsAfterSpaces()) {
        return endUnpadded(lastChunk);
      }
      char c = text.charAt(at++);
      if (c == '=') {
        return endPadded(lastChunk);
      }
      int digit = alphabet.indexOf(c);
      if (digit < 0) {
        return fail(Printing.quote(String.valueOf(c)) + " at position " + (at - 1));
      }
      // With this digit the chunk would give as many bytes as it has digits now.
      if (chunkLength > room - written) {
        break;
      }
      chunk = (chunk << DIGIT_BITS) | digit;
      if (++chunkLength == CHUNK_DIGITS) {
        writeChunk();
      }
    }
    return this;
  }

  void copyTo(TypedArray array) {
    System.arraycopy(bytes, 0, array.data(), array.byteOffset, written);
  }

  void throwIfFailed(BuiltinCall in) {
    if (fault != null) {
      throw in.ops().error(ErrorType.SYNTAX, in.name() + " found " + fault);
    }
  }

  private Decoding endUnpadded(LastChunk lastChunk) {
    if (chunkLength > 0 && lastChunk == LastChunk.STOP_BEFORE_PARTIAL) {
      return this;
    }
    if (chunkLength == 1 || (chunkLength > 0 && lastChunk == LastChunk.STRICT)) {
      return fail("a last chunk that is too short");
    }
    return writeChunk();
  }

  /** From just after the first equals sign. */
  private Decoding endPadded(LastChunk lastChunk) {
    if (chunkLength < 2) {
      return fail("padding too early, at position " + (at - 1));
    }
    if (chunkLength == 2 && endsAfterSpaces()) {
      return lastChunk == LastChunk.STOP_BEFORE_PARTIAL ? this : fail("too little padding");
    }
    if (chunkLength == 2 && text.charAt(at) == '=') {
      at++;
    }
    if (!endsAfterSpaces()) {
      return fail("text after the padding, at position " + at);
    }
    return lastChunk == LastChunk.STRICT && chunk % (1 << spareBits()) != 0
        ? fail("bits left over before the padding")
        : writeChunk();
  }

  private Decoding writeChunk() {
    for (int i = chunkLength - 2; i >= 0; i--) {
      bytes[written++] = (byte) (chunk >> (spareBits() + Byte.SIZE * i));
    }
    chunk = 0;
    chunkLength = 0;
    read = at;
    return this;
  }

  private int spareBits() {
    return DIGIT_BITS * chunkLength % Byte.SIZE;
  }

  private boolean endsAfterSpaces() {
    while (at < text.length() && SPACES.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at == text.length();
  }

  private Decoding fail(String cause) {
    fault = cause;
    return this;
  }
}
