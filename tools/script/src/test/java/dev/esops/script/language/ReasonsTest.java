package dev.esops.script.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.spi.DerivedEdition;
import dev.esops.spi.Dialect;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.Reason;
import dev.esops.trace.Step;
import dev.esops.trace.Trace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reason given for a result. */
class ReasonsTest {
  private static final Settings IN_UTC = Settings.DEFAULT.withZone(ZoneOffset.UTC);
  private static final Edition ES2025 = Edition.of("es2025");

  @TestFactory
  Stream<DynamicTest> eachQuestionGetsItsReason() throws IOException {
    try (InputStream file = ReasonsTest.class.getResourceAsStream("/cases/questions.txt")) {
      return Stream.of(new String(file.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R", -1))
          .filter(block -> !block.startsWith("#"))
          .map(block -> DynamicTest.dynamicTest(marked(block, "?").toString(), () -> ask(block)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "es1, 15.4.4.5",
    "es2, 15.4.4.5",
    "es3, 15.4.4.11",
    "es5, 15.4.4.11",
    "es2015, 22.1.3.24",
    "es2016, 22.1.3.25",
    "es2019, 22.1.3.27",
    "es2021, 23.1.3.27",
    "es2026, 23.1.3.30"
  })
  void aBuiltInIsCitedByTheEditionsOwnNumber(String id, String clause) {
    Reason reason = explain(Edition.of(id), "new Array(10, 9).sort()").trace().reasons().get(0);
    assertEquals("Array.prototype.sort", reason.subject());
    assertEquals(Optional.of(clause), reason.clause());
  }

  @Test
  void aDerivedEditionDoesNotBorrowItsBasesNumbers() {
    Edition derived =
        Edition.of(
            new DerivedEdition("draft", "es2025") {
              @Override
              public String title() {
                return "A draft";
              }

              @Override
              public int year() {
                return 2030;
              }
            });
    assertEquals(
        Optional.empty(), explain(derived, "Math.max()").trace().reasons().get(0).clause());
  }

  @Test
  void aDialectIsNotExplainedByARuleThatItReplaced() {
    Edition dialect =
        Edition.of(
            new Dialect("empty-is-false", "es2025") {
              private static final Clause FALSE =
                  Clause.of("D1", "ToBoolean", "x", "1  it is false");

              @Override
              public boolean toBoolean(Operations ops, JsValue value) {
                return FALSE.enter(ops, value).step("1").returns(false);
              }
            });
    Reason reason = explain(dialect, "![]").trace().reasons().get(0);
    assertEquals("[] counts as false, so ![] is true.", reason.text());
    assertEquals(Optional.of("D1"), reason.clause());
  }

  @Test
  void operationsCalledFromJavaHaveReasons() {
    assertEquals(
        "== compares text with a number by reading the text as a number, so \"42\" becomes 42.",
        ES2025.explain(ops -> ops.looselyEqual(42, "42")).reason());
    assertEquals(
        "The - operator works only on numbers, so null becomes 0.",
        ES2025.explain(ops -> ops.apply(BinaryOp.SUBTRACT, null, 1)).reason());
  }

  @Test
  void eachCallOfACallbackIsInTheSteps() {
    assertEquals(
        List.of(
            "reduce calls [function max] with the total so far 5, the element 7, its index 1 and the array.",
            "reduce calls [function max] with the total so far NaN, the element 6, its index 2 and the array."),
        given(explain(ES2025, "[5, 7, 6].reduce(Math.max)").trace()).stream()
            .map(Reason::text)
            .toList());
  }

  @Test
  void aUsersTextStaysText() {
    assertEquals(
        "parseInt reads \"1\" and stops at \"\\u001B\", the first character that is not a digit of base 10."
            + " \"{}\\n\" is text, so + joins instead of adding, and 1 becomes the text \"1\".",
        explain(ES2025, "'{}\\n' + parseInt('1\\x1b[31m')").reason());
    assertTrue(explain(ES2025, "var s = 'x'.repeat(1e6); s - 1").reason().length() < 400);
  }

  @Test
  void givingAReasonRunsNoScript() {
    Operations realm = ES2025.withNewRealm();
    Script script =
        Script.compile(
            ES2025,
            "var runs = 0, o = {get a() { runs++ }, toString() { runs++ }}; [o].every(x => !x)");
    assertTrue(realm.explain(script::run).reason().contains("every stopped at {a:"));
    assertEquals(JsValue.of(0), Script.compile(ES2025, "runs").run(realm));
  }

  @Test
  void reasonsCountAgainstTheLimitOnSteps() {
    Edition limited = ES2025.with(Settings.DEFAULT.withLimit(Limit.TRACE_STEPS, 200));
    Explanation<JsValue> explanation = explain(limited, "JSON.stringify(Array(5000)).length");
    assertEquals(JsValue.of(25001), explanation.result());
    assertTrue(explanation.trace().isCut());
    assertTrue(given(explanation.trace()).size() < 200);
  }

  @Test
  void aCutTraceDoesNotClaimToKnowWhatDecided() {
    Edition limited = ES2025.with(Settings.DEFAULT.withLimit(Limit.TRACE_STEPS, 200));
    assertEquals(
        "", explain(limited, "var n = 0; if (n > 1) n = 5; while (n < 99) n++; n").reason());
  }

  @Test
  void noReasonIsWantedWithTracingOff() {
    assertFalse(Reason.isWanted(ES2025.begin()));
    assertTrue(ES2025.explain(Reason::isWanted).result());
  }

  @Test
  void aSentenceNeedsAPlaceForEachValue() {
    assertThrows(
        IllegalArgumentException.class,
        () ->
            ES2025.explain(
                ops -> {
                  Reason.give(ops, "f", "Only {} fits.", 1, 2);
                  return true;
                }));
  }

  @Test
  void aReasonTakesNullAndStaysOnOneLine() {
    Explanation<Boolean> why =
        ES2025.explain(
            ops -> {
              Reason.give(ops, "f", "The code {}\nis not {}.", null, "a");
              return true;
            });
    assertEquals("The code null\\nis not \"a\".", why.reason());
  }

  private static void ask(String block) {
    String source = String.join("\n", marked(block, "?"));
    List<String> only = marked(block, "@");
    Explanation<JsValue> asked =
        explain(Edition.of(only.isEmpty() ? "es2025" : only.get(0)).with(IN_UTC), source);
    assertEquals(marked(block, "="), List.of(answer(asked)), source);
    assertEquals(
        marked(block, ">"),
        asked.trace().reasons().stream()
            .map(reason -> reason.text() + "  [" + reason.clause().orElse(reason.subject()) + "]")
            .toList(),
        source);
    for (Edition edition : only.isEmpty() ? Edition.all() : List.<Edition>of()) {
      Outcome<Explanation<JsValue>> other = Outcome.of(() -> explain(edition.with(IN_UTC), source));
      if (other.failure().isEmpty()
          && answer(other.get()).equals(answer(asked))
          && edition.base().isEmpty()) {
        assertEquals(asked.reason(), other.get().reason(), edition + ": " + source);
      }
    }
  }

  private static String answer(Explanation<JsValue> explanation) {
    return explanation
        .outcome()
        .failure()
        .map(EsopsException::name)
        .orElseGet(() -> explanation.result().toString());
  }

  private static List<String> marked(String block, String mark) {
    return block
        .lines()
        .filter(line -> line.startsWith(mark))
        .map(line -> line.substring(2))
        .toList();
  }

  private static List<Reason> given(Trace trace) {
    List<Reason> reasons = new ArrayList<>();
    for (Call call : trace.allCalls()) {
      for (Step step : call.steps()) {
        for (int calls = 0; calls <= step.calls().size(); calls++) {
          reasons.addAll(step.reasonsAfter(calls));
        }
      }
    }
    return reasons;
  }

  private static Explanation<JsValue> explain(Edition edition, String source) {
    return Script.compile(edition, source).explain(Map.of());
  }
}
