package dev.esops.cli.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines of UTF-8, or of UTF-16 in either byte order, in bounded memory. A line that is too
 * long or is not valid Unicode is reported as such, and the next is read as usual. It never waits
 * for more input than the line needs.
 */
public final class EncodedInput {
  /** What is wrong with a line. */
  public enum Fault {
    NONE,
    NOT_UNICODE,
    TOO_LONG
  }

  /**
   * One line.
   *
   * @param number its place, from 1
   * @param text its text with its line ending; after a fault, its start
   * @param fault what is wrong with it
   */
  public record Line(long number, String text, Fault fault) {}

  private static final int CHUNK = 8192;

  private final InputStream in;
  private final long maximumBytes;
  private final byte[] buffer = new byte[CHUNK];
  private int position;
  private int filled;
  private boolean ended;
  private boolean midLine;
  private Charset charset = StandardCharsets.UTF_8;
  private long lines;
  private boolean hadByteOrderMark;

  /** Reads from {@code in}, keeping at most about {@code maximumBytes} of any one line. */
  public EncodedInput(InputStream in, long maximumBytes) {
    this.in = in;
    this.maximumBytes = Math.min(maximumBytes, Integer.MAX_VALUE / 2);
  }

  /** The next line, or null at the end. */
  public @Nullable Line next() throws IOException {
    if (lines == 0) {
      detectEncoding();
    }
    while (midLine) {
      midLine = takeChunk(OutputStream.nullOutputStream());
    }
    if (!has(1)) {
      return null;
    }
    lines++;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] start = {};
    midLine = true;
    try {
      while (midLine && bytes.size() <= maximumBytes) {
        midLine = takeChunk(bytes);
        start = midLine && start.length < CHUNK ? bytes.toByteArray() : start;
      }
      if (!midLine) {
        return decode(bytes.toByteArray());
      }
    } catch (OutOfMemoryError noRoom) {
      // Too long for the heap, if not for the limit.
    }
    return new Line(lines, decode(start).text(), Fault.TOO_LONG);
  }

  /** Whether the first line began with a byte-order mark, which its text leaves out. */
  public boolean hadByteOrderMark() {
    return hadByteOrderMark;
  }

  /** Says where a line that is {@link Fault#NOT_UNICODE} goes wrong. */
  public String describeInvalid(Line line) {
    int column = line.text().codePointCount(0, line.text().length()) + 1;
    return "not valid " + charset.name() + " at line " + line.number() + ", column " + column;
  }

  /** Without a byte-order mark, UTF-16 shows by the zero byte in its first, ASCII, character. */
  private void detectEncoding() throws IOException {
    if (!has(2)) {
      return;
    }
    int first = buffer[0] & 0xFF;
    int second = buffer[1] & 0xFF;
    if ((first == 0xFE && second == 0xFF)
        || (first == 0 && isAsciiText(second) && continuesWide(2))) {
      charset = StandardCharsets.UTF_16BE;
    } else if ((first == 0xFF && second == 0xFE)
        || (isAsciiText(first) && second == 0 && continuesWide(3))) {
      charset = StandardCharsets.UTF_16LE;
    }
  }

  /** One stray zero byte must not make the rest of a UTF-8 file unreadable. */
  private boolean continuesWide(int zeroAt) throws IOException {
    return !has(4) || buffer[zeroAt] == 0;
  }

  private static boolean isAsciiText(int value) {
    return value >= '\t' && value <= '~';
  }

  /** Copies what is buffered of this line; false once the line has ended. */
  private boolean takeChunk(OutputStream line) throws IOException {
    int width = charset.equals(StandardCharsets.UTF_8) ? 1 : 2;
    if (!has(width)) {
      line.write(buffer, position, filled - position);
      position = filled;
      return false;
    }
    int low = charset.equals(StandardCharsets.UTF_16BE) ? 1 : 0;
    int end = position;
    boolean newline = false;
    while (!newline && end + width <= filled) {
      newline = buffer[end + low] == '\n' && (width == 1 || buffer[end + 1 - low] == 0);
      end += width;
    }
    line.write(buffer, position, end - position);
    position = end;
    return !newline;
  }

  /** Reads until {@code count} bytes are buffered; false if the input ends first. */
  private boolean has(int count) throws IOException {
    while (filled - position < count && !ended) {
      System.arraycopy(buffer, position, buffer, 0, filled - position);
      filled -= position;
      position = 0;
      int read = in.read(buffer, filled, CHUNK - filled);
      ended = read < 0;
      filled += Math.max(read, 0);
    }
    return filled - position >= count;
  }

  private Line decode(byte[] bytes) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
    text.flip();
    if (lines == 1 && text.hasRemaining() && text.get(0) == '\uFEFF') {
      text.position(1);
      hadByteOrderMark = true;
    }
    return new Line(lines, text.toString(), result.isError() ? Fault.NOT_UNICODE : Fault.NONE);
  }
}
