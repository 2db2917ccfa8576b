package dev.esops.common.regexp;

import dev.esops.common.NumericGrammar;
import dev.esops.common.unicode.CharacterClass;
import dev.esops.internal.Spaces;
import dev.esops.spi.Feature;
import org.jspecify.annotations.Nullable;

/** Reads what follows a backslash, where that is a character or a set. */
final class Escapes {
  private static final String SYNTAX_CHARACTERS = "^$\\.*+?()[]{}|/";
  private static final int CONTROL_CODES = 32;
  private static final int HEX = 16;

  /** The white space that every edition with patterns has. */
  private static final CharSet COMMON_SPACES =
      CharSet.where(0x3000, c -> NumericGrammar.UNICODE_SPACES.isSpace((char) c));

  /** What is white space in some editions only. */
  private static final int[] DISPUTED_SPACES = {0x180E, 0xFEFF};

  private final PatternText in;
  private final boolean hasNamedGroups;
  private @Nullable CharSet spaces;

  Escapes(PatternText in, boolean hasNamedGroups) {
    this.in = in;
    this.hasNamedGroups = hasNamedGroups;
  }

  /** WordCharacters. */
  CharSet word() {
    return in.unicode && !in.edition.supports(Feature.ASCII_WORD_CHARACTERS)
        ? in.inAnyCase(CharSet.WORD)
        : CharSet.WORD;
  }

  /** CharacterClassEscape, with all the cases that it matches; null if there is none here. */
  @Nullable ClassSet classEscape() {
    if (in.unicode && in.isAtOneOf("pP")) {
      return property(in.next() == 'P');
    }
    if (!in.isAtOneOf("dDsSwW")) {
      return null;
    }
    int letter = in.next();
    CharSet set =
        switch (letter) {
          case 'd', 'D' -> CharSet.DIGITS;
          case 's', 'S' -> spaces();
          default -> word();
        };
    set = letter < 'a' ? set.complement() : set;
    boolean lacksCases = in.unicode && in.edition.supports(Feature.ASCII_WORD_CHARACTERS);
    return ClassSet.of(in.cost.of(lacksCases ? in.inAnyCase(set) : set));
  }

  /** CharacterEscape. */
  int character(boolean inClass) {
    if (in.peek() == PatternText.END) {
      throw new PatternException("\\ at the end of the pattern");
    }
    if (in.isAtDigit(8)) {
      return octal();
    }
    int c = in.next();
    int value =
        switch (c) {
          case 'f' -> '\f';
          case 'n' -> '\n';
          case 'r' -> '\r';
          case 't' -> '\t';
          case 'v' -> 0x0B;
          case 'c' -> control(inClass);
          case 'x' -> hex(2);
          case 'u' -> unicodeEscape(in.unicode);
          default -> -1;
        };
    return value >= 0 ? value : identity(c);
  }

  /** RegExpUnicodeEscapeSequence after its {@code u}; -1, with nothing read, if there is none. */
  int unicodeEscape(boolean unicode) {
    int start = in.position();
    if (unicode && in.skip('{')) {
      int c = in.isAtDigit(HEX) ? in.number(HEX) : -1;
      if (Character.isValidCodePoint(c) && in.skip('}')) {
        return c;
      }
      in.moveTo(start);
      return -1;
    }
    int lead = hex(4);
    int afterLead = in.position();
    if (unicode && lead >= 0 && Character.isHighSurrogate((char) lead) && in.skip("\\u")) {
      int trail = hex(4);
      if (trail >= 0 && Character.isLowSurrogate((char) trail)) {
        return Character.toCodePoint((char) lead, (char) trail);
      }
      in.moveTo(afterLead);
    }
    return lead;
  }

  private int hex(int digits) {
    int start = in.position();
    int value = in.number(HEX, digits);
    if (in.position() - start == digits) {
      return value;
    }
    in.moveTo(start);
    return -1;
  }

  private int octal() {
    if (in.peek() != '0' || PatternText.digit(in.peek(1), 10) >= 0) {
      in.requireLegacy("octal escape");
    }
    return in.number(8, in.peek() <= '3' ? 3 : 2);
  }

  private int control(boolean inClass) {
    int c = in.peek();
    if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z')) {
      return in.next() % CONTROL_CODES;
    }
    in.requireLegacy("\\c without a letter");
    if (inClass && (c == '_' || in.isAtDigit(10))) {
      return in.next() % CONTROL_CODES;
    }
    // The backslash stands for itself, and the c is read again.
    in.moveTo(in.position() - 1);
    return '\\';
  }

  private int identity(int c) {
    // The texts of ES3 and ES5.1 slip in barring \$ as a part of a name. Their tests use it.
    if (SYNTAX_CHARACTERS.indexOf(c) >= 0) {
      return c;
    }
    if (c == 'k' && hasNamedGroups) {
      throw new PatternException("\\k in a class");
    }
    if (in.unicode || isNamePart(c)) {
      in.requireLegacy("invalid escape \\" + Character.toString(c));
    }
    return c;
  }

  /** IdentifierPart of ES3 and ES5.1, less the joiners, which ES5.1 allows after a backslash. */
  private static boolean isNamePart(int c) {
    return c < 0x80
        ? CharSet.WORD.contains(c)
        : CharacterClass.LETTER.contains(c) || CharacterClass.MARK_OR_DIGIT.contains(c);
  }

  private ClassSet property(boolean negated) {
    in.require(Feature.PROPERTY_ESCAPES, "invalid escape \\p");
    if (!in.skip('{')) {
      throw new PatternException("\\p without a property in braces");
    }
    int start = in.position();
    while (in.isAtDigit(Character.MAX_RADIX) || in.isAtOneOf("_=")) {
      in.next();
    }
    String name = in.since(start);
    if (!in.skip('}')) {
      throw new PatternException("invalid property name");
    }
    return UnicodeProperties.named(in, name, negated);
  }

  private CharSet spaces() {
    if (spaces == null) {
      CharSet.Builder set = new CharSet.Builder().add(COMMON_SPACES);
      for (int c : DISPUTED_SPACES) {
        if (Spaces.isSpace(in.edition, c)) {
          set.add(c, c);
        }
      }
      spaces = set.build();
    }
    return spaces;
  }
}
