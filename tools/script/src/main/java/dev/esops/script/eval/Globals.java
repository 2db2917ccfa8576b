package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.common.realm.BoundGlobals;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.PropertyCell;
import dev.esops.internal.Slots;
import dev.esops.internal.SourceEvaluator;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Trail;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.interop.JavaClasses;
import dev.esops.script.ir.Allowance;
import dev.esops.script.modules.Loader;
import dev.esops.script.stack.Callers;
import dev.esops.spi.Environment;
import dev.esops.spi.Feature;
import dev.esops.spi.Realm;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The global names of one realm, which outlast a script, and the realm's way to run source text.
 */
final class Globals implements SourceEvaluator, Copyable {
  final Realm realm;
  private final TextCompiler compiler;

  /** The outermost scope of the script now running, whose variables all code in the realm sees. */
  @Nullable TopScope running;

  // Most realms see one script, which declares little, so each of these waits until it is needed.
  private @Nullable ObjectEnvironment properties;
  private @Nullable LocalScope firstLexical;
  private Map<JsString, LocalScope> laterLexical = Map.of();
  private Set<JsString> varNames = Set.of();
  private Set<JsString> preludeVarNames = Set.of();
  private @Nullable Map<Object, JsObject> templates;
  private @Nullable Allowance allowance;
  private @Nullable Loader modules;

  private Globals(Realm realm, TextCompiler compiler) {
    this.realm = realm;
    this.compiler = compiler;
  }

  private Globals(Globals original, Copier copier) {
    this(copier.of(original.realm), original.compiler);
    this.preludeVarNames = original.varNames;
    this.laterLexical = new HashMap<>();
    copier.putAll(original.laterLexical, laterLexical);
    if (original.templates != null) {
      copier.putAll(original.templates, templates());
    }
    copier.later(
        () -> {
          firstLexical = copier.ofNullable(original.firstLexical);
          modules = copier.ofNullable(original.modules);
        });
  }

  @Override
  public Globals copy(Copier copier) {
    return new Globals(this, copier);
  }

  static Globals of(Realm realm, TextCompiler compiler) {
    if (SpiInternals.ACCESS.evaluator(realm) instanceof Globals known) {
      return known;
    }
    Globals created = new Globals(realm, compiler);
    SpiInternals.ACCESS.useEvaluator(realm, created);
    return created;
  }

  @Override
  public JsValue eval(Operations ops, String source) {
    return compile(ops, source, Surroundings.GLOBAL).runAsEval(ops, top());
  }

  @Override
  public JsFunction createFunction(
      Operations ops, String keywords, String parameters, String body) {
    FunctionCode code = compiler.function(ops, keywords, parameters, body, allowance());
    return code.instantiate(ops, top(), code.declaredName());
  }

  @Override
  public void addCallers(Operations ops, Trail trail, int most, JsValue from) {
    Callers.addTo(
        ops, trail, most, from instanceof ScriptFunction function ? function.code.code : null);
  }

  /** Compiles the argument of {@code eval}. */
  Program compile(Operations ops, String source, Surroundings surroundings) {
    return compiler.eval(ops, source, surroundings, allowance());
  }

  @Nullable Environment holderOf(Operations ops, JsString name) {
    LocalScope declared = lexicalScopeOf(name);
    if (declared != null) {
      return declared;
    }
    return properties().has(ops, name) || addOfJava(ops, name) ? properties() : null;
  }

  @Nullable BoundGlobals bound() {
    return realm instanceof StandardRealm standard ? standard.bound() : null;
  }

  /** The cell of a property of the global object; null if it cannot have one. */
  @Nullable PropertyCell cellOf(JsString name) {
    BoundGlobals bound = bound();
    return bound != null ? bound.cellOf(name) : Slots.cellOf(realm.globalObject(), name.value());
  }

