package dev.esops.jsr223;

import dev.esops.Edition;
import dev.esops.JsValue;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * What one call of the engine works with.
 *
 * @param engineScope the context's own, or the bindings that were given in its place
 * @param context has the other scopes, and the writers
 * @param edition with the settings in force
 */
record Scopes(Bindings engineScope, ScriptContext context, Edition edition) {
  private static final Object ABSENT = new Object();

  /** Whether a name is a variable, and not for the engine or its host alone. */
  static boolean isVariable(String name) {
    return !name.isEmpty() && !name.startsWith("esops.") && !name.startsWith("javax.script.");
  }

  /** The nearest attribute of this name that is not null. */
  static @Nullable Object attribute(Bindings engineScope, ScriptContext context, String name) {
    Object own =
        engineScope instanceof EngineBindings made ? made.values.get(name) : engineScope.get(name);
    if (own != null || context.getClass() != SimpleScriptContext.class) {
      return own != null ? own : inCustom(engineScope, context, name);
    }
    Bindings global = context.getBindings(ScriptContext.GLOBAL_SCOPE);
    return global == null ? null : global.get(name);
  }

  /** The nearest variable of this name: {@link JsValue#NULL} for null, and null for none. */
  @Nullable Object find(String name) {
    Object own = in(engineScope, name);
    if (own != null || context.getClass() != SimpleScriptContext.class) {
      return own != null ? own : inCustom(engineScope, context, name);
    }
    Bindings global = context.getBindings(ScriptContext.GLOBAL_SCOPE);
    return global == null ? null : in(global, name);
  }

  Set<String> names() {
    Set<String> names = new LinkedHashSet<>(engineScope.keySet());
    for (int scope : context.getScopes()) {
      Bindings other = scope == ScriptContext.ENGINE_SCOPE ? null : context.getBindings(scope);
      names.addAll(other == null ? Set.of() : other.keySet());
    }
    return names;
  }

  /** Bindings that compute a value need not say that they contain it, so it is asked for first. */
  private static @Nullable Object in(Bindings bindings, String name) {
    if (bindings instanceof EngineBindings made) {
      Object value = made.values.getOrDefault(name, ABSENT);
      return value == ABSENT ? null : value != null ? value : JsValue.NULL;
    }
    Object value = bindings.get(name);
    return value != null ? value : bindings.containsKey(name) ? JsValue.NULL : null;
  }

  /** A host's own kind of context may have more scopes, or attributes that are in none. */
  @SuppressWarnings("ReferenceEquality")
  private static @Nullable Object inCustom(
      Bindings engineScope, ScriptContext context, String name) {
    if (context.getBindings(ScriptContext.ENGINE_SCOPE) == engineScope) {
      Object value = context.getAttribute(name);
      return value != null ? value : context.getAttributesScope(name) != -1 ? JsValue.NULL : null;
    }
    Bindings global = context.getBindings(ScriptContext.GLOBAL_SCOPE);
    return global == null ? null : in(global, name);
  }
}
