package dev.esops.script.fast;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Reference;

/**
 * A name that the script does not declare: one of the caller's variables, or else a global.
 *
 * @param lenient whether it is undefined, and no error, if nothing declares it
 */
public record FreeName(JsString name, BuiltinCache builtIn, boolean strict, boolean lenient)
    implements Node {
  public static FreeName of(JsString name, boolean strict) {
    return new FreeName(name, BuiltinCache.ofGlobal(name), strict, false);
  }

  FreeName orUndefined() {
    return new FreeName(name, builtIn, strict, true);
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    JsValue value = scope.top().variable(ops, name);
    if (value == null) {
      value = builtIn.value(ops, scope.top());
    }
    if (value == null) {
      value = scope.top().read(ops, name, strict);
    }
    if (value != null || lenient) {
      return value != null ? value : JsValue.UNDEFINED;
    }
    return ops.edition().provider().getValue(ops, Reference.unresolvable(name, strict));
  }
}