  /** {@code Java} and the like depend on the settings, so each is added when it is first missed. */
  private boolean addOfJava(Operations ops, JsString name) {
    JsValue value = JavaClasses.global(ops, name.value());
    if (value != null) {
      Slots.put(realm.globalObject(), name.value(), value);
    }
    return value != null;
  }

  ObjectEnvironment properties() {
    if (properties == null) {
      properties = new ObjectEnvironment(realm.globalObject(), false);
    }
    return properties;
  }

  @Nullable LocalScope lexicalScopeOf(JsString name) {
    if (firstLexical == null) {
      return null;
    }
    return firstLexical.layout.slotOf(name) >= 0 ? firstLexical : laterLexical.get(name);
  }

  Loader modules() {
    if (modules == null) {
      modules = new Loader();
    }
    return modules;
  }

  Map<Object, JsObject> templates() {
    if (templates == null) {
      templates = new HashMap<>();
    }
    return templates;
  }

  boolean canDeclareLexically(Operations ops, JsString name) {
    PropertyDescriptor existing = realm.globalObject().getOwnProperty(name);
    if (existing == null) {
      return lexicalScopeOf(name) == null;
    }
    return existing.isConfigurable()
        && lexicalScopeOf(name) == null
        && (!(varNames.contains(name) || preludeVarNames.contains(name))
            || ops.edition().supports(Feature.REDECLARABLE_EVAL_VARIABLES));
  }

  void declareLexically(LocalScope holder) {
    if (realm instanceof StandardRealm standard) {
      for (JsString name : holder.layout.names) {
        standard.noteHidden(name);
      }
    }
    if (firstLexical == null) {
      firstLexical = holder;
      return;
    }
    laterLexical = laterLexical.isEmpty() ? new HashMap<>() : laterLexical;
    for (JsString name : holder.layout.names) {
      laterLexical.put(name, holder);
    }
  }

  boolean canDeclare(Operations ops, JsString name, boolean function) {
    PropertyDescriptor existing = realm.globalObject().getOwnProperty(name);
    if (existing == null) {
      return realm.globalObject().isExtensible();
    }
    return !function
        || existing.isConfigurable()
        || (existing.isWritable() && existing.isEnumerable())
        || !ops.edition().supports(Feature.CHECKED_GLOBAL_FUNCTIONS);
  }

  void declareVariable(Operations ops, JsString name, boolean deletable) {
    // Until lexical declarations came, an inherited property also counted as a declaration.
    boolean exists =
        ops.edition().supports(Feature.OWN_GLOBAL_VARIABLES)
            ? realm.globalObject().getOwnProperty(name) != null
            : realm.globalObject().hasProperty(ops, name);
    if (!exists) {
      define(ops, name, JsValue.UNDEFINED, deletable || !isPermanent(ops.edition(), false));
    }
    noteVariable(name);
  }

  void declareFunction(Operations ops, JsString name, JsValue function, boolean deletable) {
    if (!define(ops, name, function, deletable || !isPermanent(ops.edition(), true))) {
      realm.globalObject().set(ops, name, function);
    }
    noteVariable(name);
  }

  /** Whether a script's global function, or else its variable, cannot be deleted. */
  static boolean isPermanent(Edition edition, boolean function) {
    return edition.supports(Feature.PERMANENT_DECLARATIONS)
        || (!function && edition.supports(Feature.PERMANENT_VARIABLES));
  }

  private boolean define(Operations ops, JsString name, JsValue value, boolean configurable) {
    return realm
        .globalObject()
        .defineOwnProperty(
            ops, name, PropertyDescriptor.data(value).withConfigurable(configurable));
  }

  private Allowance allowance() {
    if (allowance == null) {
      allowance = Allowance.ofRealm();
    }
    return allowance;
  }

  private TopScope top() {
    if (running != null) {
      return running;
    }
    TopScope idle = new TopScope(compiler, Map.of());
    idle.join(this);
    return idle;
  }

  private void noteVariable(JsString name) {
    varNames = varNames.isEmpty() ? new HashSet<>() : varNames;
    varNames.add(name);
  }
}
