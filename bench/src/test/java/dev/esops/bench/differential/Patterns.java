package dev.esops.bench.differential;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random patterns and subjects, over so few characters that they often match. */
final class Patterns {
  private static final List<String> COMMON = words("a a a b b c A 1");
  private static final List<String> RARE =
      List.of(
          " ", "\n", "-", "_", "B", "k", "K", "\u212a", "s", "\u017f", "é", "É", "ß", "\u1e9e", "σ",
          "ς", "Σ", "i", "ı", "İ", "\u2028", "😀", "𐐀", "𐐨", "\ud83d", "\ude00");
  private static final List<String> ESCAPES =
      words("\\d \\D \\w \\W \\s \\S \\n \\x61 \\u0062 \\cJ \\0 \\. \\ud83d\\ude00 \\ud83d");
  private static final List<String> UNICODE_ESCAPES =
      words("\\u{1F600} \\p{Lu} \\P{Ll} \\p{L} \\p{sc=Greek} \\p{ASCII} \\P{Alpha}");
  private static final List<String> RANGES = words("a-c A-Z 0-9 j-t \\0-a à-ſ");
  private static final List<String> QUANTIFIERS =
      words("* * + + ? ? {2} {0} {1,} {2,} {0,2} {1,3}");
  private static final List<String> OPENINGS = words("( ( ( ( (?: (?: (?= (?! (?<= (?<!");
  private static final List<String> FRAGMENTS =
      words(
          "( ) ( ) [ ] [ ] [^ { } {1} {2,1} {1, | * + ? ^ $ - -- && & !! \\ \\ \\ \\c \\k \\k<n>"
              + " (?<n> (?< (? \\u \\u{ \\x \\p \\p{L} \\q{ \\b \\B \\d 0 1 7 8 00 a b c k _ , / >");

  private final Random random;
  private String flags = "";
  private int names;

  /** What to search, and how. */
  record Search(String source, String flags, String subject, int from) {}

  Patterns(long seed) {
    this.random = new Random(seed);
  }

  Search next() {
    flags = pick(List.of("", "", "", "u", "u", "v"));
    // Node 20 folds the operands of a v class by an earlier draft's rules.
    flags += (oneIn(3) && !flags.equals("v") ? "i" : "") + (oneIn(4) ? "m" : "");
    flags += (oneIn(4) ? "s" : "") + (oneIn(6) ? "y" : "");
    names = 0;
    // Repeats three deep can take exponential time, so their subjects are short.
    boolean deep = oneIn(3);
    String source = oneIn(4) ? some(1, 7, "", () -> pick(FRAGMENTS)) : disjunction(deep ? 3 : 2);
    String subject = some(0, deep ? 4 : 9, "", this::character);
    int skipped = oneIn(4) ? random.nextInt(subject.codePointCount(0, subject.length()) + 1) : 0;
    return new Search(source, flags, subject, subject.offsetByCodePoints(0, skipped));
  }

  private String disjunction(int depth) {
    return some(1, oneIn(3) ? 3 : 1, "|", () -> some(oneIn(8) ? 0 : 1, 3, "", () -> term(depth)));
  }

  private String term(int depth) {
    if (oneIn(10)) {
      return pick(List.of("^", "$", "\\b", "\\B"));
    }
    if (depth > 0 && oneIn(3)) {
      String opening = oneIn(10) ? "(?<n" + names++ + ">" : pick(OPENINGS);
      boolean looks = opening.endsWith("=") || opening.endsWith("!");
      return opening + disjunction(depth - 1) + ")" + (looks && !oneIn(10) ? "" : quantifier());
    }
    return atom() + quantifier();
  }

  private String quantifier() {
    return oneIn(2) ? "" : pick(QUANTIFIERS) + (oneIn(4) ? "?" : "");
  }

  private String atom() {
    return switch (random.nextInt(12)) {
      case 0 -> ".";
      case 1 -> escape();
      case 2, 3 -> characterClass(2);
      case 4 -> names > 0 ? "\\k<n0>" : oneIn(3) ? "\\2" : "\\1";
      default -> character();
    };
  }

  private String characterClass(int depth) {
    String opening = oneIn(4) ? "[^" : "[";
    if (flags.contains("v") && oneIn(2)) {
      return opening + some(2, 3, pick(List.of("&&", "--", "")), () -> operand(depth)) + "]";
    }
    // Node 20 miscounts a repeat of [^] with the v flag.
    return opening
        + some(
            flags.contains("v") && opening.equals("[^") ? 1 : 0,
            3,
            "",
            () -> oneIn(3) ? pick(RANGES) : member())
        + "]";
  }

  private String operand(int depth) {
    if (oneIn(4)) {
      return "\\q{" + some(1, 3, "|", () -> some(0, 3, "", () -> pick(COMMON))) + "}";
    }
    return depth > 0 && oneIn(2) ? characterClass(depth - 1) : member();
  }

  private String member() {
    return oneIn(3) ? escape() : character();
  }

  private String escape() {
    return pick(
        (flags.contains("u") || flags.contains("v")) && oneIn(3) ? UNICODE_ESCAPES : ESCAPES);
  }

  private String character() {
    return pick(oneIn(4) ? RARE : COMMON);
  }

  private String some(int least, int most, String separator, Supplier<String> part) {
    return Stream.generate(part)
        .limit(random.nextInt(least, most + 1))
        .collect(Collectors.joining(separator));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
