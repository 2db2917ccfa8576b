package dev.esops.script.fast;

import dev.esops.EsopsException;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;

/**
 * A name that the script does not declare: one of the caller's variables, or else a global.
 *
 * @param lenient whether it is undefined, and no error, if nothing declares it
 */
public record FreeName(
    JsString name, BuiltinCache builtIn, boolean strict, boolean lenient, Span place)
    implements Node {
  public static FreeName of(JsString name, boolean strict, Span place) {
    return new FreeName(name, BuiltinCache.ofGlobal(name), strict, false, place);
  }

  FreeName orUndefined() {
    return new FreeName(name, builtIn, strict, true, place);
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    try {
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
    } catch (EsopsException failure) {
      throw Trail.at(failure, place);
    }
  }
}
