package dev.esops.common.library.regexp;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.species;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Replaceable;
import java.util.List;

/** {@code RegExp} and its own members. */
public final class RegExpConstructor {
  public static final Blueprint REGEXP =
      Blueprint.constructor(
          "RegExp",
          2,
          RegExpConstructor::call,
          in -> construct(in, RegExpObject.isRegExp(in, in.arg(0))),
          RegExpConstructor::members);

  private RegExpConstructor() {}

  private static List<Declaration> members() {
    return Declaration.all(
        List.of(
            prototype(RegExpMethods.PROTOTYPE),
            species(2015),
            method("escape", 1, 2025, Escaping::escape)),
        LastMatch.members());
  }

  /** RegExpCreate. */
  public static RegExpObject create(BuiltinCall in, JsValue pattern, JsValue flags) {
    return RegExpObject.create(in.ops(), compile(in, pattern, flags));
  }

  /** The part of RegExpInitialize that comes before the object is changed. */
  static CompiledPattern compile(BuiltinCall in, JsValue pattern, JsValue flags) {
    return CompiledPattern.of(in.ops(), textOrEmpty(in, pattern), textOrEmpty(in, flags));
  }

  private static JsValue call(BuiltinCall in) {
    boolean isRegExp = RegExpObject.isRegExp(in, in.arg(0));
    if (isRegExp
        && in.arg(1).isUndefined()
        && (!in.hasSymbols()
            || Replaceable.isSame(
                in.ops(),
                in.realm().object(REGEXP),
                Perform.get(in.ops(), in.object(in.arg(0)), "constructor")))) {
      return in.arg(0);
    }
    return construct(in, isRegExp);
  }

  private static JsValue construct(BuiltinCall in, boolean isRegExp) {
    JsValue pattern = in.arg(0);
    JsValue flags = in.arg(1);
    CompiledPattern same = null;
    if (pattern instanceof RegExpObject original) {
      if (flags.isUndefined()) {
        same = original.pattern();
      } else if (in.has(LibraryRule.REGEXP_DATA_PROPERTIES)) {
        throw in.typeError("RegExp takes no flags when it is given a regular expression");
      }
      pattern = JsValue.of(original.pattern().regex().source());
    } else if (isRegExp && pattern instanceof JsObject claimant) {
      pattern = Perform.get(in.ops(), claimant, "source");
      flags = flags.isUndefined() ? Perform.get(in.ops(), claimant, "flags") : flags;
    }
    JsObject prototype = in.prototypeFor(RegExpMethods.PROTOTYPE);
    CompiledPattern compiled = same != null ? same : compile(in, pattern, flags);
    return in.isForSubclass()
        ? new RegExpObject(in.realm(), prototype, compiled, /* plain= */ false)
        : RegExpObject.create(in.ops(), compiled);
  }

  private static String textOrEmpty(BuiltinCall in, JsValue value) {
    return value.isUndefined() ? "" : in.toJsString(value).value();
  }
}
