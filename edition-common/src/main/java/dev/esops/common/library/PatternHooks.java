package dev.esops.common.library;

import dev.esops.JsObject;
import dev.esops.JsValue;
import org.jspecify.annotations.Nullable;

/** The symbols through which any value can act as a pattern for the methods of strings. */
final class PatternHooks {
  private PatternHooks() {}

  /** The result of the first argument's own {@code split}, {@code replace} and so on, or null. */
  static @Nullable JsValue delegate(Invocation in, boolean takesTwo) {
    JsValue pattern = in.arg(0);
    if (!in.hasSymbols() || pattern.isNullish()) {
      return null;
    }
    JsObject holder = pattern instanceof JsObject object ? object : in.realm().newWrapper(pattern);
    JsValue hook = holder.get(in.ops(), SymbolBuiltins.wellKnown(in.name()), pattern);
    if (hook.isNullish()) {
      return null;
    }
    return takesTwo
        ? in.callable(hook).call(in.ops(), pattern, in.self(), in.arg(1))
        : in.callable(hook).call(in.ops(), pattern, in.self());
  }

  /** The first argument as a string, unless it claims to be a regular expression. */
  static String plainText(Invocation in) {
    if (in.arg(0) instanceof JsObject object
        && in.ops().toBoolean(object.get(in.ops(), SymbolBuiltins.wellKnown("match")))) {
      throw in.typeError(in.name() + " needs a string, not a regular expression");
    }
    return in.ops().toString(in.arg(0));
  }
}
