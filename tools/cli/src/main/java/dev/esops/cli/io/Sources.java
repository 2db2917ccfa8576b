package dev.esops.cli.io;

import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Printing;
import dev.esops.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Opens what the user named: a file, or {@code -} for standard input. */
public final class Sources {
  /** The name that stands for standard input. */
  public static final String STDIN = "-";

  /** No code unit takes more bytes than this in UTF-8 or UTF-16. */
  public static final int BYTES_PER_CHARACTER = 3;

  /** A file's text, with any shebang line but with no byte-order mark. */
  public record Whole(String source, boolean hadByteOrderMark) {}

  private Sources() {}

  /** The name to show in a message. */
  public static String describe(String name) {
    return name.equals(STDIN) ? "standard input" : Printing.visible(name);
  }

  /** The stream with this name. */
  public static InputStream open(String name, Streams streams) throws IOException {
    try {
      return name.equals(STDIN) ? streams.in() : Files.newInputStream(Path.of(name));
    } catch (InvalidPathException notAPath) {
      throw new IOException(notAPath.getReason(), notAPath);
    }
  }

  /**
   * The script with this name. A shebang line is left empty, so that the others keep their numbers.
   *
   * @throws UsageException if it cannot be read or is not valid Unicode
   * @throws LimitException if it is longer than {@code settings} allow
   */
  public static String readScript(String name, Streams streams, Settings settings) {
    return withoutShebang(readWhole(name, streams, settings).source());
  }

  /** As {@link #readScript}, for a tool that needs every character in its place. */
  public static Whole readWhole(String name, Streams streams, Settings settings) {
    long maximum = Math.min(settings.maximum(Limit.SOURCE_LENGTH), Integer.MAX_VALUE / 2);
    StringBuilder script = new StringBuilder();
    try (InputStream in = open(name, streams)) {
      EncodedInput input = new EncodedInput(in, (maximum + 1) * BYTES_PER_CHARACTER);
      for (EncodedInput.Line line = input.next(); line != null; line = input.next()) {
        script.append(checked(line, input, name, maximum));
        if (script.length() > maximum) {
          throw new LimitException(Limit.SOURCE_LENGTH, maximum);
        }
      }
      return new Whole(script.toString(), input.hadByteOrderMark());
    } catch (IOException failure) {
      throw UsageException.unreadable(describe(name), failure);
    }
  }

  /**
   * The text of one line of a script of at most {@code maximum} characters; a faulty one is
   * refused.
   */
  public static String text(EncodedInput.Line line, EncodedInput input, String name, long maximum) {
    String text = checked(line, input, name, maximum);
    return line.number() == 1 ? withoutShebang(text) : text;
  }

  private static String checked(
      EncodedInput.Line line, EncodedInput input, String name, long maximum) {
    return switch (line.fault()) {
      case NOT_UNICODE ->
          throw new UsageException(
              describe(name) + " is " + input.describeInvalid(line) + "; save it as UTF-8");
      case TOO_LONG -> throw new LimitException(Limit.SOURCE_LENGTH, maximum);
      case NONE -> line.text();
    };
  }

  /** The first line of a file, less any {@code #!} comment. */
  public static String withoutShebang(String line) {
    int end = 0;
    if (line.startsWith("#!")) {
      while (end < line.length() && line.charAt(end) != '\r' && line.charAt(end) != '\n') {
        end++;
      }
    }
    return line.substring(end);
  }
}
