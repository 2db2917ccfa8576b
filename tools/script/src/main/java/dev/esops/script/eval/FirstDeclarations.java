package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Internals;
import dev.esops.internal.PropertyCache;
import dev.esops.internal.PropertyTable;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A script's declarations, as the first in a new realm. Whether any clashes with a built-in is the
 * same every time, so it is found out once, and the global object is given its table whole.
 */
final class FirstDeclarations {
  private static final PropertyDescriptor DECLARED =
      PropertyDescriptor.data(JsValue.UNDEFINED).withConfigurable(false);

  private final Operations edition;
  private final boolean plain;

  /** The global properties in their order, and for each its function, if it is one. */
  private final PropertyCache[] names;

  private final @Nullable FunctionCode[] functions;

  FirstDeclarations(Operations ops, Layout lexical, Hoisted hoisted) {
    Map<JsString, @Nullable FunctionCode> declared = new LinkedHashMap<>();
    for (FunctionCode function : hoisted.functions()) {
      declared.put(function.declaredName(), function);
    }
    for (JsString name : hoisted.variables()) {
      declared.putIfAbsent(name, null);
    }
    this.edition = ops.edition();
    this.functions = declared.values().toArray(new FunctionCode[0]);
    this.names = new PropertyCache[functions.length];
    int count = 0;
    for (JsString name : declared.keySet()) {
      names[count++] = new PropertyCache(Names.interned(name));
    }
    this.plain =
        hoisted.blockFunctions().isEmpty()
            && ops.edition().supports(Feature.PERMANENT_DECLARATIONS)
            && ops.realm() instanceof StandardRealm
            && !ops.settings().isBrowser()
            && !clashes(declared.keySet())
            && !clashes(Arrays.asList(lexical.names));
  }

  @SuppressWarnings("ReferenceEquality") // Equal editions may have different settings.
  boolean isFor(Operations ops) {
    return edition == ops.edition();
  }

  /** Declares the script's {@code var}s and functions; false if that must be done with checks. */
  boolean declare(Operations ops, Scope scope) {
    if (!plain || names.length == 0) {
      return plain;
    }
    PropertyTable table = new PropertyTable(names.length);
    Internals.ACCESS.adopt(scope.top.globalObject(ops), table);
    ops.budget().allocate((long) Budget.PROPERTY_BYTES * names.length);
    for (int i = 0; i < names.length; i++) {
      JsString name = names[i].key();
      FunctionCode function = functions[i];
      JsValue value =
          function != null ? function.instantiate(ops, scope, name) : scope.top.variable(ops, name);
      if (value != null) {
        scope.top.withdraw(name);
      }
      names[i].addTo(table, value != null ? DECLARED.withValue(value) : DECLARED);
    }
    return true;
  }

  private boolean clashes(Collection<JsString> declared) {
    Operations other = edition.begin();
    for (JsString name : declared) {
      if (other.realm().globalObject().hasProperty(other, name)) {
        return true;
      }
    }
    return false;
  }
}
