package dev.esops.script.eval;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Feature;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compiled script, or the compiled argument of {@code eval}. */
public final class Program {
  private final List<Statement> statements;
  private final Layout layout;
  private final Hoisted hoisted;

  /** The whole program, if it is one expression that has no way to reach {@code eval}. */
  private final @Nullable Expr plain;

  public Program(List<Statement> statements, Layout layout, Hoisted hoisted, @Nullable Expr plain) {
    this.statements = statements;
    this.layout = layout;
    this.hoisted = hoisted;
    this.plain = plain;
  }

  /** Runs this as a script, in the realm of {@code ops}. */
  public JsValue run(Operations ops, TextCompiler compiler, Map<String, ?> variables) {
    TopScope top = new TopScope(ops, compiler, variables);
    return plain != null ? plain.value(ops, top) : runInRealm(ops, top);
  }

  /** The script's one expression, if it has nothing else and neither calls nor assigns. */
  public @Nullable Expr plainExpression() {
    return plain;
  }

  private JsValue runInRealm(Operations ops, TopScope top) {
    Globals globals = top.globals(ops);
    for (JsString name : layout.names) {
      if (!globals.canDeclareLexically(ops, name)) {
        throw Names.redeclared(ops, name);
      }
    }
    hoisted.check(ops, top);
    top.declareLexically(ops, layout);
    hoisted.declare(ops, top, false);
    TopScope interrupted = globals.running;
    globals.running = top;
    try {
      return execute(ops, top);
    } finally {
      globals.running = interrupted;
    }
  }

  JsValue runAsEval(Operations ops, Scope caller) {
    Scope scope = layout.enter(ops, caller);
    if (!hoisted.isEmpty()) {
      hoisted.check(ops, caller);
      hoisted.declare(ops, scope, true);
    }
    return execute(ops, scope);
  }

  private JsValue execute(Operations ops, Scope scope) {
    Completion completion = new Completion(ops.edition().supports(Feature.UNDEFINED_COMPLETIONS));
    Statement.executeAll(statements, ops, scope, completion);
    return completion.result();
  }
}
