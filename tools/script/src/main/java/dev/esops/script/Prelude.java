package dev.esops.script;

import dev.esops.Edition;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.Settings;
import dev.esops.common.algorithm.Perform;
import dev.esops.internal.Internals;
import dev.esops.internal.jobs.Eventual;
import dev.esops.internal.prelude.Influence;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Scripts and modules that are loaded once, for every evaluation to use. Immutable and thread-safe.
 *
 * <pre>{@code
 * Prelude helpers = Prelude.of(Script.compile(Edition.newest(), "const twice = n => 2 * n"));
 * Script.compile(helpers.edition(), "twice(21)").evaluate();   // 42.0
 * }</pre>
 *
 * <p>Each evaluation behaves as if the prelude had just run in its own new realm, with its own time
 * zone, locale and clock. No change outlives the evaluation.
 */
public final class Prelude {
  private final PreludeRealms realms;
  private final Edition edition;

  private Prelude(Edition loading, PreludeRealms realms) {
    this.realms = realms;
    this.edition = loading.with(addTo(loading.settings()));
  }

  /**
   * Loads these scripts in order, under the edition and settings of the first.
   *
   * @see Builder#build
   */
  public static Prelude of(Script first, Script... others) {
    Builder builder = builder(first.edition()).script(first);
    for (Script other : others) {
      builder.script(other);
    }
    return builder.build();
  }

  /**
   * Starts a prelude that loads under the settings of {@code edition}, after any prelude that those
   * have.
   */
  public static Builder builder(Edition edition) {
    return new Builder(edition);
  }

  /** The edition that it was loaded under, with this prelude added to its settings. */
  public Edition edition() {
    return edition;
  }

  /**
   * A copy of the settings in which each new realm starts with this prelude, in place of any other.
   * Evaluating under them with another edition is an {@link IllegalArgumentException}.
   */
  public Settings addTo(Settings settings) {
    return Internals.ACCESS.withPrelude(settings, realms);
  }

  /**
   * Why each evaluation has to run it again, as when it calls {@code Math.random} as it loads;
   * empty if each starts from a copy, which is far cheaper.
   */
  public Optional<String> reasonToRerun() {
    return Optional.ofNullable(realms.reasonToRerun());
  }

  /** The parts of a prelude, in the order in which they run. */
  public static final class Builder {
    private final Edition edition;
    private final List<Consumer<Operations>> steps = new ArrayList<>();
    private final Set<Influence> ignored = EnumSet.noneOf(Influence.class);

    private Builder(Edition edition) {
      this.edition = edition;
      if (Internals.ACCESS.prelude(edition.settings()) instanceof PreludeRealms earlier) {
        steps.addAll(earlier.steps);
      }
    }

    /** Adds a script, whose declarations become globals. */
    public Builder script(Script script) {
      Objects.requireNonNull(script, "script");
      steps.add(ops -> run(ops, script));
      return this;
    }

    /** Adds a module, which evaluations can import by its name. */
    public Builder module(ScriptModule module) {
      steps.add(module::load);
      return this;
    }

    /**
     * Adds a module, and a read-only global that holds its exports as {@code import * as} would.
     */
    public Builder module(ScriptModule module, String global) {
      Objects.requireNonNull(module, "module");
      JsString name = JsValue.of(Objects.requireNonNull(global, "global"));
      steps.add(
          ops ->
              Perform.definePropertyOrThrow(
                  ops,
                  ops.realm().globalObject(),
                  name,
                  PropertyDescriptor.constant(module.load(ops))));
      return this;
    }

    /**
     * Loads the prelude once, even if it reads the clock as it loads. By default such a prelude is
     * loaded again whenever the clock shows another time, or with the system's clock another
     * second.
     */
    public Builder ignoringClock() {
      ignored.add(Influence.CLOCK);
      return this;
    }

    /**
     * Loads the prelude once, even if it calls {@code Math.random} as it loads, so that all
     * evaluations see the same numbers. By default such a prelude is run again for each evaluation.
     */
    public Builder sharingRandomNumbers() {
      ignored.add(Influence.RANDOM_NUMBER);
      return this;
    }

    /**
     * Loads the prelude. Each part's jobs and timers run before the next part does.
     *
     * @throws dev.esops.EsopsException if a part throws, leaves a rejection unhandled or passes a
     *     limit
     * @throws IllegalArgumentException if a part was compiled for another edition
     */
    public Prelude build() {
      return new Prelude(
          edition, new PreludeRealms(edition, List.copyOf(steps), Set.copyOf(ignored)));
    }

    private static void run(Operations ops, Script script) {
      JsValue result = script.run(ops);
      // A rejection of the result is left to the caller, and a prelude's result has none.
      boolean failed =
          result instanceof Eventual promise && promise.isRejected() && !promise.isHandled();
      var unused = ops.settle(failed ? result : JsValue.UNDEFINED);
    }
  }
}
