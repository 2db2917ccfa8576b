package dev.esops.jsr223;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Limit;
import dev.esops.Settings;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import javax.script.Compilable;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.taskdefs.optional.Script;
import org.junit.jupiter.api.Test;
import org.springframework.scripting.support.StandardScriptEvaluator;
import org.springframework.scripting.support.StaticScriptSource;

class EngineTest {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine js = manager.getEngineByName("esops");

  @Test
  void eachEditionHasAnEngine() throws Exception {
    for (dev.esops.Edition edition : dev.esops.Edition.all()) {
      ScriptEngine engine = manager.getEngineByName("esops-" + edition.id());
      assertEquals(edition.id(), engine.getFactory().getLanguageVersion());
      engine.put("n", 1);
      engine.eval("var sum = n + +'0b11'; function next() { return ++n }");
      assertEquals(1 + edition.toNumber("0b11"), ((Number) engine.get("sum")).doubleValue());
      assertEquals(2, ((Invocable) engine).invokeFunction("next"));
      assertEquals(2, engine.get("n"));
    }
  }

  @Test
  void aDialectHasAnEngine() throws Exception {
    assertEquals(true, manager.getEngineByName("esops-lenient").eval("!'no'"));
  }

  @Test
  void bindingsGoBothWays() throws Exception {
    manager.put("n", 1);
    js.eval("var list = [n]; n++");
    js.eval("list.push(n)");
    assertEquals("[1, 2] 1", js.get("list") + " " + manager.get("n"));
    js.put("list", "new");
    assertEquals("new", ((Compilable) js).compile("list").eval());
    assertEquals("undefined", js.eval("typeof list", js.createBindings()));
  }

  @Test
  void functionsAreInvoked() throws Exception {
    Object counter =
        js.eval("function applyAsInt(a, b) { return a + b } ({n: 1, next() { return ++this.n }})");
    Invocable calls = (Invocable) js;
    assertEquals(3, calls.getInterface(IntBinaryOperator.class).applyAsInt(1, 2));
    assertEquals(2, calls.invokeMethod(counter, "next"));
    assertThrows(NoSuchMethodException.class, () -> calls.invokeFunction("absent"));
  }

  public interface Pricing {
    BigDecimal price();

    Integer count();

    DayOfWeek day();
  }

  @Test
  void anInterfaceGetsTheTypesThatItDeclares() throws Exception {
    js.eval("var price = () => 0.1, count = () => 3, day = () => 'MONDAY'");
    Pricing pricing = ((Invocable) js).getInterface(Pricing.class);
    assertEquals(new BigDecimal("0.1"), pricing.price());
    assertEquals(3, pricing.count());
    assertEquals(DayOfWeek.MONDAY, pricing.day());
  }

  @Test
  void printsAndFailsWithAPlace() throws Exception {
    StringWriter out = new StringWriter();
    js.getContext().setWriter(out);
    js.eval(js.getFactory().getOutputStatement("a\"b"));
    assertEquals("a\"b", out.toString().strip());
    assertEquals(2, assertThrows(ScriptException.class, () -> js.eval("1;\n)")).getLineNumber());
    assertEquals(
        2, assertThrows(ScriptException.class, () -> js.eval("1;\nnull.a")).getLineNumber());
    js.put("esops.settings", Settings.DEFAULT.withLimit(Limit.WORK, 1000));
    assertThrows(ScriptException.class, () -> js.eval("for (let i = 0; i < 1e4; i++);"));
  }

  @Test
  void springEvaluates() {
    StandardScriptEvaluator spring = new StandardScriptEvaluator();
    spring.setLanguage("esops");
    assertEquals(6, spring.evaluate(new StaticScriptSource("var b = a * 2; b"), Map.of("a", 3)));
  }

  @Test
  void antRunsAScriptTask() {
    Project project = new Project();
    project.addReference("esopsUnreadable", new Object());
    project.setProperty("who", "ant");
    Script task = new Script();
    task.setProject(project);
    task.setLanguage("esops");
    task.addText("throw new Error('from ' + who)");
    assertTrue(
        assertThrows(org.apache.tools.ant.BuildException.class, task::execute)
            .getMessage()
            .contains("from ant"));
  }

  @Test
  void jrunscriptRuns() throws Exception {
    Path command = Path.of(System.getProperty("java.home"), "bin", "jrunscript");
    Process process =
        new ProcessBuilder(
                command.toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "-l",
                "esops",
                "-e",
                "print(6 * 7, arguments[0])",
                "x")
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertTrue(output.strip().endsWith("42 x"), output);
  }
}
