package dev.esops.common.library.regexp;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.iterator.Iterators;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.DenseArray;
import dev.esops.common.realm.Properties;
import dev.esops.common.realm.Replaceable;
import dev.esops.common.realm.WellKnownSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The methods that {@code RegExp.prototype} has under symbols. They work on any object through its
 * {@code exec}, {@code lastIndex} and flags, all of which a script may have replaced.
 */
public final class RegExpProtocol {
  public static final Iterators ITERATORS = new Iterators("RegExp String");

  private static final int WORK_OF_READING = 2;

  private RegExpProtocol() {}

  /** How a loop over all matches goes on. */
  private record Mode(boolean global, boolean unicode) {
    static Mode of(String flags) {
      return new Mode(flags.indexOf('g') >= 0, flags.indexOf('u') >= 0 || flags.indexOf('v') >= 0);
    }
  }

  static List<Declaration> members() {
    return List.of(
        method(WellKnownSymbols.MATCH, 1, 2015, in -> match(in, self(in), subject(in))),
        method(WellKnownSymbols.MATCH_ALL, 1, 2020, in -> matchAll(in, self(in), subject(in))),
        method(WellKnownSymbols.REPLACE, 2, 2015, in -> replace(in, self(in), subject(in))),
        method(WellKnownSymbols.SEARCH, 1, 2015, in -> search(in, self(in), subject(in))),
        method(WellKnownSymbols.SPLIT, 2, 2015, in -> split(in, self(in), subject(in))));
  }

  public static JsValue match(BuiltinCall in, JsObject rx, JsString subject) {
    RegExpObject usual = RegExpObject.usual(in, rx);
    if (usual != null) {
      return DirectSearch.match(in, usual, subject);
    }
    Mode mode = start(in, rx);
    JsObject result = Matching.exec(in, rx, subject);
    if (result == null || !mode.global) {
      return result == null ? JsValue.NULL : result;
    }
    ArrayObject matches = in.array();
    for (; result != null; result = Matching.exec(in, rx, subject)) {
      Replaceable.append(in, matches, passMatch(in, rx, subject, result, mode));
    }
    return matches;
  }

  public static JsValue matchAll(BuiltinCall in, JsObject rx, JsString subject) {
    RegExpObject usual = RegExpObject.usual(in, rx);
    JsFunction species = usual != null ? null : in.speciesOf(rx, RegExpConstructor.REGEXP);
    String flags = usual != null ? usual.pattern().flags() : flagsOf(in, rx);
    JsObject matcher =
        usual != null
            ? RegExpObject.create(in.ops(), usual.pattern())
            : Perform.construct(in.ops(), Objects.requireNonNull(species), rx, JsValue.of(flags));
    setLastIndex(in, matcher, lastIndexOf(in, rx));
    Mode mode = Mode.of(flags);
    boolean[] done = {false};
    return ITERATORS.create(
        in,
        step -> {
          JsObject result = done[0] ? null : Matching.exec(step, matcher, subject);
          if (result != null && mode.global) {
            passMatch(step, matcher, subject, result, mode);
          } else {
            done[0] = true;
          }
          return result;
        });
  }

  /** The replacement is the call's second argument. */
  public static JsValue replace(BuiltinCall in, JsObject rx, JsString subject) {
    Replacer replacer = new Replacer(in, subject, in.arg(1));
    RegExpObject usual = RegExpObject.usual(in, rx);
    if (usual != null) {
      return DirectSearch.replace(in, usual, subject, replacer);
    }
    Mode mode = start(in, rx);
    ArrayObject results = in.array();
    JsObject found = Matching.exec(in, rx, subject);
    for (; found != null; found = mode.global ? Matching.exec(in, rx, subject) : null) {
      results.append(in.budget(), found);
      if (mode.global) {
        passMatch(in, rx, subject, found, mode);
      }
    }
    for (int i = 0; i < results.length(); i++) {
      replaceOne(in, (JsObject) results.get(in.ops(), i), subject, replacer);
    }
    return replacer.finish();
  }

  private static void replaceOne(
      BuiltinCall in, JsObject result, JsString subject, Replacer replacer) {
    long length = in.lengthOf(result);
    List<JsValue> captures = new ArrayList<>();
    captures.add(in.toJsString(element(in, result, 0)));
    int position = (int) in.clamped(Perform.get(in.ops(), result, "index"), subject.length());
    for (long n = 1; n < length; n++) {
      JsValue capture = element(in, result, n);
      in.budget().allocate(DenseArray.SLOT_BYTES, captures);
      captures.add(capture.isUndefined() ? capture : in.toJsString(capture));
    }
    JsValue groups =
        in.has(LibraryRule.MATCH_GROUPS)
            ? Perform.get(in.ops(), result, "groups")
            : JsValue.UNDEFINED;
    replacer.replace(position, captures.toArray(new JsValue[0]), groups);
  }

