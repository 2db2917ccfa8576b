package dev.esops.common.regexp;

import dev.esops.Edition;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses a pattern by an edition's grammar, with its early errors. */
final class PatternParser {
  private static final int WORK_OF_A_CHARACTER = 3;
  private static final int BYTES_OF_A_CHARACTER = 96;

  private final PatternText in;
  private final Escapes escapes;
  private final ClassParser classes;
  private final GroupNames names;
  private int totalGroups;
  private boolean hasNamedGroups;
  private int groups;

  record Parsed(Node root, int groupCount, Map<String, int[]> groupNames, boolean unicode) {}

  private PatternParser(PatternText in) {
    this.in = in;
    countGroups();
    this.escapes = new Escapes(in, hasNamedGroups);
    this.classes = new ClassParser(in, escapes);
    this.names = new GroupNames(in, escapes);
  }

  static Parsed parse(Edition edition, String source, String flags, Cost cost) {
    return of(new PatternText(edition, source, flags, /* browser= */ false, cost), source)
        .pattern();
  }

  /** Finds the early errors. */
  static void check(Edition edition, String source, String flags, boolean browser, Cost cost) {
    of(new PatternText(edition, source, flags, browser, cost), source).pattern();
  }

  private static PatternParser of(PatternText in, String source) {
    in.cost.spend((long) WORK_OF_A_CHARACTER * source.length());
    in.cost.allocate((long) BYTES_OF_A_CHARACTER * source.length());
    return new PatternParser(in);
  }

  /** Looks ahead, because what {@code \2} and {@code \k} mean depends on groups that follow. */
  private void countGroups() {
    int classDepth = 0;
    while (in.peek() != PatternText.END) {
      int c = in.next();
      if (c == '\\' && in.peek() != PatternText.END) {
        in.next();
      } else if (c == '[' && (classDepth == 0 || in.unicodeSets)) {
        classDepth++;
      } else if (c == ']' && classDepth > 0) {
        classDepth--;
      } else if (c == '(' && classDepth == 0) {
        boolean named = in.isAt("?<") && !in.isAt("?<=") && !in.isAt("?<!");
        hasNamedGroups |= named && in.edition.supports(Feature.NAMED_GROUPS);
        totalGroups += named || in.peek() != '?' ? 1 : 0;
      }
    }
    in.moveTo(0);
  }

  private Parsed pattern() {
    Node root = disjunction();
    if (in.peek() != PatternText.END) {
      throw new PatternException("unmatched )");
    }
    Map<String, int[]> groupNames = names.finish();
    return new Parsed(root, groups, groupNames, in.unicode);
  }

  private Node disjunction() {
    names.startDisjunction();
    List<Node> alternatives = new ArrayList<>();
    do {
      names.startAlternative();
      List<Node> terms = new ArrayList<>();
      while (in.peek() != PatternText.END && !in.isAtOneOf("|)")) {
        terms.add(term());
      }
      alternatives.add(terms.size() == 1 ? terms.get(0) : new Node.Sequence(terms));
    } while (in.skip('|'));
    names.endDisjunction();
    return alternatives.size() == 1 ? alternatives.get(0) : new Node.Disjunction(alternatives);
  }

  private Node term() {
    if (in.isAtOneOf("^$")) {
      return new Node.Anchor(in.next() == '^', in.hasFlag('m') ? CharSet.LINE_ENDS : CharSet.NONE);
    }
    if (in.skip("\\b") || in.skip("\\B")) {
      return new Node.WordBoundary(in.peek(-1) == 'B', escapes.word());
    }
    if (in.skip("(?<=") || in.skip("(?<!")) {
      in.require(Feature.LOOKBEHIND, "invalid group");
      return lookaround(true);
    }
    int groupsBefore = groups;
    boolean lookahead = in.skip("(?=") || in.skip("(?!");
    Node atom = lookahead ? lookaround(false) : atom();
    Node.Quantifier quantifier = quantifier();
    if (quantifier == null) {
      return atom;
    }
    // ES3 has lookaheads among its atoms. ES5.1 made them assertions, and Annex B undoes that.
    if (lookahead && !in.edition.supports(Feature.REPEATED_LOOKAHEAD)) {
      in.requireLegacy("a lookahead cannot be repeated");
    }
    return new Node.Repeat(atom, atom.mayBeEmpty(), quantifier, groupsBefore, groups);
  }

