package dev.esops.jsr223;

import static dev.esops.jsr223.Engines.assertFails;
import static dev.esops.jsr223.Engines.engine;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.Limit;
import dev.esops.Settings;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the Javadoc of {@code javax.script} promises. */
class ContractTest {
  private final ScriptEngine js = engine();
  private final Invocable calls = (Invocable) js;
  private final ScriptEngineFactory factory = js.getFactory();

  @Test
  void theEngineIsFoundByEachMeans() {
    for (String type :
        List.of(
            "text/javascript",
            "text/ecmascript",
            "application/javascript",
            "application/ecmascript")) {
      assertEquals("esops", Engines.MANAGER.getEngineByMimeType(type).getFactory().getEngineName());
    }
    assertEquals("esops", Engines.MANAGER.getEngineByExtension("js").getFactory().getEngineName());
    assertEquals(
        "es2015", Engines.MANAGER.getEngineByName("esops-es6").getFactory().getLanguageVersion());
    assertNull(Engines.MANAGER.getEngineByName("esops-es4"));
    assertEquals(1 + Edition.all().size(), Engines.MANAGER.getEngineFactories().size());
  }

  @Test
  void theFactoryWritesScripts() throws Exception {
    assertTrue(factory.getNames().contains(factory.getParameter(ScriptEngine.NAME)));
    assertNull(factory.getParameter("THREADING"));
    assertEquals(
        2,
        js.eval(
            factory.getProgram(
                "var a = 2 // two", "(a)", factory.getMethodCallSyntax("Math", "max", "1", "a"))));
  }

  @Test
  void nullIsRefused() throws Exception {
    Object object = js.eval("function f() { return arguments.length } ({})");
    List<Executable> nullPointers =
        List.of(
            () -> js.eval((String) null),
            () -> js.eval((Reader) null),
            () -> js.eval("1", (Bindings) null),
            () -> js.eval("1", (ScriptContext) null),
            () -> ((Compilable) js).compile((String) null),
            () -> ((Compilable) js).compile("1").eval((ScriptContext) null),
            () -> js.put(null, 1),
            () -> js.get(null),
            () -> calls.invokeFunction(null),
            () -> calls.invokeMethod(object, null),
            () -> factory.getParameter(null),
            () -> factory.getProgram("1", null),
            () -> factory.getMethodCallSyntax(null, "f"),
            () -> factory.getMethodCallSyntax("a", "f", (String) null));
    nullPointers.forEach(call -> assertThrows(NullPointerException.class, call));
    List<Executable> illegal =
        List.of(
            () -> js.put("", 1),
            () -> calls.invokeMethod(null, "f"),
            () -> calls.invokeMethod(new HashMap<>(), "f"),
            () -> calls.getInterface(null),
            () -> calls.getInterface(String.class),
            () -> calls.getInterface(null, Runnable.class),
            () -> calls.getInterface(object, null));
    illegal.forEach(call -> assertThrows(IllegalArgumentException.class, call));
    assertEquals(0, calls.invokeFunction("f", (Object[]) null));
    assertEquals(1, calls.invokeFunction("f", (Object) null));
    assertEquals(1, ((Compilable) js).compile("1").eval((Bindings) null));
  }

  interface Results {
    float ratio();

    char initial();

    short small();

    int[] counts();

    List<Double> prices();

    Map<String, Object> live();

    Supplier<String> later();

    default String escape() {
      return "default " + initial();
    }

    default String replaced() {
      return "default";
    }
  }

  @Test
  void anInterfaceHasAnyResultsAndItsDefaultMethods() throws Exception {
    js.eval(
        """
        var o = {}, ratio = () => 0.1, initial = () => 'a', small = () => 7, counts = () => [1, 2],
          prices = () => [1, 2.5], live = () => o, later = () => () => 'late', replaced = () => 'script'
        """);
    Results results = calls.getInterface(Results.class);
    assertEquals(0.1f, results.ratio());
    assertEquals(7, results.small());
    assertArrayEquals(new int[] {1, 2}, results.counts());
    assertEquals(List.of(1.0, 2.5), results.prices());
    assertSame(js.get("o"), results.live());
    assertEquals("late", results.later().get());
    assertEquals("default a script", results.escape() + " " + results.replaced());
    js.eval("counts = () => ['x']");
    assertTrue(
        assertThrows(JsException.class, results::counts)
            .getMessage()
            .contains("does not fit int[]"));
  }

  @Test
  @SuppressWarnings("unchecked")
  void anInterfaceNeedsOnlyItsOwnAbstractMethods() throws Exception {
    assertNull(calls.getInterface(Runnable.class));
    Comparator<Integer> order =
        calls.getInterface(js.eval("({compare: (a, b) => a - b})"), Comparator.class);
    assertEquals(-1, order.reversed().compare(2, 1));
    assertEquals(1, new HashSet<>(List.of(order, order)).size());
    js.eval("function call() { throw new Error('no') }");
    assertThrows(ScriptException.class, calls.getInterface(Callable.class)::call);
  }

  @Test
  void anErrorHasTheFileThatTheContextNames() {
    for (String file : List.of("a.js", "b.js")) {
      js.put(ScriptEngine.FILENAME, file);
      ScriptException failure = assertFails(js, "1;\n null.a", "TypeError");
      assertEquals(List.of(file, 2), List.of(failure.getFileName(), failure.getLineNumber()));
    }
  }

  @Test
  void textThatWasCompiledBeforeIsHeldToTheLimitsOfNow() throws Exception {
    js.eval("1 + 1 + 1");
    js.put("esops.settings", Settings.DEFAULT.withLimit(Limit.SOURCE_LENGTH, 3));
    assertFails(js, "1 + 1 + 1", "source-length");
  }

  @Test
  void theConsoleWritesToTheContextOfEachCall() throws Exception {
    js.eval(
        "function greet() { console.log('%s!', 'hi', {a: 1}); console.error('oh'); print(1, 2) }");
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    ScriptContext context = new SimpleScriptContext();
    context.setBindings(js.getBindings(ScriptContext.ENGINE_SCOPE), ScriptContext.ENGINE_SCOPE);
    context.setWriter(out);
    context.setErrorWriter(err);
    js.eval("greet()", context);
    assertEquals(List.of("hi! {a: 1}", "1 2"), out.toString().lines().toList());
    assertEquals("oh", err.toString().strip());
  }
}
