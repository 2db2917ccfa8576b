package dev.esops.trace;

import dev.esops.internal.jobs.Jobs;
import org.jspecify.annotations.Nullable;

/**
 * Code that a script has put off until later.
 *
 * @param origin the call that set it up, or the value that it awaits; null if no step shows that
 * @param delay a timer's milliseconds
 */
record Task(Jobs.Kind kind, @Nullable Span origin, long delay, @Nullable String clause) {
  /** In a few words, for a queue. */
  String title() {
    String place = origin == null ? "" : " " + Phrase.of(origin);
    return switch (kind) {
      case CALLBACK -> origin == null ? "a callback" : "the callback of" + place;
      case AWAIT -> "what follows await" + place;
      case TIMER -> origin == null ? "a timer" : "the callback of" + place;
    };
  }
}
