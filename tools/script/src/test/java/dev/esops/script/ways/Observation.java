package dev.esops.script.ways;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.EsopsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.PropertyDescriptor;
import dev.esops.script.Script;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * All that one evaluation shows: what it logged, in order, and then how it ended.
 *
 * @param metLimit whether it was cut short, which the two ways may do at different points
 */
record Observation(List<String> events, boolean metLimit) {
  /** The sets of variables. They differ in types and shapes, to upset what a hot script assumes. */
  static final int VARIANTS = 4;

  static Observation of(Script script, Holding holding, int variant) {
    List<String> events = new ArrayList<>();
    Map<String, Object> variables = variables(holding, variant, events);
    boolean metLimit = false;
    try {
      events.add("ends with " + result(script, variables, variant));
    } catch (EsopsException failure) {
      events.add(
          "fails with " + failure.name() + ": " + failure.getMessage() + " at " + failure.frames());
      metLimit = failure instanceof LimitException;
    }
    variables.keySet().removeAll(Set.of("log", "count", "counts", "bump"));
    assertEquals(holding.members(data(variant)), variables, script::source);
    events.replaceAll(event -> event.replace(Way.SUFFIX, ""));
    return new Observation(
        events,
        metLimit || events.stream().anyMatch(event -> event.contains("Too much recursion")));
  }

  /** The work that one evaluation uses, however it ends. */
  static long work(Script script, Holding holding, int variant) {
    Operations ops = script.edition().begin();
    Outcome.of(() -> script.run(ops, variables(holding, variant, new ArrayList<>())));
    return ops.budget().work();
  }

  private static Map<String, Object> variables(Holding holding, int variant, List<String> events) {
    Map<String, Object> variables = holding.members(data(variant));
    variables.put(
        "log",
        JsFunction.of(
            "log",
            (ops, self, arguments) -> {
              events.add(describe(arguments.at(0)));
              return arguments.at(0);
            }));
    AtomicInteger count = new AtomicInteger();
    variables.put("count", count);
    variables.put("counts", Map.of("p", count));
    variables.put(
        "bump", JsFunction.of("bump", (ops, self, none) -> JsValue.of(count.incrementAndGet())));
    return variables;
  }

  /** Printing runs no script, but shortens an error's message. */
  private static String describe(JsValue value) {
    PropertyDescriptor message =
        value instanceof JsObject object ? object.getOwnProperty(JsValue.of("message")) : null;
    return message != null && message.value() instanceof JsString text
        ? value + " saying " + text.value()
        : value.toString();
  }

  /** Each of a script's entrances has a variant. */
  private static String result(Script script, Map<String, Object> variables, int variant) {
    if (variant == 1) {
      return script.run(script.edition(), variables).toString();
    }
    Object value = variant == 2 ? (Object) script.test(variables) : script.evaluate(variables);
    return value == null ? "null" : value + " as " + value.getClass().getSimpleName();
  }

  private static Map<String, Object> data(int variant) {
    return switch (variant) {
      case 0 ->
          map(
              "n",
              2,
              "s",
              "abc",
              "v",
              true,
              "m",
              map("p", 1, "q", map("p", "deep", "r", 2.5), "r", list(1, 2)),
              "list",
              list(3, 1, 2),
              "rows",
              list(map("p", 1, "q", "a"), map("p", 2, "q", "b")));
      case 1 ->
          map(
              "n",
              1.5,
              "s",
              "12",
              "v",
              null,
              "m",
              map("r", "x", "q", map(), "p", null, "0", 7),
              "list",
              list("b", null, 2.5, list(1)),
              "rows",
              list(map("q", 1, "p", "1"), map("r", 0), map("p", -0.0)));
      case 2 ->
          map(
              "n",
              0L,
              "s",
              "",
              "v",
              list(),
              "m",
              map("q", null, "length", 2, "toString", "data"),
              "list",
              list(),
              "rows",
              list(map("p", Integer.MAX_VALUE), null));
      default ->
          map(
              "n",
              "1",
              "s",
              " a,\u00e9,\ud83d\ude00 ",
              "v",
              Double.NaN,
              "m",
              map("p", map("p", map("p", 3)), "q", list(0), "r", false),
              "list",
              new ArrayList<>(List.of(Integer.MIN_VALUE, 4_000_000_000L, 0.1f, 'c')),
              "rows",
              List.of(Map.of("p", 5), Map.of("p", 4), Map.of("p", 6)));
    };
  }

  private static List<Object> list(Object... elements) {
    return new ArrayList<>(Arrays.asList(elements));
  }

  private static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
