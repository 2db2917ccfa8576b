package dev.esops.bench.scripts;

import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/**
 * One rule on Java's maps, by each call of {@code javax.script}. Both engines get the same code.
 */
public final class JavaxScript {
  public static final int INPUTS = 256;

  static final String RULE =
      "(plan === 'pro' || plan === 'team') && seats >= 5 && customer.address.country === 'NL'"
          + " || spend / seats > 120";
  static final List<String> NAMES = List.of("plan", "seats", "customer", "spend");
  static final String FUNCTION =
      "function holds(" + String.join(", ", NAMES) + ") { return " + RULE + " }";

  /** The rule as a host declares it. */
  public interface Rule {
    boolean holds(String plan, int seats, Object customer, double spend);
  }

  private interface Call {
    @Nullable Object with(Object[] values) throws ScriptException, NoSuchMethodException;
  }

  private final ScriptEngine engine;
  private final Object[][] inputs = new Object[INPUTS][];

  /** For {@code nashorn}, or the edition with that id. */
  public JavaxScript(String name) {
    engine =
        new ScriptEngineManager().getEngineByName(name.equals("nashorn") ? name : "esops-" + name);
    List<Map<String, Object>> variables = new Task("rule", RULE).inputs(INPUTS);
    for (int i = 0; i < INPUTS; i++) {
      inputs[i] = NAMES.stream().map(variables.get(i)::get).toArray();
    }
  }

  public Engine.Prepared evalText() {
    Bindings kept = engine.createBindings();
    return timed(values -> engine.eval(RULE, filled(kept, values)));
  }

  public Engine.Prepared compiledWithKeptBindings() {
    CompiledScript script = compile(RULE);
    Bindings kept = engine.getBindings(ScriptContext.ENGINE_SCOPE);
    return timed(
        values -> {
          filled(kept, values);
          return script.eval();
        });
  }

  public Engine.Prepared compiledWithFreshBindings() {
    CompiledScript script = compile(RULE);
    return timed(values -> script.eval(filled(new SimpleBindings(), values)));
  }

  public Engine.Prepared invokeFunction() {
    Invocable calls = withFunction();
    return timed(values -> calls.invokeFunction("holds", values));
  }

  public Engine.Prepared getInterface() {
    Rule rule = withFunction().getInterface(Rule.class);
    return timed(
        values -> rule.holds((String) values[0], (int) values[1], values[2], (double) values[3]));
  }

  private static Bindings filled(Bindings bindings, Object[] values) {
    for (int i = 0; i < values.length; i++) {
      bindings.put(NAMES.get(i), values[i]);
    }
    return bindings;
  }

  private Engine.Prepared timed(Call call) {
    return input -> {
      try {
        return call.with(inputs[input]);
      } catch (ScriptException | NoSuchMethodException failure) {
        throw new IllegalStateException(failure);
      }
    };
  }

  private Invocable withFunction() {
    timed(values -> engine.eval(FUNCTION)).evaluate(0);
    return (Invocable) engine;
  }

  private CompiledScript compile(String source) {
    try {
      return ((Compilable) engine).compile(source);
    } catch (ScriptException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
