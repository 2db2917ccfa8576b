package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.ScriptFrame;
import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.script.Script;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ErrorsTest {
  private static final Edition EDITION = Edition.of("es2025");
  private static final String CATCHING = "try { f() } catch (e) { e.name + ': ' + e.message }";

  @Test
  void theLoggedFormsHaveTheFramesAndTheMessageDoesNot() {
    EsopsException failure =
        failureOf(Settings.DEFAULT, "function f() {\r\n throw Error('no') }\u2028f()");
    assertEquals("no", failure.getMessage());
    assertEquals(
        "Error: no",
        Outcome.of(
                () -> {
                  throw failure;
                })
            .toString());
    assertEquals("Error: no\n\tat f (rule.js:2:2)\n\tat rule.js:3:1", failure.toString());
    StringWriter printed = new StringWriter();
    failure.printStackTrace(new PrintWriter(printed));
    assertEquals(failure.toString(), printed.toString().strip());
    assertEquals("script.f(rule.js:2:2)", failure.getStackTrace()[0].toString());
  }

  @Test
  void namesStayOnTheirLine() {
    Script script = Script.compile(EDITION, "({'a\\nb'() { z }})['a\\nb']()", "x\n\u001B");
    assertEquals(
        "a\\nb (x\\n\\u001B:1:14)",
        assertThrows(JsException.class, script::evaluate).frames().get(0).toString());
  }

  @Test
  void aFunctionIsInTheScriptThatDefinedIt() {
    Operations ops = EDITION.withNewRealm();
    Script.compile(EDITION, "function f() { z }", "library.js").run(ops);
    Script rule = Script.compile(EDITION, "\nf()");
    assertEquals(
        List.of(new ScriptFrame("f", "library.js", 1, 16), new ScriptFrame("", "<script>", 2, 1)),
        assertThrows(JsException.class, () -> rule.run(ops)).frames());
  }

  @Test
  void runawayRecursionKeepsOnlyTheInnermostFrames() {
    List<ScriptFrame> frames =
        failureOf(Settings.DEFAULT.withLimit(Limit.CALL_DEPTH, 100), "function f() { f() } f()")
            .frames();
    assertEquals(32, frames.size());
    assertEquals(new ScriptFrame("f", "rule.js", 1, 16), frames.get(31));
  }

  @Test
  void aLimitHasFrames() {
    EsopsException failure =
        failureOf(
            Settings.DEFAULT.withLimit(Limit.WORK, 1000), "function f() {\n for (;;); }\nf()");
    assertEquals("[f (rule.js:2:2), rule.js:3:1]", failure.frames().toString());
  }

  @Test
  void aDeadlineEndsALoopAndCannotBeCaught() {
    Settings settings = Settings.DEFAULT.withDeadline(Duration.ofNanos(1));
    LimitException late = (LimitException) failureOf(settings, "try { for (;;); } catch (e) {}");
    assertEquals("the deadline (PT0.000000001S) was passed", late.getMessage());
    assertEquals(Optional.empty(), late.limit());
  }

  @Test
  void aDeadlineIsCheckedWhenAJavaFunctionReturns() {
    JsFunction slow =
        JsFunction.of(
            "f",
            (ops, self, arguments) -> {
              long start = System.nanoTime();
              while (System.nanoTime() - start < 2) {
                Thread.onSpinWait();
              }
              return 1;
            });
    Script script =
        Script.compile(EDITION.with(Settings.DEFAULT.withDeadline(Duration.ofNanos(1))), "f()");
    assertThrows(LimitException.class, () -> script.evaluate(Map.of("f", slow)));
  }

  @Test
  void aDeadlineMayBeAnyPositiveDuration() {
    Settings settings = Settings.DEFAULT.withDeadline(ChronoUnit.FOREVER.getDuration());
    assertTrue(
        Script.compile(EDITION.with(settings), "for (var i = 0; i < 1e4; i++); true")
            .test(Map.of()));
    assertThrows(IllegalArgumentException.class, () -> settings.withDeadline(Duration.ZERO));
  }

  @Test
  void aScriptCatchesOnlyTheTypesThatWereNamed() {
    Settings settings =
        Settings.DEFAULT
            .withCatchable(IllegalArgumentException.class)
            .withCatchable(ArithmeticException.class);
    assertEquals("Error: bad", calling(settings, CATCHING, new NumberFormatException("bad")));
    assertEquals(
        "Error: java.lang.ArithmeticException",
        calling(settings, CATCHING, new ArithmeticException()));
    assertThrows(
        IllegalStateException.class,
        () -> calling(settings, CATCHING, new IllegalStateException()));
    assertThrows(
        ArithmeticException.class,
        () -> calling(Settings.DEFAULT, CATCHING, new ArithmeticException()));
  }

  @Test
  void anUncaughtJavaExceptionIsTheCause() {
    RuntimeException cause = new IllegalStateException("down");
    Settings settings = Settings.DEFAULT.withCatchable(RuntimeException.class);
    JsException failure =
        assertThrows(JsException.class, () -> calling(settings, "1 + f()", cause));
    assertSame(cause, failure.getCause());
    assertEquals("[<script>:1:5]", failure.frames().toString());
  }

  @Test
  void limitsAndRefusalsAreNeverCatchable() {
    Settings settings = Settings.DEFAULT.withCatchable(RuntimeException.class);
    assertThrows(
        LimitException.class, () -> calling(settings, CATCHING, LimitException.interrupted()));
    assertThrows(
        UnsupportedException.class,
        () -> calling(settings, CATCHING, new UnsupportedException("no")));
  }

  private static EsopsException failureOf(Settings settings, String source) {
    return assertThrows(
        EsopsException.class, Script.compile(EDITION.with(settings), source, "rule.js")::evaluate);
  }

  private static String calling(Settings settings, String source, RuntimeException thrown) {
    JsFunction function =
        JsFunction.of(
            "f",
            (ops, self, arguments) -> {
              throw thrown;
            });
    return String.valueOf(
        Script.compile(EDITION.with(settings), source).evaluate(Map.of("f", function)));
  }
}
