package dev.esops.script;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.Explanation;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.UnsupportedException;
import dev.esops.internal.Trail;
import dev.esops.internal.jobs.Jobs;
import dev.esops.interop.UnreadableValue;
import dev.esops.script.eval.TopScope;
import dev.esops.script.expression.Name;
import dev.esops.script.stack.Activation;
import dev.esops.script.translation.Programs;
import dev.esops.syntax.ParseException;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A script, compiled for one edition. Immutable and thread-safe.
 *
 * <pre>{@code
 * Script rule = Script.compile(Edition.of("es2019"), "age >= 18 && tags == 'vip'");
 * rule.test(Map.of("age", "21", "tags", List.of("vip")));   // true
 * }</pre>
 *
 * <p>Variables are Java values, read by the rules in {@link Operations} as the script uses them.
 * They hide globals of the same name, but are not properties of the global object. A script may
 * assign to them, which never changes the map. Limits and adapters come from {@link
 * Edition#settings}.
 *
 * <p>An evaluation ends with a value, or with a {@link JsException} for what the script threw, an
 * {@link UnsupportedException} or a {@link LimitException}.
 */
public final class Script {
  private final Edition edition;
  private final String source;
  private final String name;
  private final Programs.Compiled compiled;
  private final RuntimeCompiler compiler;

  private Script(Edition edition, String source, String name, Programs.Compiled compiled) {
    this.name = name;
    this.compiler = new RuntimeCompiler(name);
    this.compiled = compiled;
    this.edition = edition;
    this.source = source;
  }

  /**
   * Compiles a script.
   *
   * @throws SyntaxException if the edition does not accept it
   * @throws LimitException if it is too long or too deeply nested
   */
  public static Script compile(Edition edition, String source) {
    return compile(edition, source, Programs.UNNAMED);
  }

  /** As {@link #compile(Edition, String)}, with a name for errors to give as their place. */
  public static Script compile(Edition edition, String source, String name) {
    Objects.requireNonNull(name, "name");
    return compiling(
        edition, () -> new Script(edition, source, name, Programs.script(edition, source, name)));
  }

  /**
   * Compiles text that was typed at a prompt. If it starts with a brace and can be read as one
   * expression, it is, even with a semicolon after it. Any other text is compiled as a script. So
   * <code>{} + []</code> adds an object to an array, where a script, and Chromium's console, see a
   * block and give 0.
   */
  public static Script compileConsole(Edition edition, String source) {
    ParseException asExpression;
    try {
      Programs.Compiled expression = Programs.bracedExpression(edition, source);
      return expression != null
          ? new Script(edition, source, Programs.UNNAMED, expression)
          : compile(edition, source);
    } catch (ParseException error) {
      asExpression = error;
    } catch (StackOverflowError overflow) {
      throw tooDeepForStack(edition);
    }
    try {
      return compile(edition, source);
    } catch (SyntaxException asScript) {
      // The reading that names a missing feature, or else got further, is the one that was meant.
      boolean explains = asExpression.missing().isPresent() && asScript.missing().isEmpty();
      throw explains || asExpression.offset() > asScript.offset()
          ? new SyntaxException(asExpression)
          : asScript;
    }
  }

  /**
   * A function that evaluates one constant expression under any edition, to pass to {@link
   * dev.esops.Folding#fold(Function)}. It throws {@link UnsupportedException} unless the expression
   * is constant by the rules of {@link Constants#of}, and {@link SyntaxException} if the edition
   * does not accept the text. Folding throws the latter only if no target accepts it.
   */
  public static Function<Operations, JsValue> constant(String source) {
    return new ConstantText(Objects.requireNonNull(source, "source"));
  }

  /** The edition that it was compiled for. */
  public Edition edition() {
    return edition;
  }

  /** The text that it was compiled from. */
  public String source() {
    return source;
  }

  /** The name that it was compiled with, or else {@code <script>}. */
  public String name() {
    return name;
  }

  /** Evaluates the script with no variables. */
  public @Nullable Object evaluate() {
    return evaluate(Map.of());
  }

  /**
   * Evaluates the script in a new realm, and gives its completion value as {@link
   * Operations#toJava} does.
   */
  public @Nullable Object evaluate(Map<String, ?> variables) {
    return this.<@Nullable Object>evaluateAnd(variables, Operations::toJava);
  }

  /**
   * Evaluates the script in a new realm, and gives its completion value as {@link
   * Operations#toJava(JsValue, Class)} does.
   *
   * @throws JsException a TypeError, if the value does not fit {@code type}
   */
  public <T> T evaluate(Map<String, ?> variables, Class<T> type) {
    return evaluateAnd(variables, (ops, value) -> ops.toJava(value, type));
  }

  /** As {@link #evaluate(Map, Class)}, for an array whose elements each fit {@code elementType}. */
  public <T> List<T> evaluateAsList(Map<String, ?> variables, Class<T> elementType) {
    return evaluateAnd(variables, (ops, value) -> ops.toList(value, elementType));
  }

  /**
   * Evaluates the script in a new realm, and gives its completion value as {@link
   * Operations#toJson} does: ready for any JSON library.
   */
  public @Nullable Object evaluateAsJson(Map<String, ?> variables) {
    return this.<@Nullable Object>evaluateAnd(variables, Operations::toJson);
  }

  /**
   * As {@link #evaluate(Map)}, but it holds no thread while it waits for one of Java's futures. It
   * runs on this thread until it first waits, and then in the common pool. Cancelling the future
   * stops the script.
   */
  public CompletableFuture<@Nullable Object> evaluateAsync(Map<String, ?> variables) {
    return evaluateAsync(variables, ForkJoinPool.commonPool());
  }

  /** As {@link #evaluateAsync(Map)}, but after each wait the script goes on in {@code executor}. */
  public CompletableFuture<@Nullable Object> evaluateAsync(
      Map<String, ?> variables, Executor executor) {
    return new AsyncEvaluation<@Nullable Object>(edition.begin(), Operations::toJava, executor)
        .start(ops -> execute(ops, variables));
  }

  /**
   * As {@link #evaluateAsync(Map, Executor)}, with the result converted as by {@link #evaluate(Map,
   * Class)}.
   */
  public <T> CompletableFuture<T> evaluateAsync(
      Map<String, ?> variables, Class<T> type, Executor executor) {
    return new AsyncEvaluation<T>(
            edition.begin(), (ops, value) -> ops.toJava(value, type), executor)
        .start(ops -> execute(ops, variables));
  }

  /** Evaluates the script in a new realm, and says whether its completion value is truthy. */
  public boolean test(Map<String, ?> variables) {
    return evaluateAnd(variables, Operations::toBoolean);
  }

  /** Evaluates the script in a new realm, and gives the outcome with the steps that led to it. */
  public Explanation<JsValue> explain(Map<String, ?> variables) {
    return edition.explain(ops -> Jobs.settle(ops, execute(ops, variables)));
  }

  /** Runs the script with no variables. */
  public JsValue run(Operations ops) {
    return run(ops, Map.of());
  }

  /**
   * Runs the script in the realm of {@code ops}, under its limits, and gives the completion value.
   * To let each script see what earlier ones declared, pass {@link Edition#withNewRealm}.
   *
   * @throws IllegalArgumentException if {@code ops} belong to another edition
   */
  public JsValue run(Operations ops, Map<String, ?> variables) {
    requireEdition(edition, ops);
    return ops.observe(
        run -> Jobs.finish(run, Activation.apart(run, () -> execute(run, variables))));
  }

  /**
   * As {@link #run(Operations)}, but for a promise it gives what that settles to, as {@link
   * #evaluate} does.
   */
  public JsValue runAndSettle(Operations ops) {
    requireEdition(edition, ops);
    return ops.observe(
        run -> Jobs.settle(run, Activation.apart(run, () -> execute(run, Map.of()))));
  }

  /**
   * The names that the script reads but does not declare, in source order, without the edition's
   * own globals or a prelude's. {@code escape} and {@code unescape} are everyday words too, so they
   * are listed unless the script only calls them. Text given to {@code eval} is not looked into.
   */
  public Set<String> variables() {
    Operations fresh = edition.withNewRealm();
    TopScope top = TopScope.forModule(compiler);
    Set<PropertyKey> builtIn = new HashSet<>(top.globalObject(fresh).ownKeys());
    Set<String> names = new LinkedHashSet<>();
    for (Name free : compiled.free()) {
      String name = free.identifier().value();
      boolean isData = !free.isCalled() && (name.equals("escape") || name.equals("unescape"));
      boolean isGlobal =
          builtIn.contains(free.identifier()) || top.isLexical(fresh, free.identifier());
      if (free.isRead() && (isData || !isGlobal)) {
        names.add(name);
      }
    }
    return Collections.unmodifiableSet(names);
  }

  /** The source text. */
  @Override
  public String toString() {
    return source;
  }

  /** Converting a result reads the caller's data and runs getters, so it fails as a script does. */
  private <T extends @Nullable Object> T evaluateAnd(
      Map<String, ?> variables, BiFunction<Operations, JsValue, T> conversion) {
    try {
      if (edition.settings().listener().isPresent()) {
        return edition.<T>observe(
            ops -> conversion.apply(ops, Jobs.settle(ops, execute(ops, variables))));
      }
      Operations ops = edition.begin();
      return conversion.apply(ops, Jobs.settle(ops, execute(ops, variables)));
    } catch (UnreadableValue unreadable) {
      throw unreadable.within(variables, source);
    } catch (StackOverflowError overflow) {
      throw tooDeepForStack(edition);
    }
  }

  private JsValue execute(Operations ops, Map<String, ?> variables) {
    try {
      return compiled.program().run(ops, compiler, variables);
    } catch (UnreadableValue unreadable) {
      throw ended(ops, unreadable.within(variables, source));
    } catch (RuntimeException failure) {
      throw ended(ops, failure);
    } catch (StackOverflowError overflow) {
      throw ended(ops, tooDeepForStack(ops));
    }
  }

  private RuntimeException ended(Operations ops, RuntimeException failure) {
    if (failure instanceof EsopsException own) {
      Trail.of(own).endFrame("", name, Trail.START);
    }
    Jobs.finishAfter(ops, failure);
    return failure;
  }

  static <T> T compiling(Edition edition, Supplier<T> compile) {
    try {
      return compile.get();
    } catch (ParseException error) {
      throw new SyntaxException(error);
    } catch (StackOverflowError overflow) {
      throw tooDeepForStack(edition);
    }
  }

  static void requireEdition(Edition edition, Operations ops) {
    if (!ops.edition().equals(edition)) {
      throw new IllegalArgumentException(
          "This script was compiled for " + edition + ", so it cannot run under " + ops.edition());
    }
  }

  /** The thread had less stack than the limit on nesting assumes. */
  private static LimitException tooDeepForStack(Operations ops) {
    return new LimitException(Limit.NESTING, ops.settings().maximum(Limit.NESTING));
  }
}
