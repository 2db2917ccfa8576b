package dev.esops.script.fast;

import dev.esops.JsBigInt;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Numeric;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.TopScope;
import dev.esops.spi.Reference;
import org.jspecify.annotations.Nullable;

/** A name that the script does not declare: one of the caller's variables, or else a global. */
public record FreeName(JsString name, String text, BuiltinCache builtIn, boolean strict)
    implements Node {
  public static Node of(JsString name, boolean strict) {
    return new FreeName(name, name.value(), BuiltinCache.ofGlobal(name), strict);
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return ops.fromJava(inPlace(ops, scope));
  }

  @Override
  public double number(Operations ops, Scope scope) {
    return Numeric.ofInPlace(ops, inPlace(ops, scope));
  }

  @Override
  public Object inPlace(Operations ops, Scope scope) {
    Object given = scope.top.variablesAsGiven(name).get(text);
    // An edition may have to refuse a symbol or a BigInt.
    if (given != null && !(given instanceof JsSymbol || given instanceof JsBigInt)) {
      return given;
    }
    JsValue value = find(ops, scope.top, builtIn, strict);
    return value != null
        ? value
        : ops.edition().provider().getValue(ops, Reference.unresolvable(name, strict));
  }

  /** The value, or null if nothing declares the name. */
  static @Nullable JsValue find(Operations ops, TopScope top, BuiltinCache name, boolean strict) {
    JsValue constant = name.constant(ops, top);
    return constant != null ? constant : top.read(ops, name.key(), strict);
  }

  /** {@code typeof name}, which is no error if nothing declares it. */
  public record TypeOf(BuiltinCache name, boolean strict) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      JsValue value = find(ops, scope.top, name, strict);
      return Unaries.typeOf(ops, value != null ? value : JsValue.UNDEFINED);
    }
  }
}
