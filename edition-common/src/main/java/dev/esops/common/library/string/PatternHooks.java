package dev.esops.common.library.string;

import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.regexp.RegExpObject;
import dev.esops.common.realm.BuiltinCall;
import org.jspecify.annotations.Nullable;

/** The symbols through which any value can act as a pattern for the methods of strings. */
final class PatternHooks {
  private PatternHooks() {}

  /** The result of the first argument's own {@code split}, {@code replace} and so on, or null. */
  static @Nullable JsValue delegate(BuiltinCall in, JsSymbol symbol, boolean takesTwo) {
    StringMethods.requireReceiver(in);
    JsValue pattern = in.arg(0);
    if ((!pattern.isObject()
            && (in.has(LibraryRule.HOOKS_ONLY_ON_OBJECTS)
                || (in.realm().isUntouched() && !Dispatch.isReplaceable(in.ops()))))
        || !in.hasSymbols()
        || pattern.isNullish()) {
      return null;
    }
    JsValue hook = Perform.getMethod(in.ops(), pattern, symbol);
    if (hook.isUndefined()) {
      return null;
    }
    return takesTwo
        ? Perform.call(in.ops(), hook, pattern, in.self(), in.arg(1))
        : Perform.call(in.ops(), hook, pattern, in.self());
  }

  /** The first argument, if its hooks are sure to be the built-in ones; else null. */
  static @Nullable RegExpObject usual(BuiltinCall in) {
    return RegExpObject.usual(in, in.arg(0));
  }

  /** Calls the hook of a regular expression that a method has made for itself. */
  static JsValue invoke(BuiltinCall in, RegExpObject regExp, JsSymbol symbol, JsString subject) {
    return Perform.invoke(in.ops(), regExp, symbol, subject);
  }

  /** Refuses a first argument that is a regular expression without the flag g. */
  static void requireGlobal(BuiltinCall in) {
    StringMethods.requireReceiver(in);
    RegExpObject usual = usual(in);
    if (usual != null
        ? !usual.isGlobal()
        : RegExpObject.isRegExp(in, in.arg(0)) && !saysGlobal(in)) {
      throw in.typeError(in.name() + " needs a regular expression with the flag g");
    }
  }

  private static boolean saysGlobal(BuiltinCall in) {
    JsValue flags = Perform.get(in.ops(), in.object(in.arg(0)), "flags");
    return Perform.isObjectCoercible(in.ops(), flags)
        && TextSearch.first(in.budget(), in.toJsString(flags), "g", 0) >= 0;
  }

  /** The first argument as a string, unless it is a regular expression. */
  static String plainText(BuiltinCall in) {
    if (RegExpObject.isRegExp(in, in.arg(0))) {
      throw in.typeError(in.name() + " needs a string, not a regular expression");
    }
    return in.text(0);
  }
}
