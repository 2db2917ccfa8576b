package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.ErrorType;
import dev.esops.EsopsException;
import dev.esops.JsBoolean;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.Trail;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compiled script, or the compiled argument of {@code eval}. */
public final class Program {
  private final Code code;
  private final Layout layout;
  private final Hoisted hoisted;
  private final List<JsString> privateNames;
  private final boolean declares;
  private final boolean hasFunctions;

  // Each is generated at most once, when the script is hot and is run in that way.
  private @Nullable Node generated;
  private @Nullable WholeRun whole;
  private boolean triedWhole;

  private @Nullable FirstDeclarations firstDeclarations;

  /**
   * {@code privateNames} are those that the classes around a call of {@code eval} must declare.
   * {@code hasFunctions} if any is written in it, at any depth.
   */
  public Program(
      Code code,
      Layout layout,
      Hoisted hoisted,
      List<JsString> privateNames,
      boolean hasFunctions) {
    this.hasFunctions = hasFunctions;
    this.privateNames = privateNames;
    this.code = code;
    this.layout = layout;
    this.hoisted = hoisted;
    this.declares = !layout.isEmpty() || !hoisted.isEmpty();
  }

  /** Runs this as a script in a new realm, and gives its value for Java, or as a test its truth. */
  public @Nullable Object evaluate(
      Edition edition, TextCompiler compiler, Map<String, ?> variables, boolean asTest) {
    WholeRun known = whole;
    if (known != null) {
      return known.evaluate(edition, compiler, variables, asTest);
    }
    Operations ops = edition.begin();
    if (triedWhole || !mayStartWithoutRealm(ops)) {
      return finish(ops, run(ops, compiler, variables), asTest);
    }
    CodeGenerator generator = code.warmUp();
    if (generator != null) {
      triedWhole = true;
      whole =
          generator.wholeRun(code.fast(), declares ? firstDeclarations(ops) : null, hasFunctions);
    }
    return finish(ops, code.fast().value(ops, start(ops, compiler, variables)), asTest);
  }

  /** Runs this as a script, in the realm of {@code ops}. */
  public JsValue run(Operations ops, TextCompiler compiler, Map<String, ?> variables) {
    return mayStartWithoutRealm(ops)
        ? fastBody().value(ops, start(ops, compiler, variables))
        : runInRealm(ops, new TopScope(compiler, variables));
  }

  /** The outermost scope of a {@link WholeRun}, for {@link #begin}. */
  public static TopScope newTop(TextCompiler compiler, Map<String, ?> variables) {
    return new TopScope(compiler, variables);
  }

  public static Operations begin(Operations edition, TopScope top) {
    return Internals.ACCESS.start(edition, top);
  }

  public static @Nullable Object finish(Operations ops, JsValue result, boolean asTest) {
    if (result instanceof JsBoolean truth && Internals.ACCESS.takesShortcuts(ops)) {
      return truth.value();
    }
    return asTest ? (Object) ops.toBoolean(result) : ops.toJava(result);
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
      return code.choose(ops).value(ops, scope);
    } catch (EsopsException failure) {
      Trail.of(failure).endFrame("", code.script, Trail.START);
      throw failure;
    }
  }

  /** The scope to run in. Most rules never cause their realm to be made. */
  private Scope start(Operations ops, TextCompiler compiler, Map<String, ?> variables) {
    TopScope top = newTop(compiler, variables);
    Internals.ACCESS.awaitRealm(ops, top);
    return declares ? firstDeclarations(ops).declare(ops, top) : top;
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
    globals.running = top;
    try {
      if (declares) {
        declare(ops, scope);
      }
      return (Internals.ACCESS.takesShortcuts(ops) ? fastBody() : code.choose(ops))
          .value(ops, scope);
    } finally {
      globals.running = interrupted;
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
    scope.top().findCells(ops, hoisted.variables());
  }

  private Node fastBody() {
    Node body = generated;
    if (body != null) {
      return body;
    }
    CodeGenerator generator = code.warmUp();
    if (generator != null) {
      generated = Objects.requireNonNullElse(generator.program(code.fast()), code.fast());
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
