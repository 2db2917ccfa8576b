package dev.esops.common.library.string;

import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.WellKnownSymbols;
import org.jspecify.annotations.Nullable;

/** The symbols through which any value can act as a pattern for the methods of strings. */
final class PatternHooks {
  private PatternHooks() {}

  /** The result of the first argument's own {@code split}, {@code replace} and so on, or null. */
  static @Nullable JsValue delegate(BuiltinCall in, JsSymbol symbol, boolean takesTwo) {
    StringMethods.requireReceiver(in);
    JsValue pattern = in.arg(0);
    if ((!pattern.isObject() && in.realm().isUntouched())
        || !in.hasSymbols()
        || pattern.isNullish()) {
      return null;
    }
    JsObject holder = pattern instanceof JsObject object ? object : in.realm().newWrapper(pattern);
    JsValue hook = holder.get(in.ops(), symbol, pattern);
    if (hook.isNullish()) {
      return null;
    }
    return takesTwo
        ? in.callable(hook).call(in.ops(), pattern, in.self(), in.arg(1))
        : in.callable(hook).call(in.ops(), pattern, in.self());
  }

  /** The first argument as a string, unless it claims to be a regular expression. */
  static String plainText(BuiltinCall in) {
    if (in.arg(0) instanceof JsObject object
        && in.ops().toBoolean(object.get(in.ops(), WellKnownSymbols.MATCH))) {
      throw in.typeError(in.name() + " needs a string, not a regular expression");
    }
    return in.text(0);
  }
}