  public static JsValue search(BuiltinCall in, JsObject rx, JsString subject) {
    RegExpObject usual = RegExpObject.usual(in, rx);
    if (usual != null) {
      return DirectSearch.search(in, usual, subject);
    }
    boolean always = in.has(LibraryRule.LAST_INDEX_ALWAYS_WRITTEN);
    JsValue previous = Perform.get(in.ops(), rx, RegExpObject.LAST_INDEX);
    if (always || !previous.equals(RegExpObject.ZERO)) {
      setLastIndex(in, rx, 0);
    }
    JsObject result = Matching.exec(in, rx, subject);
    if (always
        || !in.ops().sameValue(Perform.get(in.ops(), rx, RegExpObject.LAST_INDEX), previous)) {
      Properties.set(in, rx, RegExpObject.LAST_INDEX, previous);
    }
    return result == null ? JsValue.of(-1) : Perform.get(in.ops(), result, "index");
  }

  /** The limit is the call's second argument. */
  public static JsValue split(BuiltinCall in, JsObject rx, JsString subject) {
    RegExpObject usual = RegExpObject.usual(in, rx);
    if (usual != null && !in.arg(1).isObject()) {
      return DirectSearch.split(in, usual, subject, DirectSearch.limit(in, in.arg(1)));
    }
    JsFunction species = in.speciesOf(rx, RegExpConstructor.REGEXP);
    String flags = flagsOf(in, rx);
    JsObject splitter =
        Perform.construct(
            in.ops(), species, rx, in.string(flags.contains("y") ? flags : flags + "y"));
    long limit = DirectSearch.limit(in, in.arg(1));
    return limit == 0 || (subject.length() == 0 && Matching.exec(in, splitter, subject) != null)
        ? in.array()
        : split(in, splitter, subject, limit, Mode.of(flags).unicode);
  }

  private static JsValue split(
      BuiltinCall in, JsObject splitter, JsString subject, long limit, boolean unicode) {
    ArrayObject parts = in.array();
    int size = subject.length();
    int p = 0;
    for (int q = 0; q < size; ) {
      setLastIndex(in, splitter, q);
      JsObject z = Matching.exec(in, splitter, subject);
      int e = z == null ? p : (int) Math.min(lastIndexOf(in, splitter), size);
      if (z == null || e == p) {
        q = (int) Matching.advance(subject, q, unicode);
        continue;
      }
      Replaceable.append(in, parts, subject.substring(in.ops(), p, q));
      long length = parts.length() == limit ? 0 : in.lengthOf(z);
      for (long i = 1; i < length && parts.length() < limit; i++) {
        Replaceable.append(in, parts, element(in, z, i));
      }
      if (parts.length() == limit) {
        return parts;
      }
      p = e;
      q = p;
    }
    Replaceable.append(in, parts, subject.substring(in.ops(), p, size));
    return parts;
  }

  static String flagsOf(BuiltinCall in, JsObject rx) {
    String flags = in.toJsString(Perform.get(in.ops(), rx, "flags")).value();
    in.chargeScan(flags.length());
    return flags;
  }

  /** How {@code match} and {@code replace} begin. */
  private static Mode start(BuiltinCall in, JsObject rx) {
    Mode mode;
    if (in.has(LibraryRule.MATCH_READS_FLAGS)) {
      mode = Mode.of(flagsOf(in, rx));
    } else {
      boolean global = Flag.GLOBAL.isSetOn(in, rx);
      mode = new Mode(global, global && Flag.UNICODE.isSetOn(in, rx));
    }
    if (mode.global) {
      setLastIndex(in, rx, 0);
    }
    return mode;
  }

  /** The matched text. If that is empty, {@code lastIndex} is moved on so that the loop ends. */
  private static JsString passMatch(
      BuiltinCall in, JsObject rx, JsString subject, JsObject result, Mode mode) {
    JsString matched = in.toJsString(element(in, result, 0));
    if (matched.length() == 0) {
      setLastIndex(in, rx, Matching.advance(subject, lastIndexOf(in, rx), mode.unicode));
    }
    return matched;
  }

  private static JsValue element(BuiltinCall in, JsObject result, long index) {
    in.budget().spend(WORK_OF_READING);
    return Perform.get(in.ops(), result, index);
  }

  private static long lastIndexOf(BuiltinCall in, JsObject rx) {
    return in.ops().toLength(Perform.get(in.ops(), rx, RegExpObject.LAST_INDEX));
  }

  private static void setLastIndex(BuiltinCall in, JsObject rx, long index) {
    Properties.set(in, rx, RegExpObject.LAST_INDEX, JsValue.of((double) index));
  }

  private static JsObject self(BuiltinCall in) {
    return RegExpMethods.anyObject(in);
  }

  private static JsString subject(BuiltinCall in) {
    return in.toJsString(in.arg(0));
  }
}
