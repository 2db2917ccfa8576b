package dev.esops.script.eval;

import dev.esops.Edition;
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
  private final Edition edition;
  private final Layout lexical;
  private final boolean neverClash;
  private final JsString[] names;
  private final String[] spellings;

  /** For each name, its function if it is one. */
  private final @Nullable FunctionCode[] functions;

  /** The names' numbers, in the order in which they become properties. */
  private final Set<Integer> order = new LinkedHashSet<>();

  FirstDeclarations(Edition edition, Layout lexical, Hoisted hoisted) {
    this.edition = edition;
    this.lexical = lexical;
    this.names = hoisted.variables().toArray(new JsString[0]);
    this.functions = new FunctionCode[names.length];
    this.spellings = new String[names.length];
    Map<JsString, Integer> numbers = new LinkedHashMap<>();
    for (int i = 0; i < names.length; i++) {
      names[i] = Names.interned(names[i]);
      spellings[i] = names[i].value();
      numbers.put(names[i], i);
    }
    for (FunctionCode function : hoisted.functions()) {
      int number = Objects.requireNonNull(numbers.get(function.declaredName()));
      functions[number] = function;
      order.add(number);
    }
    order.addAll(numbers.values());
    Operations sample = edition.withNewRealm();
    this.neverClash =
        hoisted.blockFunctions().isEmpty()
            && edition.supports(Feature.PERMANENT_DECLARATIONS)
            && sample.realm() instanceof StandardRealm
            && !clashes(sample, names)
            && !clashes(sample, lexical.names);
  }

  boolean isFor(Operations ops) {
    return edition.provider() == ops.edition().provider()
        && edition.settings().isBrowser() == ops.settings().isBrowser();
  }

  boolean neverClash() {
    return neverClash;
  }

  /** Declares names that {@link #neverClash}, and gives the scope that the script runs in. */
  Scope declare(Operations ops, TopScope top) {
    Scope scope = top;
    if (!lexical.isEmpty()) {
      scope = lexical.enter(ops, top);
      top.declareLexically(ops, scope);
    }
    if (names.length > 0) {
      PropertyCell[] cells = new PropertyCell[names.length];
      for (int i = 0; i < names.length; i++) {
        FunctionCode function = functions[i];
        JsValue given =
            top.wasGiven(spellings[i])
                ? top.takeOver(ops, names[i], function == null)
                : JsValue.UNDEFINED;
        cells[i] =
            new PropertyCell(
                function != null ? function.instantiate(ops, scope, names[i]) : given, ops);
      }
      top.declareFirst(this, cells);
    }
    return scope;
  }

  /** What fills the global object's table with these cells. */
  Consumer<PropertyTable> properties(PropertyCell[] cells) {
    return new Properties(this, cells);
  }

  private static boolean clashes(Operations sample, JsString[] declared) {
    for (JsString name : declared) {
      if (sample.realm().globalObject().hasProperty(sample, name)) {
        return true;
      }
    }
    return false;
  }

  private static final class Properties implements Consumer<PropertyTable> {
    private final FirstDeclarations declarations;
    private final PropertyCell[] cells;

    Properties(FirstDeclarations declarations, PropertyCell[] cells) {
      this.declarations = declarations;
      this.cells = cells;
    }

    @Override
    public void accept(PropertyTable table) {
      for (int number : declarations.order) {
        table.putCell(declarations.names[number].value(), cells[number]);
      }
    }
  }
}
