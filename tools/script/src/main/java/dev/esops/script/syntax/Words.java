package dev.esops.script.syntax;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsString;
import dev.esops.script.eval.Names;
import dev.esops.spi.Feature;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Which words are reserved, and where. */
final class Words {
  private static final Map<String, Token> KEYWORDS = new HashMap<>(128);

  private static final Set<String> STRICT =
      Set.of(
          "implements",
          "interface",
          "let",
          "package",
          "private",
          "protected",
          "public",
          "static",
          "yield");

  private static final Set<String> JAVA =
      Set.of(
          "abstract boolean byte char double final float goto implements instanceof int interface"
              .concat(" long native package private protected public short static synchronized")
              .concat(" throws transient volatile")
              .split(" ", -1));

  static {
    for (Token token : Token.values()) {
      if (token.isKeyword()) {
        KEYWORDS.put(token.text, token);
      }
    }
  }

  private Words() {}

  /** The keyword that is spelled so, or else {@link Token#NAME}. */
  static Token classify(Edition edition, String word) {
    Token keyword = KEYWORDS.get(word);
    return keyword == null
            || (keyword == Token.INSTANCEOF && !edition.supports(BinaryOp.INSTANCEOF))
        ? Token.NAME
        : keyword;
  }

  static boolean isReservedInStrictCode(String word) {
    return STRICT.contains(word);
  }

  static boolean isReservedFromJava(Edition edition, String word) {
    return edition.supports(Feature.JAVA_RESERVED_WORDS) && JAVA.contains(word);
  }

  /** Whether strict code may not declare or assign this name. */
  static boolean isRestricted(JsString name) {
    return name.equals(Names.EVAL) || name.equals(Names.ARGUMENTS);
  }
}
