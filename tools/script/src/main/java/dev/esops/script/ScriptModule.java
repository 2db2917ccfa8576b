package dev.esops.script;

import dev.esops.Edition;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.common.algorithm.Perform;
import dev.esops.internal.jobs.Jobs;
import dev.esops.script.eval.TopScope;
import dev.esops.script.modules.ModuleCode;
import dev.esops.script.modules.ModuleRecord;
import dev.esops.script.translation.Programs;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A compiled module, whose exports Java can use. It is immutable, and any number of threads may
 * share it. What it imports is found by the {@linkplain Settings#withModules resolver} of its
 * edition.
 */
public final class ScriptModule {
  private final Edition edition;
  private final String name;
  private final ModuleCode code;
  private final RuntimeCompiler compiler;

  private ScriptModule(Edition edition, String name, ModuleCode code) {
    this.edition = edition;
    this.name = name;
    this.compiler = new RuntimeCompiler(name);
    this.code = code;
  }

  /**
   * Compiles {@code source} as a module. Its imports are resolved from {@code name}, when it is
   * loaded.
   *
   * @throws SyntaxException if it is not valid in the edition
   */
  public static ScriptModule compile(Edition edition, String source, String name) {
    Objects.requireNonNull(name, "name");
    return Script.compiling(
        edition, () -> new ScriptModule(edition, name, Programs.module(edition, source, name)));
  }

  /** Its name in errors and imports. */
  public String name() {
    return name;
  }

  /**
   * Runs the module in the realm of {@code ops}, and gives the object of its exports. If the realm
   * has loaded a module of this name already, that one is used. Any {@code await} at the top level
   * is waited for.
   */
  public JsObject load(Operations ops) {
    Script.requireEdition(edition, ops);
    return ops.observe(
        run -> {
          TopScope top = TopScope.forModule(compiler);
          ModuleRecord module = top.modules(run).load(run, top, code, name);
          Jobs.settle(run, Jobs.guard(run, () -> module.evaluate(run)));
          return module.namespace(run);
        });
  }

  /** Loads it in a new realm, and gives an export as {@link Script#evaluate} gives a result. */
  public @Nullable Object get(String export) {
    return use(export, (ops, value) -> value);
  }

  /**
   * Loads the module in a new realm, calls an export with Java values, and gives the result as a
   * Java value.
   */
  public @Nullable Object call(String export, @Nullable Object... arguments) {
    return use(
        export,
        (ops, function) ->
            Perform.call(
                ops,
                function,
                JsValue.UNDEFINED,
                Stream.of(arguments).map(ops::fromJava).toArray(JsValue[]::new)));
  }

  @Override
  public String toString() {
    return name;
  }

  private @Nullable Object use(String export, BiFunction<Operations, JsValue, JsValue> use) {
    return edition.<@Nullable Object>observe(
        ops -> {
          JsObject exports = load(ops);
          if (!exports.hasProperty(ops, JsValue.of(export))) {
            throw new IllegalArgumentException(
                name + " has no export named " + export + ", only " + exports);
          }
          return ops.toJava(
              Jobs.settle(ops, Jobs.guard(ops, () -> use.apply(ops, exports.get(ops, export)))));
        });
  }
}
