package dev.esops.compare.check;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.common.regexp.PatternException;
import dev.esops.common.regexp.Regex;
import dev.esops.spi.Feature;
import dev.esops.syntax.tree.BinaryExpression;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.NewExpression;
import dev.esops.syntax.tree.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which editions accept a whole regular expression. An edition names only its first objection. */
final class RegExps {
  /**
   * What the editions make of one.
   *
   * @param editions those that accept it
   * @param name the last feature that it waits for
   * @param message the target's objection, and the features that later editions still lack
   */
  record Verdict(long editions, String name, String message) {}

  private static final int DEEPEST = 40;
  private static final int LONGEST = 100_000;

  private final EditionSets editions;
  private final boolean browser;
  private final Map<List<String>, Verdict> verdicts = new HashMap<>();

  RegExps(EditionSets editions, boolean browser) {
    this.editions = editions;
    this.browser = browser;
  }

  Verdict of(String pattern, String flags) {
    return verdicts.computeIfAbsent(List.of(pattern, flags), unused -> judge(pattern, flags));
  }

  /** The verdict on as much as is constant of a call of {@code RegExp}; null for other nodes. */
  @Nullable Verdict ofCall(Node node, Names names, Assignments assignments) {
    List<Expression> arguments =
        node instanceof NewExpression made && "RegExp".equals(names.of(made.callee()))
            ? made.arguments()
            : node instanceof CallExpression call && "RegExp".equals(names.of(call.callee()))
                ? call.arguments()
                : List.of();
    if (arguments.isEmpty()) {
      return null;
    }
    String pattern = Objects.toString(text(arguments.get(0), assignments, new int[1]), "");
    String flags = arguments.size() == 1 ? "" : text(arguments.get(1), assignments, new int[1]);
    if (flags != null) {
      return of(pattern, flags);
    }
    Verdict plain = of(pattern, "");
    long anyhow = plain.editions | of(pattern, "u").editions | of(pattern, "v").editions;
    return new Verdict(anyhow, plain.name, plain.message);
  }

  /** {@code steps} bounds the work, since names may be defined by each other. */
  private static @Nullable String text(Node written, Assignments assignments, int[] steps) {
    Node node = assignments.resolved(written);
    if (!(node instanceof BinaryExpression sum && sum.operator() == BinaryOp.ADD)) {
      return Shapes.text(node);
    }
    String left = ++steps[0] > DEEPEST ? null : text(sum.left(), assignments, steps);
    String right = left == null ? null : text(sum.right(), assignments, steps);
    return left == null || right == null || left.length() > LONGEST ? null : left + right;
  }

  private Verdict judge(String pattern, String flags) {
    Map<Edition, PatternException> objections = new HashMap<>();
    for (Edition edition : editions.members) {
      try {
        Regex.check(edition.begin(), pattern, flags, browser);
      } catch (PatternException objection) {
        objections.put(edition, objection);
      }
    }
    long accepting = editions.where(edition -> !objections.containsKey(edition));
    PatternException first = objections.get(editions.target);
    if (first == null) {
      return new Verdict(accepting, "pattern", "");
    }
    StringBuilder message = new StringBuilder("In this pattern: " + first.getMessage());
    Capability last = first.missing();
    for (Edition edition : editions.published) {
      PatternException objection = objections.get(edition);
      if (objection != null
          && edition.year() > editions.target.year()
          && objection.missing() instanceof Feature feature
          && !feature.equals(last)) {
        message
            .append(", and ")
            .append(feature.introducedBy().orElseThrow())
            .append(' ')
            .append(feature.description());
        last = feature;
      }
    }
    return new Verdict(
        accepting,
        last == null ? "invalid-pattern" : GrammarCheck.nameOf(last),
        message.toString());
  }
}
