package dev.esops.script.eval;

import dev.esops.ErrorType;
import dev.esops.EsopsException;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.SpiInternals;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compiled script, or the compiled argument of {@code eval}. */
public final class Program {
  private final Code code;
  private final Layout layout;
  private final Hoisted hoisted;
  private final List<JsString> privateNames;
  private final boolean declares;
  private @Nullable FirstDeclarations firstDeclarations;

  /** {@code privateNames} are those that the classes around a call of {@code eval} must declare. */
  public Program(Code code, Layout layout, Hoisted hoisted, List<JsString> privateNames) {
    this.privateNames = privateNames;
    this.code = code;
    this.layout = layout;
    this.hoisted = hoisted;
    this.declares = !layout.isEmpty() || !hoisted.isEmpty();
  }

  /** Runs this as a script, in the realm of {@code ops}. */
  public JsValue run(Operations ops, TextCompiler compiler, Map<String, ?> variables) {
    TopScope top = new TopScope(compiler, variables);
    if (!mayStartWithoutRealm(ops)) {
      return runInRealm(ops, top);
    }
    // Most rules never cause their realm to be made.
    Internals.ACCESS.awaitRealm(ops, top);
    return code.run(ops, declares ? firstDeclarations(ops).declare(ops, top) : top);
  }

  JsValue runAsEval(Operations ops, Scope caller) {
    for (JsString name : privateNames) {
      if (!caller.declaresPrivately(ops, name)) {
        throw ops.error(ErrorType.SYNTAX, Names.undeclaredPrivate(name));
      }
    }
    Scope scope = layout.enter(ops, caller);
    if (!hoisted.isEmpty()) {
      hoisted.check(ops, caller);
      hoisted.declare(ops, scope, true);
    }
    try {
      return code.run(ops, scope);
    } catch (EsopsException failure) {
      throw code.leaving(ops, failure);
    }
  }

  private boolean mayStartWithoutRealm(Operations ops) {
    return Internals.ACCESS.takesShortcuts(ops)
        && !Internals.ACCESS.hasRealmInView(ops)
        && (!declares || firstDeclarations(ops).neverClash());
  }

  private JsValue runInRealm(Operations ops, TopScope top) {
    Globals globals = top.globals(ops);
    Scope scope = layout.enter(ops, top);
    TopScope interrupted = globals.running;
    // Bound variables belong to the realm, and not to any run.
    TopScope shown = globals.bound() == null ? top : null;
    globals.running = shown;
    try {
      if (declares) {
        declare(ops, scope);
      }
      return code.run(ops, scope);
    } finally {
      // A realm that is this evaluation's alone goes on showing its variables to jobs and getters.
      globals.running =
          interrupted != null || SpiInternals.ACCESS.isKept(globals.realm) ? interrupted : shown;
    }
  }

  private void declare(Operations ops, Scope scope) {
    for (JsString name : layout.names) {
      if (!scope.top().globals(ops).canDeclareLexically(ops, name)) {
        throw Names.redeclared(ops, name);
      }
    }
    hoisted.check(ops, scope.top());
    scope.top().declareLexically(ops, scope);
    hoisted.declare(ops, scope, false);
  }

  private FirstDeclarations firstDeclarations(Operations ops) {
    FirstDeclarations known = firstDeclarations;
    if (known == null || !known.isFor(ops)) {
      known = new FirstDeclarations(ops.edition(), layout, hoisted);
      firstDeclarations = known;
    }
    return known;
  }
}
