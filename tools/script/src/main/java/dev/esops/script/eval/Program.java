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
  private final boolean declares;

  private @Nullable Node generated;
  private @Nullable FirstDeclarations firstDeclarations;

  public Program(Code code, Layout layout, Hoisted hoisted) {
    this.code = code;
    this.layout = layout;
    this.hoisted = hoisted;
    this.declares = !layout.isEmpty() || !hoisted.isEmpty();
  }

  /** Runs this as a script, in the realm of {@code ops}. Most rules never cause that to be made. */
  public JsValue run(Operations ops, TextCompiler compiler, Map<String, ?> variables) {
    TopScope top = new TopScope(ops, compiler, variables);
    if (!Internals.ACCESS.takesShortcuts(ops)
        || (declares && !firstDeclarations(ops).neverClash())
        || !Internals.ACCESS.awaitRealm(ops, top)) {
      return runInRealm(ops, top);
    }
    return fastBody().value(ops, declares ? firstDeclarations(ops).declare(ops, top) : top);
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
    Globals globals = top.globals();
    Scope scope = layout.enter(ops, top);
    if (declares) {
      declare(ops, scope);
    }
    TopScope interrupted = globals.running;
    globals.running = top;
    try {
      return (Internals.ACCESS.takesShortcuts(ops) ? fastBody() : code.choose(ops))
          .value(ops, scope);
    } finally {
      globals.running = interrupted;
    }
  }

  private void declare(Operations ops, Scope scope) {
    for (JsString name : layout.names) {
      if (!scope.top.globals().canDeclareLexically(ops, name)) {
        throw Names.redeclared(ops, name);
      }
    }
    hoisted.check(ops, scope.top);
    scope.top.declareLexically(scope);
    hoisted.declare(ops, scope, false);
    scope.top.findCells(ops, hoisted.variables());
  }

  private Node fastBody() {
    Node body = generated;
    if (body != null) {
      return body;
    }
    CodeGenerator compiler = code.warmUp();
    if (compiler != null) {
      generated = compiler.program(code.fast());
    }
    return code.fast();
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
