package dev.esops.script.eval;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.spi.Environment;
import dev.esops.spi.Feature;
import dev.esops.spi.Realm;
import dev.esops.spi.SourceEvaluator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The global names of one realm, which outlast a script, and the realm's way to run source text.
 */
final class Globals implements SourceEvaluator {
  final JsObject object;
  final Realm realm;
  final TextCompiler compiler;

  /** The outermost scope of the script now running, for the code that it makes from text. */
  @Nullable TopScope running;

  private final ObjectEnvironment properties;
  private final Map<JsString, LocalScope> lexical = new HashMap<>();
  private final Set<JsString> varNames = new HashSet<>();

  private Globals(Realm realm, TextCompiler compiler) {
    this.realm = realm;
    this.object = realm.globalObject();
    this.compiler = compiler;
    this.properties = new ObjectEnvironment(object, false);
  }

  static Globals of(Realm realm, TextCompiler compiler) {
    if (realm.evaluator() instanceof Globals known) {
      return known;
    }
    Globals created = new Globals(realm, compiler);
    realm.useEvaluator(created);
    return created;
  }

  @Override
  public JsValue eval(Operations ops, String source) {
    return compiler.eval(ops, source, Surroundings.GLOBAL).runAsEval(ops, top(ops));
  }

  @Override
  public JsFunction createFunction(Operations ops, String parameters, String body) {
    FunctionCode code = compiler.function(ops, parameters, body);
    return code.instantiate(ops, top(ops), code.declaredName());
  }

  @Nullable Environment holderOf(Operations ops, JsString name) {
    LocalScope declared = lexical.get(name);
    if (declared != null) {
      return declared;
    }
    return properties.has(ops, name) ? properties : null;
  }

  @Nullable LocalScope lexicalScopeOf(JsString name) {
    return lexical.get(name);
  }

  boolean canDeclareLexically(Operations ops, JsString name) {
    PropertyDescriptor existing = object.getOwnProperty(name);
    if (existing == null) {
      return !lexical.containsKey(name);
    }
    return existing.isConfigurable()
        && !lexical.containsKey(name)
        && (!varNames.contains(name)
            || ops.edition().supports(Feature.REDECLARABLE_EVAL_VARIABLES));
  }

  void declareLexically(JsString name, LocalScope holder) {
    lexical.put(name, holder);
  }

  boolean canDeclare(Operations ops, JsString name, boolean function) {
    PropertyDescriptor existing = object.getOwnProperty(name);
    if (existing == null) {
      return object.isExtensible();
    }
    return !function
        || existing.isConfigurable()
        || (existing.isWritable() && existing.isEnumerable())
        || !ops.edition().supports(Feature.ENVIRONMENT_RECORDS);
  }

  void declareVariable(Operations ops, JsString name, boolean deletable) {
    // Until lexical declarations came, an inherited property also counted as a declaration.
    boolean exists =
        ops.edition().supports(Feature.LEXICAL_DECLARATIONS)
            ? object.getOwnProperty(name) != null
            : object.hasProperty(ops, name);
    if (!exists) {
      define(ops, name, JsValue.UNDEFINED, deletable);
    }
    varNames.add(name);
  }

  void declareFunction(Operations ops, JsString name, JsValue function, boolean deletable) {
    if (!define(ops, name, function, deletable)) {
      object.set(ops, name, function);
    }
    varNames.add(name);
  }

  private boolean define(Operations ops, JsString name, JsValue value, boolean deletable) {
    boolean configurable = deletable || !ops.edition().supports(Feature.PERMANENT_DECLARATIONS);
    return object.defineOwnProperty(
        ops, name, PropertyDescriptor.data(value).withConfigurable(configurable));
  }

  private TopScope top(Operations ops) {
    return running != null ? running : new TopScope(ops, compiler, Map.of());
  }
}
