package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compiled script, or the compiled argument of {@code eval}. */
public final class Program {
  private final Code code;
  private final Layout layout;
  private final Hoisted hoisted;

  /** Whether it declares nothing and has no way to reach {@code eval}, and so may need no realm. */
  private final boolean plain;

  private @Nullable FirstDeclarations firstDeclarations;

  /** {@code acts} says that it calls or stores something. */
  public Program(Code code, Layout layout, Hoisted hoisted, boolean acts) {
    this.code = code;
    this.layout = layout;
    this.hoisted = hoisted;
    this.plain = !acts && layout.isEmpty() && hoisted.isEmpty();
  }

  /** Runs this as a script, in the realm of {@code ops}. */
  public JsValue run(Operations ops, TextCompiler compiler, Map<String, ?> variables) {
    TopScope top = new TopScope(compiler, variables);
    return plain ? code.choose(ops).value(ops, top) : runInRealm(ops, top);
  }

  JsValue runAsEval(Operations ops, Scope caller) {
    Scope scope = layout.enter(ops, caller);
    if (!hoisted.isEmpty()) {
      hoisted.check(ops, caller);
      hoisted.declare(ops, scope, true);
    }
    return code.choose(ops).value(ops, scope);
  }

  private JsValue runInRealm(Operations ops, TopScope top) {
    boolean first = !Internals.ACCESS.hasRealm(ops) && Internals.ACCESS.takesShortcuts(ops);
    Globals globals = top.globals(ops);
    Scope scope = layout.enter(ops, top);
    if (!layout.isEmpty() || !hoisted.isEmpty()) {
      declare(ops, scope, first);
    }
    TopScope interrupted = globals.running;
    globals.running = top;
    try {
      return code.choose(ops).value(ops, scope);
    } finally {
      globals.running = interrupted;
    }
  }

  private void declare(Operations ops, Scope scope, boolean first) {
    if (first && firstDeclarations(ops).declare(ops, scope)) {
      scope.top.declareLexically(ops, scope);
      return;
    }
    for (JsString name : layout.names) {
      if (!scope.top.globals(ops).canDeclareLexically(ops, name)) {
        throw Names.redeclared(ops, name);
      }
    }
    hoisted.check(ops, scope.top);
    scope.top.declareLexically(ops, scope);
    hoisted.declare(ops, scope, false);
    scope.top.findCells(ops, hoisted.variables());
  }

  private FirstDeclarations firstDeclarations(Operations ops) {
    FirstDeclarations known = firstDeclarations;
    if (known == null || !known.isFor(ops)) {
      known = new FirstDeclarations(ops, layout, hoisted);
      firstDeclarations = known;
    }
    return known;
  }
}
