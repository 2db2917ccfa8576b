package dev.esops.common.library.regexp;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.trace.Reason;
import org.jspecify.annotations.Nullable;

/** One search with a regular expression, and what it does to {@code lastIndex}. */
final class Matching {
  private static final JsString EXEC = JsValue.of("exec");
  private static final int WORK_OF_ASKING = 4;

  private Matching() {}

  /** RegExpExec, which goes through whatever {@code exec} the object has. Null is no match. */
  static @Nullable JsObject exec(BuiltinCall in, JsObject regExp, JsString subject) {
    in.budget().spend(WORK_OF_ASKING);
    JsValue result;
    JsFunction exec =
        RegExpObject.usual(in, regExp) == null
            ? in.ifCallable(Perform.get(in.ops(), regExp, EXEC))
            : null;
    if (exec != null) {
      result = Perform.call(in.ops(), exec, regExp, subject);
    } else if (regExp instanceof RegExpObject real) {
      result = builtinExec(in, real, subject);
    } else {
      throw in.wrongReceiver("RegExp");
    }
    if (!result.isObject() && !result.isNull()) {
      throw in.typeError("exec must return an object or null, not " + Printing.brief(result));
    }
    return result instanceof JsObject match ? match : null;
  }

  /** RegExpBuiltinExec. */
  static JsValue builtinExec(BuiltinCall in, RegExpObject regExp, JsString subject) {
    int[] bounds = find(in, regExp, subject);
    return bounds == null
        ? JsValue.NULL
        : MatchResults.array(in, regExp.pattern().regex(), subject, bounds);
  }

  /** RegExpBuiltinExec short of its result: where the match and each group start and end. */
  static int @Nullable [] find(BuiltinCall in, RegExpObject regExp, JsString subject) {
    double lastIndex = in.integer(regExp.lastIndex());
    boolean asks = in.has(LibraryRule.EXEC_READS_FLAG_PROPERTIES);
    boolean global = asks ? Flag.GLOBAL.isSetOn(in, regExp) : regExp.isGlobal();
    boolean sticky = asks ? Flag.STICKY.isSetOn(in, regExp) : regExp.pattern().isSticky();
    boolean resumes = global || sticky;
    // ToLength takes a negative index for zero, where the older texts find no match.
    double from =
        !resumes || (lastIndex < 0 && !in.has(LibraryRule.REGEXP_DATA_PROPERTIES)) ? 0 : lastIndex;
    if (from > 0 && Reason.isWanted(in.ops())) {
      RegExpReasons.resumes(in, from);
    }
    int[] bounds =
        from < 0 || from > subject.length()
            ? null
            : regExp.pattern().regex().match(in.budget(), subject, (int) from, sticky);
    if (bounds != null) {
      LastMatch.note(in, subject, bounds);
    }
    if (bounds == null && (resumes || in.has(LibraryRule.LAST_INDEX_ALWAYS_WRITTEN))) {
      regExp.setLastIndex(in, RegExpObject.ZERO);
    } else if (bounds != null && resumes) {
      regExp.setLastIndex(in, JsValue.of(bounds[1]));
    }
    return bounds;
  }

  /** Whether {@link #find} would match, for a {@linkplain RegExpObject#usual usual} object. */
  static boolean test(BuiltinCall in, RegExpObject regExp, JsString subject) {
    CompiledPattern pattern = regExp.pattern();
    boolean mayWrite =
        pattern.isGlobal() || pattern.isSticky() || !RegExpObject.ZERO.equals(regExp.lastIndex());
    if (mayWrite) {
      return find(in, regExp, subject) != null;
    }
    boolean found = pattern.regex().test(in.budget(), subject, 0, /* sticky= */ false);
    if (found) {
      LastMatch.noteSearch(in, pattern, subject);
    }
    return found;
  }

  /** AdvanceStringIndex. */
  static long advance(JsString subject, long index, boolean unicode) {
    boolean pair =
        unicode
            && index + 1 < subject.length()
            && Character.isSurrogatePair(
                subject.charAt((int) index), subject.charAt((int) index + 1));
    return index + (pair ? 2 : 1);
  }
}
