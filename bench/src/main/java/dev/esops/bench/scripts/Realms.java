package dev.esops.bench.scripts;

import dev.esops.Edition;
import dev.esops.Operations;
import dev.esops.script.Prelude;
import dev.esops.script.Script;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;

/** The rule of {@link JavaxScript} through our own API, beside what a user of Nashorn would do. */
public final class Realms {
  private static final String CALL = "holds(" + String.join(", ", JavaxScript.NAMES) + ")";

  private Realms() {}

  /** In one realm, or one of Nashorn's globals, that all the evaluations share. */
  public static Engine.Prepared kept(String name) {
    if (name.equals("nashorn")) {
      return new JavaxScript(name).compiledWithKeptBindings();
    }
    Script rule = Script.compile(Edition.of(name), JavaxScript.RULE);
    Operations realm = rule.edition().withNewRealm();
    List<Map<String, Object>> inputs = inputs();
    return input -> realm.toJava(rule.run(realm, inputs.get(input)));
  }

  /**
   * As a helper that no evaluation can change for the next. Nashorn needs a new global for that.
   */
  public static Engine.Prepared withPrelude(String name) {
    List<Map<String, Object>> inputs = inputs();
    if (name.equals("nashorn")) {
      return inNewGlobals(new ScriptEngineManager().getEngineByName(name), inputs);
    }
    Prelude helpers = Prelude.of(Script.compile(Edition.of(name), JavaxScript.FUNCTION));
    Script rule = Script.compile(helpers.edition(), CALL);
    return input -> rule.evaluate(inputs.get(input));
  }

  private static Engine.Prepared inNewGlobals(
      ScriptEngine nashorn, List<Map<String, Object>> inputs) {
    CompiledScript both =
        unchecked(() -> ((Compilable) nashorn).compile(JavaxScript.FUNCTION + "\n" + CALL));
    return input -> {
      Bindings global = nashorn.createBindings();
      global.putAll(inputs.get(input));
      return unchecked(() -> both.eval(global));
    };
  }

  private static List<Map<String, Object>> inputs() {
    return new Task("rule", JavaxScript.RULE).inputs(JavaxScript.INPUTS);
  }

  private static <T> T unchecked(Callable<T> call) {
    try {
      return call.call();
    } catch (Exception failure) {
      throw new IllegalStateException(failure);
    }
  }
}