  private Node lookaround(boolean behind) {
    boolean negated = in.peek(-1) == '!';
    return new Node.Lookaround(groupBody(), behind, negated);
  }

  private Node.@Nullable Quantifier quantifier() {
    if (in.isAtOneOf("*+?")) {
      int c = in.next();
      return new Node.Quantifier(c == '+' ? 1 : 0, c == '?' ? 1 : Node.UNBOUNDED, !in.skip('?'));
    }
    int start = in.position();
    if (in.skip('{') && in.isAtDigit(10)) {
      int min = in.number(10);
      String minDigits = in.since(start + 1);
      int max = min;
      String maxDigits = minDigits;
      if (in.skip(',')) {
        int maxStart = in.position();
        max = in.isAtDigit(10) ? in.number(10) : Node.UNBOUNDED;
        maxDigits = in.since(maxStart);
      }
      if (in.skip('}')) {
        if (!maxDigits.isEmpty() && isGreater(minDigits, maxDigits)) {
          throw new PatternException("numbers out of order in a quantifier");
        }
        return new Node.Quantifier(min, max, !in.skip('?'));
      }
    }
    in.moveTo(start);
    return null;
  }

  /** Compares numerals of any length. */
  private static boolean isGreater(String a, String b) {
    int width = Math.max(a.length(), b.length());
    return ("0".repeat(width - a.length()) + a).compareTo("0".repeat(width - b.length()) + b) > 0;
  }

  private Node atom() {
    if (quantifier() != null) {
      throw new PatternException("nothing to repeat");
    }
    int c = in.next();
    return switch (c) {
      case '.' -> new Node.OneOf(in.hasFlag('s') ? CharSet.ALL : CharSet.WITHIN_LINE);
      case '(' -> group();
      case '[' -> classes.characterClass().toNode(in.folding());
      case '\\' -> atomEscape();
      case '{', '}', ']' -> {
        in.requireLegacy((char) c + " needs a backslash");
        yield character(c);
      }
      default -> character(c);
    };
  }

  private Node character(int c) {
    return new Node.OneOf(in.folding().variantsOf(c));
  }

  private Node atomEscape() {
    int start = in.position();
    if (in.isAtDigit(10) && in.peek() != '0') {
      int group = in.number(10);
      if (group <= totalGroups) {
        return new Node.Backreference(List.of(group), in.folding());
      }
      in.requireLegacy("reference to a group that does not exist");
      in.moveTo(start);
    }
    if (in.peek() == 'k' && (hasNamedGroups || in.unicode)) {
      in.require(Feature.NAMED_GROUPS, "invalid escape \\k");
      if (!in.skip("k<")) {
        throw new PatternException("\\k without a group name");
      }
      return new Node.Backreference(names.reference(), in.folding());
    }
    ClassSet set = escapes.classEscape();
    return set != null ? set.toNode(in.folding()) : character(escapes.character(false));
  }

  private Node group() {
    if (in.skip("?:")) {
      return groupBody();
    }
    if (in.skip("?<")) {
      in.require(Feature.NAMED_GROUPS, "invalid group");
      names.declare(groups + 1);
    } else if (in.skip('?')) {
      return modifiedGroup();
    }
    int number = ++groups;
    return new Node.Group(number, groupBody());
  }

  private Node modifiedGroup() {
    String added = modifiers("");
    String removed = in.skip('-') ? modifiers(added) : "";
    if (!in.skip(':') || (added.isEmpty() && removed.isEmpty())) {
      throw new PatternException("invalid group");
    }
    in.require(Feature.PATTERN_MODIFIERS, "invalid group");
    String outer = in.flags();
    StringBuilder inner = new StringBuilder(added);
    for (int i = 0; i < outer.length(); i++) {
      char flag = outer.charAt(i);
      if (added.indexOf(flag) < 0 && removed.indexOf(flag) < 0) {
        inner.append(flag);
      }
    }
    in.setFlags(inner.toString());
    Node body = groupBody();
    in.setFlags(outer);
    return body;
  }

  private String modifiers(String taken) {
    int start = in.position();
    while (in.isAtOneOf("ims")) {
      if ((taken + in.since(start)).indexOf(in.peek()) >= 0) {
        throw new PatternException("repeated modifier " + (char) in.peek());
      }
      in.next();
    }
    return in.since(start);
  }

  private Node groupBody() {
    in.cost.descend();
    Node body = disjunction();
    in.cost.ascend();
    if (!in.skip(')')) {
      throw new PatternException("unterminated group");
    }
    return body;
  }
}
