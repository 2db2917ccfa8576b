package dev.esops.common.library.regexp;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.regexp.Regex;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code match}, {@code replace}, {@code search} and {@code split} on the matcher itself, with no
 * call of {@code exec}. That is what they are in the editions without symbols, and what {@link
 * RegExpProtocol} comes to for a {@linkplain RegExpObject#usual usual} object.
 */
public final class DirectSearch {
  private DirectSearch() {}

  public static JsValue match(BuiltinCall in, RegExpObject regExp, JsString subject) {
    CompiledPattern pattern = regExp.pattern();
    if (!pattern.isGlobal()) {
      return Matching.builtinExec(in, regExp, subject);
    }
    regExp.setLastIndex(in, RegExpObject.ZERO);
    int[] bounds = matchFrom(in, pattern, subject, 0);
    if (bounds == null) {
      return JsValue.NULL;
    }
    LastMatch.noteSearch(in, pattern, subject);
    ArrayObject matches = in.array();
    for (; bounds != null; bounds = matchAfter(in, pattern, subject, bounds)) {
      matches.append(in.budget(), MatchResults.capture(in, subject, bounds, 0));
    }
    return matches;
  }

  public static JsValue replace(
      BuiltinCall in, RegExpObject regExp, JsString subject, Replacer replacer) {
    if (regExp.isGlobal()) {
      // The steps find every match before they call anything, and so leave lastIndex at zero.
      // Nothing that a callback does can change what this pattern goes on to find.
      CompiledPattern pattern = regExp.pattern();
      regExp.setLastIndex(in, RegExpObject.ZERO);
      int[] bounds = matchFrom(in, pattern, subject, 0);
      if (bounds != null) {
        LastMatch.noteSearch(in, pattern, subject);
      }
      for (; bounds != null; bounds = matchAfter(in, pattern, subject, bounds)) {
        replacer.replace(pattern.regex(), bounds);
      }
    } else {
      int[] bounds = Matching.find(in, regExp, subject);
      if (bounds != null) {
        replacer.replace(regExp.pattern().regex(), bounds);
      }
    }
    return replacer.finish();
  }

  public static JsValue search(BuiltinCall in, RegExpObject regExp, JsString subject) {
    int[] bounds = matchFrom(in, regExp.pattern(), subject, 0);
    if (bounds == null) {
      return JsValue.of(-1);
    }
    LastMatch.note(in, subject, bounds);
    return JsValue.of(bounds[0]);
  }

  public static JsValue split(BuiltinCall in, RegExpObject regExp, JsString subject, long limit) {
    CompiledPattern pattern = regExp.pattern();
    Regex regex = pattern.regex();
    ArrayObject parts = in.array();
    if (subject.length() == 0
        && limit > 0
        && regex.test(in.budget(), subject, 0, /* sticky= */ true)) {
      LastMatch.noteSearch(in, pattern, subject);
      return parts;
    }
    int start = 0;
    for (int from = 0; from < subject.length() && parts.length() < limit; ) {
      in.budget().spend(1);
      int[] bounds = regex.match(in.budget(), subject, from, /* sticky= */ false);
      if (bounds == null || bounds[0] == subject.length()) {
        break;
      }
      LastMatch.note(in, subject, bounds);
      if (bounds[1] == start) {
        from = (int) Matching.advance(subject, from, pattern.isUnicode());
        continue;
      }
      parts.append(in.budget(), subject.substring(in.ops(), start, bounds[0]));
      for (int group = 1; 2 * group < bounds.length && parts.length() < limit; group++) {
        parts.append(in.budget(), MatchResults.capture(in, subject, bounds, group));
      }
      start = bounds[1];
      from = start;
    }
    if (parts.length() < limit) {
      parts.append(in.budget(), subject.substring(in.ops(), start, subject.length()));
    }
    return parts;
  }

  /** The most parts that {@code split} gives for this second argument. */
  public static long limit(BuiltinCall in, JsValue limit) {
    if (limit.isUndefined()) {
      return ArrayObject.MAX_LENGTH;
    }
    return in.has(LibraryRule.SPLIT_LIMIT_IS_LENGTH)
        ? in.ops().toLength(limit)
        : in.ops().toUint32(limit);
  }

  /**
   * The match that a search from the start ends on: the first, or for a global pattern the last.
   */
  static int[] finalMatch(BuiltinCall in, CompiledPattern pattern, JsString subject) {
    int[] last = Objects.requireNonNull(matchFrom(in, pattern, subject, 0));
    while (pattern.isGlobal()) {
      int[] next = matchAfter(in, pattern, subject, last);
      if (next == null) {
        break;
      }
      last = next;
    }
    return last;
  }

  private static int @Nullable [] matchAfter(
      BuiltinCall in, CompiledPattern pattern, JsString subject, int[] last) {
    long from =
        last[0] == last[1] ? Matching.advance(subject, last[1], pattern.isUnicode()) : last[1];
    return from > subject.length() ? null : matchFrom(in, pattern, subject, (int) from);
  }

  private static int @Nullable [] matchFrom(
      BuiltinCall in, CompiledPattern pattern, JsString subject, int from) {
    return pattern.regex().match(in.budget(), subject, from, pattern.isSticky());
  }
}
