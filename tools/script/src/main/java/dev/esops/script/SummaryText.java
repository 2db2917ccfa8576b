package dev.esops.script;

import dev.esops.Printing;
import dev.esops.trace.Span;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An expression's text, with some of its parts replaced by values. */
final class SummaryText {
  /** More than a stage shows, so that reading one never costs the length of the source. */
  private static final int ENOUGH = 200;

  private static final Pattern ASSIGNS =
      Pattern.compile("(?:\\*\\*|<<|>>>?|&&|\\|\\||\\?\\?|[-+*/%&|^])?=(?!=)");

  private static final Pattern SPACE = Pattern.compile("(?:\\s++|//.*+|/\\*(?s:.*?)\\*/)++");

  private record Edit(int end, String value) {}

  private final Span whole;
  private final String source;
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

  SummaryText(Span whole) {
    this.whole = whole;
    this.source = whole.source();
  }

  void replace(Span part, String value) {
    edits.subMap(part.start(), part.end()).clear();
    edits.put(part.start(), new Edit(part.end(), fitted(part, value)));
  }

  /** Whether the part already reads as {@code value}, but for spaces and the kind of quote. */
  boolean spells(Span part, String value) {
    return loosely(read(part)).equals(loosely(value));
  }

  /** Whether a property of the part is taken, or the part is called. */
  boolean isBase(Span part) {
    int next = skipSpace(part.end());
    return next < whole.end()
        && (".[(".indexOf(source.charAt(next)) >= 0 || source.startsWith("?.", next));
  }

  /** Whether the part is a name that is also a property's key, as in <code>{a}</code>. */
  boolean isShorthand(Span part, Span parent) {
    return source.charAt(parent.start()) == '{'
        && source.charAt(parent.end() - 1) == '}'
        && followsOneOf("{,", part)
        && part.end() < parent.end();
  }

  /** Whether the operator that spans {@code parent} changes the part, rather than only reads it. */
  boolean isAssigned(Span part, Span parent) {
    int next = skipSpace(part.end());
    if (part.start() == parent.start()) {
      return next < parent.end()
          && (isUpdate(next) || ASSIGNS.matcher(source).region(next, parent.end()).lookingAt());
    }
    return isUpdate(parent.start()) && skipSpace(parent.start() + 2) == part.start();
  }

  /** The present text, on one line, and cut if it is long. */
  @Override
  public String toString() {
    return Printing.excerpt(read(whole));
  }

  private String read(Span part) {
    StringBuilder out = new StringBuilder();
    for (int at = part.start(); at < part.end() && out.length() < ENOUGH; ) {
      Edit edit = edits.get(at);
      if (edit == null) {
        out.append(source.charAt(at++));
      } else {
        out.append(edit.value());
        at = edit.end();
      }
    }
    return out.toString();
  }

  /** The value, with what it needs to mean the same among its neighbours. */
  private String fitted(Span part, String value) {
    boolean negative = value.startsWith("-");
    boolean opensBlock = value.startsWith("{") && part.start() == whole.start();
    boolean opensComment = value.startsWith("/") && followsOneOf("/", part);
    if (opensBlock
        || opensComment
        || (negative
            && (followsOneOf("+-", part) || source.startsWith("**", skipSpace(part.end()))))
        || ((negative || Character.isDigit(value.charAt(0))) && isBase(part))) {
      return "(" + value + ")";
    }
    return (isWordAt(part.start() - 1) ? " " : "") + value + (isWordAt(part.end()) ? " " : "");
  }

  private boolean followsOneOf(String characters, Span part) {
    int previous = part.start() - 1;
    while (previous >= whole.start() && Character.isWhitespace(source.charAt(previous))) {
      previous--;
    }
    return previous >= whole.start() && characters.indexOf(source.charAt(previous)) >= 0;
  }

  private boolean isWordAt(int index) {
    return index >= whole.start()
        && index < whole.end()
        && Character.isLetter(source.charAt(index));
  }

  private boolean isUpdate(int index) {
    return source.startsWith("++", index) || source.startsWith("--", index);
  }

  private int skipSpace(int from) {
    Matcher space = SPACE.matcher(source).region(Math.min(from, whole.end()), whole.end());
    return space.lookingAt() ? space.end() : from;
  }

  private static String loosely(String text) {
    return text.replace('\'', '"').replace(" ", "");
  }
}
