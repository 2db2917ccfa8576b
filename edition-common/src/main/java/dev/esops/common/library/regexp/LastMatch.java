package dev.esops.common.library.regexp;

import static dev.esops.common.realm.Declaration.accessor;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code RegExp.$1} and its kin: a realm's last successful match. No edition has them, but engines
 * do, and these follow V8. Few scripts read them, so a match only leaves a note of itself here.
 */
final class LastMatch implements Copyable {
  private static final int SINCE = 1999;
  private static final int NUMBERED_GROUPS = 9;
  private static final JsString EMPTY = JsValue.of("");
  private static final int[] NOTHING = {0, 0};

  /** The subject, unless a script has assigned another since. */
  private JsString input = EMPTY;

  private JsString subject = EMPTY;

  /** Null until a read makes the {@link #pattern} search again. */
  private int @Nullable [] bounds = NOTHING;

  private @Nullable CompiledPattern pattern;

  private LastMatch() {}

  @Override
  public LastMatch copy(Copier copier) {
    LastMatch copy = new LastMatch();
    copy.set(subject, bounds, pattern);
    copy.input = input;
    return copy;
  }

  static List<Declaration> members() {
    List<Declaration> members = new ArrayList<>();
    members.add(accessor("input", SINCE, in -> of(in).input, LastMatch::setInput));
    members.add(accessor("$_", SINCE, in -> of(in).input, LastMatch::setInput));
    addReadOnly(members, in -> of(in).group(in, 0), "lastMatch", "$&");
    addReadOnly(members, in -> of(in).lastGroup(in), "lastParen", "$+");
    addReadOnly(members, in -> of(in).before(in), "leftContext", "$`");
    addReadOnly(members, in -> of(in).after(in), "rightContext", "$'");
    for (int n = 1; n <= NUMBERED_GROUPS; n++) {
      int group = n;
      addReadOnly(members, in -> of(in).group(in, group), "$" + group);
    }
    return members;
  }

  /** Assigning to one does nothing, even in strict code. */
  private static void addReadOnly(List<Declaration> members, Builtin.Code get, String... names) {
    for (String name : names) {
      members.add(accessor(name, SINCE, get, in -> JsValue.UNDEFINED));
    }
  }

  /** Notes a match. It keeps the bounds, which must not change. */
  static void note(BuiltinCall in, JsString subject, int[] bounds) {
    of(in).set(subject, bounds, null);
  }

  /** Notes that the pattern has a {@linkplain DirectSearch#finalMatch match} in the subject. */
  static void noteSearch(BuiltinCall in, CompiledPattern pattern, JsString subject) {
    of(in).set(subject, null, pattern);
  }

  private static LastMatch of(BuiltinCall in) {
    return in.realm().kept(LastMatch.class, LastMatch::new);
  }

  private static JsValue setInput(BuiltinCall in) {
    of(in).input = in.toJsString(in.arg(0));
    return JsValue.UNDEFINED;
  }

  private void set(JsString text, int @Nullable [] found, @Nullable CompiledPattern finder) {
    input = text;
    subject = text;
    bounds = found;
    pattern = finder;
  }

  private int[] bounds(BuiltinCall in) {
    if (bounds == null) {
      bounds = DirectSearch.finalMatch(in, Objects.requireNonNull(pattern), subject);
    }
    return bounds;
  }

  private JsValue group(BuiltinCall in, int group) {
    int[] found = bounds(in);
    return 2 * group < found.length && found[2 * group] >= 0
        ? MatchResults.capture(in, subject, found, group)
        : EMPTY;
  }

  private JsValue lastGroup(BuiltinCall in) {
    int groups = bounds(in).length / 2 - 1;
    return groups == 0 ? EMPTY : group(in, groups);
  }

  private JsValue before(BuiltinCall in) {
    return subject.substring(in.ops(), 0, bounds(in)[0]);
  }

  private JsValue after(BuiltinCall in) {
    return subject.substring(in.ops(), bounds(in)[1], subject.length());
  }
}
