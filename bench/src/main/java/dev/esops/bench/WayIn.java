package dev.esops.bench;

import dev.esops.bench.scripts.Engine;
import dev.esops.bench.scripts.JavaxScript;
import dev.esops.bench.scripts.Realms;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;

/** The ways for a host to have a script run. Each is timed beside the same call of Nashorn. */
enum WayIn {
  EVAL_TEXT(name -> new JavaxScript(name).evalText()),
  COMPILED_KEPT_BINDINGS(name -> new JavaxScript(name).compiledWithKeptBindings()),
  COMPILED_FRESH_BINDINGS(name -> new JavaxScript(name).compiledWithFreshBindings()),
  INVOKE_FUNCTION(name -> new JavaxScript(name).invokeFunction()),
  GET_INTERFACE(name -> new JavaxScript(name).getInterface()),
  KEPT_REALM(Realms::kept),
  PRELUDE(Realms::withPrelude);

  /** How many different inputs each is given. */
  static final int INPUTS = JavaxScript.INPUTS;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas capture nothing.
  private final Function<String, Engine.Prepared> preparation;

  WayIn(Function<String, Engine.Prepared> preparation) {
    this.preparation = preparation;
  }

  static WayIn named(String title) {
    return Arrays.stream(values()).filter(way -> way.title().equals(title)).findAny().orElseThrow();
  }

  String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** For {@code nashorn}, or the edition with that id. */
  Engine.Prepared prepare(String engine) {
    return preparation.apply(engine);
  }
}
