package dev.esops.syntax.parser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A name or a keyword.
 *
 * @param keyword {@link Token#NAME} unless every edition reserves it
 * @param isPlain whether it is a name that no edition or context treats specially
 */
record Word(String text, Token keyword, boolean isPlain) {
  static final Word NONE = new Word("", Token.NAME, true);

  private static final Set<String> STRICT =
      setOf("implements interface let package private protected public static yield");

  private static final Set<String> JAVA =
      setOf(
          "abstract boolean byte char double final float goto implements instanceof int interface"
              + " long native package private protected public short static synchronized"
              + " throws transient volatile");

  private static final Map<String, Word> SPECIAL = new HashMap<>(256);

  static {
    for (Set<String> names : List.of(STRICT, JAVA, setOf("arguments async await eval"))) {
      for (String name : names) {
        SPECIAL.put(name, new Word(name, Token.NAME, false));
      }
    }
    for (Token token : Token.values()) {
      if (token.isKeyword()) {
        SPECIAL.put(token.text, new Word(token.text, token, false));
      }
    }
  }

  static Word of(String text) {
    Word special = SPECIAL.get(text);
    return special != null ? special : new Word(text, Token.NAME, true);
  }

  static boolean isReservedInStrictCode(String name) {
    return STRICT.contains(name);
  }

  /** Whether strict code may not declare or assign this name. */
  static boolean isRestricted(String name) {
    return name.equals("eval") || name.equals("arguments");
  }

  boolean isFromJava() {
    return !isPlain && JAVA.contains(text);
  }

  private static Set<String> setOf(String names) {
    return Set.of(names.split(" ", -1));
  }
}
