package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.PropertyCell;
import dev.esops.internal.PropertyTable;
import dev.esops.spi.Feature;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A script's declarations, as the first in a new realm. Whether any clashes with a built-in is the
 * same every time, so it is found out once, and the global object waits until it is looked at.
 */
final class FirstDeclarations {
  private final Operations edition;
  private final boolean plain;
  private final JsString[] names;

  /** For each name, its function if it is one. */
  private final @Nullable FunctionCode[] functions;

  /** The names' numbers, in the order in which they become properties. */
  private final Set<Integer> order = new LinkedHashSet<>();

  FirstDeclarations(Operations ops, Layout lexical, Hoisted hoisted) {
    this.edition = ops.edition();
    this.names = hoisted.variables().toArray(new JsString[0]);
    this.functions = new FunctionCode[names.length];
    Map<JsString, Integer> numbers = new LinkedHashMap<>();
    for (int i = 0; i < names.length; i++) {
      names[i] = Names.interned(names[i]);
      numbers.put(names[i], i);
    }
    for (FunctionCode function : hoisted.functions()) {
      int number = Objects.requireNonNull(numbers.get(function.declaredName()));
      functions[number] = function;
      order.add(number);
    }
    order.addAll(numbers.values());
    this.plain =
        hoisted.blockFunctions().isEmpty()
            && ops.edition().supports(Feature.PERMANENT_DECLARATIONS)
            && ops.realm() instanceof StandardRealm
            && !clashes(names)
            && !clashes(lexical.names);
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
    PropertyCell[] cells = new PropertyCell[names.length];
    scope.top.cells = cells;
    for (int i = 0; i < names.length; i++) {
      FunctionCode function = functions[i];
      JsValue given = scope.top.takeOver(ops, names[i], function == null);
      cells[i] =
          new PropertyCell(function != null ? function.instantiate(ops, scope, names[i]) : given);
    }
    ((StandardRealm) ops.realm()).startGlobalWith(new Table(this, cells));
    return true;
  }

  private boolean clashes(JsString[] declared) {
    Operations other = edition.begin();
    for (JsString name : declared) {
      if (other.realm().globalObject().hasProperty(other, name)) {
        return true;
      }
    }
    return false;
  }

  private record Table(FirstDeclarations declarations, PropertyCell[] cells)
      implements Consumer<PropertyTable> {
    @Override
    public void accept(PropertyTable table) {
      for (int number : declarations.order) {
        table.putCell(declarations.names[number].value(), cells[number]);
      }
    }
  }
}
