package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.PropertyCell;
import dev.esops.internal.PropertyTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A script's declarations, as the first in a new realm. Whether any clashes with a built-in is the
 * same every time, so it is found out once, and the global object waits until it is looked at.
 */
public final class FirstDeclarations {
  /** A {@code var}, or with its code a function. In generated code it is a constant. */
  public record Declared(JsString name, String spelling, @Nullable FunctionCode function) {
    public PropertyCell newCell(Operations ops, TopScope top, Scope scope) {
      JsValue given =
          top.wasGiven(spelling) ? top.takeOver(ops, name, function == null) : JsValue.UNDEFINED;
      return new PropertyCell(function != null ? function.instantiate(ops, scope, name) : given);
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
      JsString name = Names.interned(names[i]);
      declared.add(new Declared(name, name.value(), functions[i]));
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
        && edition.settings().isBrowser() == ops.settings().isBrowser();
  }

  boolean neverClash() {
    return neverClash;
  }

  /** Declares names that {@link #neverClash}, and gives the scope that the script runs in. */
  public Scope declare(Operations ops, TopScope top) {
    Scope scope = declareLexically(ops, top);
    PropertyCell[] cells = new PropertyCell[declared.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = declared.get(i).newCell(ops, top, scope);
    }
    top.declareFirst(this, cells);
    return scope;
  }

  /** The first part of {@link #declare}, which generated code spells out. */
  public Scope declareLexically(Operations ops, TopScope top) {
    if (lexical.isEmpty()) {
      return top;
    }
    Scope scope = lexical.enter(ops, top);
    top.declareLexically(ops, scope);
    return scope;
  }

  public List<Declared> declared() {
    return declared;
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
        Declared each = declarations.declared.get(number);
        boolean permanent = Globals.isPermanent(declarations.edition, each.function != null);
        table.putCell(each.spelling, cells[number], !permanent);
      }
    }
  }
}
