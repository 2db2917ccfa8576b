package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.PropertyCell;
import dev.esops.internal.Slots;
import dev.esops.spi.HostGlobals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A script's declarations, as the first in a new realm. Whether any clashes with a built-in is the
 * same every time, so it is found out once, and the global object waits until it is looked at.
 */
public final class FirstDeclarations {
  /** A {@code var}, or with its code a function. */
  private record Declared(JsString name, @Nullable FunctionCode function, boolean configurable) {
    PropertyCell newCell(Operations ops, TopScope top, Scope scope) {
      JsValue given = top.takeOver(ops, name, function == null);
      return new PropertyCell(
          function != null ? function.instantiate(ops, scope, name) : given, configurable);
    }
  }

  private final Edition edition;
  private final Layout lexical;
  private final boolean neverClash;
  private final List<Declared> declared = new ArrayList<>();

  /** The names' numbers, in the order in which they become properties. */
  private final Set<Integer> order = new LinkedHashSet<>();

  FirstDeclarations(Edition edition, Layout lexical, Hoisted hoisted) {
    this.edition = edition;
    this.lexical = lexical;
    JsString[] names = hoisted.variables().toArray(new JsString[0]);
    @Nullable FunctionCode[] functions = new FunctionCode[names.length];
    Map<JsString, Integer> numbers = new LinkedHashMap<>();
    for (int i = 0; i < names.length; i++) {
      numbers.put(names[i], i);
    }
    for (FunctionCode function : hoisted.functions()) {
      int number = Objects.requireNonNull(numbers.get(function.declaredName()));
      functions[number] = function;
      order.add(number);
    }
    order.addAll(numbers.values());
    for (int i = 0; i < names.length; i++) {
      boolean permanent = Globals.isPermanent(edition, functions[i] != null);
      declared.add(new Declared(Names.interned(names[i]), functions[i], !permanent));
    }
    Operations sample = edition.withNewRealm();
    this.neverClash =
        hoisted.blockFunctions().isEmpty()
            && sample.realm() instanceof StandardRealm
            && !clashes(sample, names)
            && !clashes(sample, lexical.names);
  }

  boolean isFor(Operations ops) {
    return edition.provider() == ops.edition().provider()
        && edition.settings().isBrowser() == ops.settings().isBrowser()
        && hostNames(edition).equals(hostNames(ops));
  }

  private static List<String> hostNames(Operations ops) {
    HostGlobals host = ops.settings().globals().orElse(null);
    return host == null ? List.of() : host.names();
  }

  boolean neverClash() {
    return neverClash;
  }

  /** Declares names that {@link #neverClash}, and gives the scope that the script runs in. */
  Scope declare(Operations ops, TopScope top) {
    Scope scope = lexical.enter(ops, top);
    top.declareLexically(ops, scope);
    PropertyCell[] cells = new PropertyCell[declared.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = declared.get(i).newCell(ops, top, scope);
    }
    top.declareFirst(this, cells);
    return scope;
  }

  /** Adds the cells that {@link #declare} made to a new global object. */
  void addTo(JsObject global, PropertyCell[] cells) {
    for (int number : order) {
      Slots.add(global, declared.get(number).name.value(), cells[number]);
    }
  }

  private static boolean clashes(Operations sample, JsString[] declared) {
    for (JsString name : declared) {
      if (sample.realm().globalObject().hasProperty(sample, name)) {
        return true;
      }
    }
    return false;
  }
}
