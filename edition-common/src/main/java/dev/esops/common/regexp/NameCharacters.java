package dev.esops.common.regexp;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * The characters of identifiers and of the names of groups. They are those of the Unicode in the
 * build's ICU4J, so that what parses does not depend on the JDK.
 */
public final class NameCharacters {
  private NameCharacters() {}

  /** Whether a code point has the property ID_Start. */
  public static boolean isIdStart(int c) {
    return c < 0x80 ? Character.isLetter(c) : Tables.START.contains(c);
  }

  /** Whether a code point has the property ID_Continue. */
  public static boolean isIdContinue(int c) {
    return c < 0x80 ? Character.isLetterOrDigit(c) || c == '_' : Tables.CONTINUE.contains(c);
  }

  /** Read when the first name goes beyond ASCII. */
  private static final class Tables {
    static final CharSet START;
    static final CharSet CONTINUE;

    static {
      try (DataInputStream in =
          new DataInputStream(
              new BufferedInputStream(
                  Objects.requireNonNull(
                      NameCharacters.class.getResourceAsStream("names.bin"),
                      "the build did not write names.bin")))) {
        START = read(in);
        CONTINUE = read(in);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }

    private static CharSet read(DataInputStream in) throws IOException {
      CharSet.Builder set = new CharSet.Builder();
      for (int ranges = in.readInt(); ranges > 0; ranges--) {
        set.add(in.readInt(), in.readInt());
      }
      return set.build();
    }
  }
}
