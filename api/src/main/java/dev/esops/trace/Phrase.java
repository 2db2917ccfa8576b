package dev.esops.trace;

import dev.esops.Printing;
import java.util.List;

/** Words for a place in a {@link Reason}, in which any user's text has already been made safe. */
record Phrase(String text) {
  /** More of an expression than a message would show. */
  private static final int LONGEST_SOURCE = 200;

  static Phrase of(Span span) {
    int end = Math.min(span.end(), span.start() + LONGEST_SOURCE);
    String text = span.source().substring(span.start(), end);
    // After a line comment, a line break is more than a space.
    String oneLine = text.contains("//") ? text : text.replaceAll("\\s*\\R\\s*", " ");
    boolean cut = end < span.end();
    return new Phrase(Printing.visible(Printing.shorten(cut ? oneLine + "…" : oneLine)));
  }

  static Phrase joining(List<String> parts, String separator) {
    return new Phrase(String.join(separator, parts));
  }

  @Override
  public String toString() {
    return text;
  }
}
