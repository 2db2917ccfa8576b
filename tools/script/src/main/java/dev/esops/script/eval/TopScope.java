package dev.esops.script.eval;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.common.realm.BoundGlobals;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.PropertyCell;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.interop.JavaData;
import dev.esops.interop.RawReads;
import dev.esops.script.modules.Loader;
import dev.esops.spi.Environment;
import dev.esops.spi.Realm;
import dev.esops.spi.Reference;
import java.util.Arrays;
import java.util.HashMap;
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
    implements Environment, VariableScope, Consumer<Operations>, Copyable {
  private static final PropertyCell[] NO_CELLS = {};

  private final TextCompiler compiler;
  private final Map<String, ?> variables;
  private boolean hasVariables;

  /** Stands in for the variables in a realm whose globals are a host's; usually null. */
  private @Nullable BoundVariables bound;

  /** Assignments to variables. Null stands for one that was deleted, or became a global. */
  private @Nullable Map<JsString, @Nullable JsValue> changes;

  private @Nullable Globals globals;

  /** Those of the global variables that the script has used, by their numbers in it. */
  private PropertyCell[] cells = NO_CELLS;

  // What was declared before there was a realm to tell.
  private @Nullable LocalScope lexical;
  private @Nullable FirstDeclarations first;

  /** Whether {@code eval} has added a variable to a call's scope. */
  private boolean grown;

  @SuppressWarnings("ReferenceEquality") // Any other empty map may yet be filled.
  TopScope(TextCompiler compiler, Map<String, ?> variables) {

    this.compiler = compiler;
    this.variables = variables;
    this.hasVariables = variables != Map.<String, Object>of();
  }

  /** A prelude is given no variables, and the cells are found again as they are needed. */
  @Override
  public TopScope copy(Copier copier) {
    TopScope copy = new TopScope(compiler, Map.of());
    copy.globals = copier.ofNullable(globals);
    copy.grown = grown;
    return copy;
  }

  Globals globals(Operations ops) {
    if (globals == null) {
      return join(Globals.of(ops.realm(), compiler));
    }
    return globals;
  }

  Globals join(Globals known) {
    globals = known;
    BoundGlobals host = known.bound();
    bound = host == null ? null : new BoundVariables(host);
    hasVariables |= bound != null;
    return known;
  }

  /** Joins the realm that has just been made, for a script that began without one. */
  @Override
  public void accept(Operations ops) {
    Realm made = ops.realm();
    globals = Globals.of(made, compiler);
    globals.running = this;
    if (lexical != null) {
      globals.declareLexically(lexical);
    }
    FirstDeclarations declarations = first;
    PropertyCell[] declared = cells;
    if (declarations != null) {
      ((StandardRealm) made).startGlobalWith(global -> declarations.addTo(global, declared));
    }
  }

  /** Takes the cells of a script's {@code var}s and functions, before there is a realm. */
  void declareFirst(FirstDeclarations declarations, PropertyCell[] declared) {
    first = declarations;
    cells = declared;
  }

  public JsObject globalObject(Operations ops) {
    return globals(ops).realm.globalObject();
  }

  /** The arrays that tagged templates have made in this realm, by the place of each. */
  /** One for other code in the same evaluation, which numbers its globals in its own way. */
  TopScope sibling(Operations ops) {
    TopScope other = new TopScope(compiler, variables);
    other.join(globals(ops));
    return other;
  }

  /** The outermost scope for a module that Java runs. */
  public static TopScope forModule(TextCompiler compiler) {
    return new TopScope(compiler, Map.of());
  }

  public TextCompiler compiler() {
    return compiler;
  }

  /** The modules that the realm has loaded. */
  public Loader modules(Operations ops) {
    return globals(ops).modules();
  }

  /** The name as a variable of the global object, whether or not that has it. */
  public Reference globalProperty(Operations ops, JsString name, boolean strict) {
    return Reference.variable(globals(ops).properties(), name, strict);
  }

  public Map<Object, JsObject> templates(Operations ops) {
    return globals(ops).templates();
  }

  /** The cell that has been found for the global with this number; else a detached one. */
  public PropertyCell cell(int number) {
    return number >= 0 && number < cells.length ? cells[number] : PropertyCell.NONE;
  }

  /** The cell of a global variable, which is kept unless its number is -1; else a detached one. */
  public PropertyCell findCell(Operations ops, int number, JsString name) {
    PropertyCell cell = cell(number);
    if (cell.isAttached()) {
      return cell;
    }
    cell = isLexical(ops, name) ? null : globals(ops).cellOf(name);
    if (cell == null || number < 0) {
      return cell != null ? cell : PropertyCell.NONE;
    }
    int known = cells.length;
    if (number >= known) {
      cells = Arrays.copyOf(cells, Math.max(number + 1, 2 * known));
      Arrays.fill(cells, known, cells.length, PropertyCell.NONE);
    }
    cells[number] = cell;
    return cell;
  }

  /** Whether a {@code let} or {@code const} hides the global property of this name. */
  public boolean isLexical(Operations ops, JsString name) {
    return globals(ops).lexicalScopeOf(name) != null;
  }

  /**
   * Whether a variable of the caller's may hide a global. One that this script {@code declared} has
   * taken over from its own run's variable.
   */
  public boolean mayHide(boolean declared) {
    TopScope running = globals == null ? null : globals.running;
    return (running == null || running == this) ? !declared && hasVariables : running.hasVariables;
  }

  /** Whether the variables in force are this run's, and the script has changed none. */
  public boolean showsGivenVariables() {
    return hasVariables && changes == null && laterRun() == null;
  }

  /** What the caller has given for the global with this number, unconverted; null if nothing. */
  public @Nullable Object givenVariable(int number, JsString name) {
    return bound == null
        ? RawReads.variable(variables, name.value())
        : bound.find(Objects.requireNonNull(globals), number, name);
  }

  /** As {@link #mayHide}, for a global that has a cell. A host's variable is in that very cell. */
  public boolean mayHideCell(boolean declared) {
    return mayHide(declared) && bound == null;
  }

  void noteGrowth() {
    grown = true;
  }

  /** Whether {@code eval} has declared a variable in any call of this script's functions. */
  public boolean hasGrown() {
    return grown;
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

  /** The value of a name that is none of the caller's variables; null if nothing declares it. */
  public @Nullable JsValue readGlobal(Operations ops, JsString name, boolean strict) {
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

  public boolean hasVariable(JsString name) {
    TopScope later = laterRun();
    if (later != null) {
      return later.hasVariable(name);
    }
    return (changes != null && changes.containsKey(name))
        ? changes.get(name) != null
        : hasVariables && JavaData.hasVariable(variables, name.value());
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
    Object given = hasVariables ? givenVariable(-1, name) : null;
    return given == null ? null : valueOf(ops, given, name);
  }

  /** The value for what the caller's variables hold under this name. */
  public static JsValue valueOf(Operations ops, Object given, JsString name) {
    JsValue value = RawReads.valueOfVariable(ops, given, name.value());
    if ((value.isSymbol() || value.isBigInt()) && !ops.edition().supports(value.type())) {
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
