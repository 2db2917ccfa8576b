package dev.esops.common.regexp;

import dev.esops.Edition;
import dev.esops.spi.Feature;

/** A position in a pattern, with the grammar and the flags in force there. */
final class PatternText {
  static final int END = -1;

  final Edition edition;
  final Cost cost;

  /** Whether Annex B's forms are accepted in any edition, as browsers did. */
  private final boolean browser;

  /** Whether the flags have {@code u} or {@code v}. */
  final boolean unicode;

  /** Whether the flags have {@code v}. */
  final boolean unicodeSets;

  /** The flags, as the enclosing groups have modified them. */
  private String flags;

  private final String source;
  private int position;

  PatternText(Edition edition, String source, String flags, boolean browser, Cost cost) {
    this.browser = browser;
    this.edition = edition;
    this.source = source;
    this.flags = flags;
    this.cost = cost;
    this.unicodeSets = hasFlag('v');
    this.unicode = unicodeSets || hasFlag('u');
  }

  boolean hasFlag(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  String flags() {
    return flags;
  }

  void setFlags(String flags) {
    this.flags = flags;
  }

  CaseFolding folding() {
    return hasFlag('i') ? CaseFolding.ignoringCase(unicode) : CaseFolding.EXACT;
  }

  /** The characters that match a member of {@code set} here. */
  CharSet inAnyCase(CharSet set) {
    return folding().close(set, cost);
  }

  int position() {
    return position;
  }

  void moveTo(int position) {
    this.position = position;
  }

  String since(int start) {
    return source.substring(start, position);
  }

  /** The next code unit, or {@link #END}. */
  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return position + ahead < source.length() ? source.charAt(position + ahead) : END;
  }

  boolean isAtOneOf(String characters) {
    return peek() != END && characters.indexOf(peek()) >= 0;
  }

  boolean isAt(String text) {
    return source.startsWith(text, position);
  }

  boolean skip(char c) {
    boolean found = peek() == c;
    position += found ? 1 : 0;
    return found;
  }

  boolean skip(String text) {
    boolean found = isAt(text);
    position += found ? text.length() : 0;
    return found;
  }

  /** Reads a character, which is a code unit unless the pattern is a Unicode one. */
  int next() {
    return unicode ? nextCodePoint() : source.charAt(position++);
  }

  int nextCodePoint() {
    int c = source.codePointAt(position);
    position += Character.charCount(c);
    return c;
  }

  boolean isAtDigit(int radix) {
    return digit(peek(), radix) >= 0;
  }

  /** Reads up to {@code most} digits. A value too large for an int is the largest int. */
  int number(int radix, int most) {
    long value = 0;
    for (int i = 0; i < most && isAtDigit(radix); i++) {
      value = Math.min(value * radix + digit(next(), radix), Integer.MAX_VALUE);
    }
    return (int) value;
  }

  int number(int radix) {
    return number(radix, Integer.MAX_VALUE);
  }

  void require(Feature feature, String cause) {
    if (!edition.supports(feature)) {
      throw new PatternException(cause, edition, feature);
    }
  }

  /** Refuses a form that only Annex B has, unless its grammar applies. */
  void requireLegacy(String cause) {
    if (unicode) {
      throw new PatternException(cause);
    }
    if (!browser) {
      require(Feature.LEGACY_PATTERNS, cause);
    }
  }

  static int digit(int c, int radix) {
    return c >= 0 && c < 128 ? Character.digit(c, radix) : -1;
  }
}
