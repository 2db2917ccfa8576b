package dev.esops.common.regexp;

import dev.esops.common.unicode.UnicodeTable;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What <code>\p{...}</code> names. Every edition has one set for a name, but not every name. */
final class UnicodeProperties {
  private static final UnicodeTable BINARY = new UnicodeTable("binary.bin");
  private static final UnicodeTable CATEGORIES = new UnicodeTable("categories.bin");
  private static final UnicodeTable SCRIPTS = new UnicodeTable("scripts.bin");
  private static final UnicodeTable EXTENSIONS = new UnicodeTable("extensions.bin");
  private static final UnicodeTable OF_STRINGS = new UnicodeTable("strings.bin");

  /** The version of Unicode whose names came with property escapes. */
  private static final int FIRST_VERSION = 10;

  private static final int WORK_OF_A_STRING = 40;
  private static final int BYTES_OF_A_CHARACTER = 2 * Budget.OBJECT_BYTES;

  private UnicodeProperties() {}

  /**
   * What the text between the braces matches, in any case that the flags allow.
   *
   * @throws PatternException if the edition has no such property, or not for this use
   */
  static ClassSet named(PatternText in, String expression, boolean negated) {
    UnicodeTable.Entry entry = ofCharacters(expression);
    if (entry == null) {
      return ofStrings(in, expression, negated);
    }
    if (entry.since() > FIRST_VERSION) {
      in.require(featureOf(entry.since()), "unknown Unicode property ".concat(expression));
    }
    CharSet set = CharSet.withBounds(entry.bounds());
    if (negated) {
      // With v the cases are added before the complement is taken, and with u after.
      set = in.unicodeSets ? in.inAnyCase(set).complement() : in.inAnyCase(set.complement());
      return ClassSet.of(in.cost.of(set));
    }
    return ClassSet.of(in.cost.of(in.inAnyCase(set)));
  }

  private static UnicodeTable.@Nullable Entry ofCharacters(String expression) {
    int equals = expression.indexOf('=');
    if (equals < 0) {
      UnicodeTable.Entry category = CATEGORIES.find(expression);
      return category != null ? category : BINARY.find(expression);
    }
    String value = expression.substring(equals + 1);
    return switch (expression.substring(0, equals)) {
      case "gc", "General_Category" -> CATEGORIES.find(value);
      case "sc", "Script" -> SCRIPTS.find(value);
      case "scx", "Script_Extensions" -> EXTENSIONS.find(value);
      default -> null;
    };
  }

  private static Feature featureOf(int version) {
    return switch (version) {
      case 11 -> Feature.UNICODE_11_NAMES;
      case 12 -> Feature.UNICODE_12_NAMES;
      case 13 -> Feature.UNICODE_13_NAMES;
      case 14 -> Feature.UNICODE_14_NAMES;
      default -> Feature.ALL_SCRIPT_NAMES;
    };
  }

  private static ClassSet ofStrings(PatternText in, String name, boolean negated) {
    UnicodeTable.Entry entry = OF_STRINGS.find(name);
    if (entry == null) {
      throw new PatternException("unknown Unicode property " + name);
    }
    if (negated || !in.unicodeSets) {
      throw new PatternException(name + " has strings, so it needs \\p and the v flag");
    }
    CaseFolding folding = in.folding();
    CharSet.Builder characters = new CharSet.Builder();
    Set<String> strings = new HashSet<>();
    for (int[] sequence : entry.sequences()) {
      // A short name stands for thousands of strings, so the pattern's length has not paid for
      // them.
      in.cost.spend(WORK_OF_A_STRING);
      if (sequence.length == 1) {
        characters.add(sequence[0], sequence[0]);
      } else {
        in.cost.allocate((long) BYTES_OF_A_CHARACTER * sequence.length);
        StringBuilder string = new StringBuilder();
        for (int c : sequence) {
          ClassSet.append(string, folding.canonicalize(c));
        }
        strings.add(string.toString());
      }
    }
    return new ClassSet(
        in.cost.of(in.inAnyCase(characters.build())), strings, /* mayContainStrings= */ true);
  }
}
