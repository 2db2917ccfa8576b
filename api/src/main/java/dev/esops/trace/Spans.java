package dev.esops.trace;

import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the source text says of an expression's place, where no step does. */
final class Spans {
  private static final int LOOK_BACK = 100;
  private static final int LOOK_AHEAD = 500;
  private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*");
  private static final Pattern DECLARED =
      Pattern.compile("(" + NAME + "|[{\\[][^;\\n]*[}\\]])\\s*=$");

  private static final Pattern ASSIGNED =
      Pattern.compile("(?<![\\w$.])(" + NAME + ")\\s*(?:[-+*/]?=(?![=>])|\\+\\+|--|\\.push\\()");

  private static final Pattern THEN =
      Pattern.compile("\\s*\\.then\\(\\s*(?:function\\s*)?\\(?\\s*(" + NAME + ")");

  private Spans() {}

  static boolean contains(Span outer, Span inner) {
    return outer.start() <= inner.start()
        && inner.end() <= outer.end()
        && outer.source().equals(inner.source());
  }

  /** The last of what precedes it, without the space between. */
  static String textBefore(Span span) {
    return span.source()
        .substring(Math.max(0, span.start() - LOOK_BACK), span.start())
        .stripTrailing();
  }

  /**
   * The name or pattern that a statement's expression initializes; empty if it is no initializer.
   * An assignment's value is never asked about, as it is an operand.
   */
  static String declaredBy(Span span) {
    String before = textBefore(span);
    Matcher declared = DECLARED.matcher(before);
    return before.endsWith("=") && declared.find() ? declared.group(1) : "";
  }

  /** Whether nothing takes the expression's value. */
  static boolean startsStatement(Span span) {
    String before = textBefore(span);
    return !before.endsWith("=")
        && !before.endsWith("(")
        && !isReturned(span)
        && !before.endsWith("of");
  }

  /** Whether it is what a function returns. */
  static boolean isReturned(Span span) {
    String before = textBefore(span);
    return before.endsWith("return") || before.endsWith("=>");
  }

  /** The {@code x} of {@code promise.then(x => … inner …)}; empty if the text is not like that. */
  static String parameterOfThen(Span promise, Span inner) {
    if (!promise.source().equals(inner.source()) || inner.start() < promise.end()) {
      return "";
    }
    String between = inner.source().substring(promise.end(), inner.start());
    Matcher then = THEN.matcher(between);
    return then.lookingAt() && !between.substring(then.end()).contains(".then(")
        ? then.group(1)
        : "";
  }

  /** The names that the start of some code seems to assign or push to. */
  static Set<String> assignedIn(Span code) {
    return ASSIGNED
        .matcher(code.source())
        .region(code.start(), Math.min(code.end(), code.start() + LOOK_AHEAD))
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }

  /** The words in a text that could be names. */
  static Set<String> namesIn(String text) {
    return NAME.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }
}
