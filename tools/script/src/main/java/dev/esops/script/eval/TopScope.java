package dev.esops.script.eval;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Internals;
import dev.esops.internal.PropertyCell;
import dev.esops.internal.PropertyTable;
import dev.esops.internal.SpiInternals;
import dev.esops.interop.JavaData;
import dev.esops.spi.Environment;
import dev.esops.spi.Realm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The outermost scope of one run: the caller's variables, and behind them the realm's globals,
 * which are not built until a name is missing from the variables.
 *
 * <p>Functions keep this scope after its run. While another run is under way in the realm, that
 * run's variables stand in for these.
 */
public final class TopScope extends Scope
    implements Environment, VariableScope, Consumer<Operations> {
  private static final PropertyCell[] NO_CELLS = {};

  private final TextCompiler compiler;
  private final Map<String, ?> variables;

  /** Assignments to variables. Null stands for one that was deleted, or became a global. */
  private @Nullable Map<JsString, @Nullable JsValue> changes;

  private @Nullable Globals globals;

  /**
   * Those of the script's {@code var}s and functions, in the order of {@link Hoisted#variables}.
   */
  private PropertyCell[] cells = NO_CELLS;

  // What was declared before there was a realm to tell.
  private @Nullable LocalScope lexical;
  private @Nullable FirstDeclarations first;

  TopScope(TextCompiler compiler, Map<String, ?> variables) {

    this.compiler = compiler;
    this.variables = variables;
  }

  Globals globals(Operations ops) {
    if (globals == null) {
      globals = Globals.of(ops.realm(), compiler);
    }
    return globals;
  }

  void join(Globals known) {
    globals = known;
  }

  /** Joins the realm that has just been made, for a script that began without one. */
  @Override
  public void accept(Operations ops) {
    Realm made = ops.realm();
    for (PropertyCell cell : cells) {
      cell.holder = ops;
    }
    globals = Globals.of(made, compiler);
    globals.running = this;
    if (lexical != null) {
      globals.declareLexically(lexical);
    }
    if (first != null) {
      ((StandardRealm) made).startGlobalWith(first.properties(cells));
    }
  }

  /** Takes the cells of a script's {@code var}s and functions, before there is a realm. */
  public void declareFirst(FirstDeclarations declarations, PropertyCell[] declared) {
    first = declarations;
    cells = declared;
  }

  JsObject globalObject(Operations ops) {
    return globals(ops).realm.globalObject();
  }

  /** The arrays that tagged templates have made in this realm, by the place of each. */
  public Map<Object, JsObject> templates(Operations ops) {
    return globals(ops).templates();
  }

  public PropertyCell cell(int number) {
    TopScope later = laterRun();
    if (later != null && !later.variables.isEmpty()) {
      return PropertyCell.NONE; // One of them may hide the global.
    }
    // A setter may call one of the script's functions while it is still being declared.
    return number < cells.length ? cells[number] : PropertyCell.NONE;
  }

  /** Finds the cells of names that have just been declared. */
  void findCells(Operations ops, List<JsString> names) {
    PropertyTable table = Internals.ACCESS.trustedTable(globalObject(ops));
    cells = new PropertyCell[names.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = table == null ? PropertyCell.NONE : table.cellOf(names.get(i).value());
    }
  }

  boolean wasGiven(String name) {
    return JavaData.hasVariable(variables, name);
  }

  /**
   * Withdraws the variable of a name being declared, and gives its value if that is {@code wanted}.
   */
  JsValue takeOver(Operations ops, JsString name, boolean wanted) {
    if (!hasVariable(name)) {
      return JsValue.UNDEFINED;
    }
    JsValue given = wanted ? get(ops, name, false) : JsValue.UNDEFINED;
    change(name, null);
    return given;
  }

  /** Whether one of the caller's variables hides the global property of this name. */
  public boolean hidesGlobal(String name) {
    TopScope later = laterRun();
    return (later != null ? later : this).wasGiven(name);
  }

  /** Whether a {@code let} or {@code const} hides the global property of this name. */
  public static boolean isLexical(Operations ops, JsString name) {
    Realm realm = Internals.ACCESS.realmIfMade(ops);
    return realm != null
        && SpiInternals.ACCESS.evaluator(realm) instanceof Globals known
        && known.lexicalScopeOf(name) != null;
  }

  /**
   * Adds to the realm the {@code let} and {@code const} names of the scope that a script runs in.
   */
  void declareLexically(Operations ops, Scope scope) {
    if (scope instanceof LocalScope holder) {
      for (JsString name : holder.layout.names) {
        withdraw(name);
      }
      if (globals == null) {
        lexical = holder;
      } else {
        globals.declareLexically(holder);
      }
    }
  }

  @Override
  public @Nullable JsValue read(Operations ops, JsString name, boolean strict) {
    JsValue value = variable(ops, name);
    if (value != null) {
      return value;
    }
    Environment holder = globals(ops).holderOf(ops, name);
    return holder == null ? null : holder.get(ops, name, strict);
  }

  @Override
  @Nullable Environment holderOf(Operations ops, JsString name) {
    return hasVariable(name) ? this : globals(ops).holderOf(ops, name);
  }

  @Override
  boolean declaresLexically(Operations ops, JsString name) {
    return globals(ops).lexicalScopeOf(name) != null;
  }

  @Override
  public JsValue get(Operations ops, JsString name, boolean strict) {
    return Objects.requireNonNullElse(variable(ops, name), JsValue.UNDEFINED);
  }

  @Override
  public void set(Operations ops, JsString name, JsValue value, boolean strict) {
    change(name, value);
  }

  @Override
  public boolean delete(Operations ops, JsString name) {
    change(name, null);
    return true;
  }

  @Override
  public @Nullable JsObject bindingObject(Operations ops) {
    return null;
  }

  @Override
  public boolean isWith() {
    return false;
  }

  @Override
  public boolean canDeclare(Operations ops, JsString name, boolean function) {
    return globals(ops).canDeclare(ops, name, function);
  }

  @Override
  public void declareVariable(Operations ops, JsString name, boolean deletable) {
    globals(ops).declareVariable(ops, name, deletable);
    JsValue given = variable(ops, name);
    if (given != null) {
      assignVariable(ops, name, given);
    }
  }

  @Override
  public void declareFunction(Operations ops, JsString name, JsValue function, boolean deletable) {
    withdraw(name);
    globals(ops).declareFunction(ops, name, function, deletable);
  }

  @Override
  public void assignVariable(Operations ops, JsString name, JsValue value) {
    withdraw(name);
    globalObject(ops).set(ops, name, value);
  }

  /** The run under way in the realm, if it is not this one. */
  private @Nullable TopScope laterRun() {
    return (globals == null || globals.running == this) ? null : globals.running;
  }

  private boolean hasVariable(JsString name) {
    TopScope later = laterRun();
    if (later != null) {
      return later.hasVariable(name);
    }
    return (changes != null && changes.containsKey(name))
        ? changes.get(name) != null
        : wasGiven(name.value());
  }

  /** The caller's variable of this name, as the script has left it; or null. */
  public @Nullable JsValue variable(Operations ops, JsString name) {
    TopScope later = laterRun();
    if (later != null) {
      return later.variable(ops, name);
    }
    if (changes != null && changes.containsKey(name)) {
      return changes.get(name);
    }
    JsValue value = JavaData.variable(ops, variables, name.value());
    if (value != null
        && (value.isSymbol() || value.isBigInt())
        && !ops.edition().supports(value.type())) {
      throw UnsupportedException.lacking(ops.edition().id(), value.type());
    }
    return value;
  }

  /** Lets a global that the script declares take over from the variable of the same name. */
  private void withdraw(JsString name) {
    if (hasVariable(name)) {
      change(name, null);
    }
  }

  private void change(JsString name, @Nullable JsValue value) {
    TopScope later = laterRun();
    if (later != null) {
      later.change(name, value);
      return;
    }
    if (changes == null) {
      changes = new HashMap<>();
    }
    changes.put(name, value);
  }
}
