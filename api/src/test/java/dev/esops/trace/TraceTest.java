package dev.esops.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.esops.BareEdition;
import dev.esops.Edition;
import dev.esops.ErrorType;
import dev.esops.Explanation;
import dev.esops.JsException;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.internal.Internals;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TraceTest {
  private static final Clause HALVE =
      Clause.of(
              "1.2",
              "Halve",
              "n",
              """
      1  ~ note that {n} is {n:type}
      2  if {n} is below two: go to step 5
      3  n = divide {n} by two
      4  go on with {n}
      5  the answer is {result}
      """)
          .linkedTo("https://example.org/#halve");

  private final Edition edition = Edition.of(new BareEdition());

  private static double halve(Operations ops, double n) {
    Steps s = HALVE.enter(ops, n);
    s.step("1");
    if (s.step("2").holds(n < 2)) {
      if (n < 0) {
        throw ops.error(ErrorType.RANGE, "negative");
      }
      return s.step("5").returns(n);
    }
    double half = s.step("3").gives(n / 2);
    return s.step("4").returns(halve(ops, half));
  }

  @Test
  void showsTheStepsThatMatteredWithTheirValues() {
    assertEquals(
        """
        Halve(3)  →  1.5  [1.2]
          3  Divide 3 by two, giving 1.5
          4  Go on with 1.5
            Halve(1.5)  →  1.5  [1.2]
              2  1.5 is below two, so go to step 5
              5  The answer is 1.5
        """,
        edition.explain(ops -> halve(ops, 3)).trace().toString());
  }

  @Test
  void keepsFailedTestsJumpsAndLinks() {
    List<Call> calls = edition.explain(ops -> halve(ops, 3)).trace().allCalls();
    assertEquals("1 Note that 3 is a number", calls.get(0).steps().get(0).toString());
    assertEquals("Not so: 3 is below two", calls.get(0).steps().get(1).text());
    assertEquals(Optional.empty(), calls.get(0).steps().get(1).jumpedTo());
    assertEquals(Optional.of("5"), calls.get(1).steps().get(1).jumpedTo());
    assertEquals(
        "https://example.org/#halve", calls.get(0).clause().link().orElseThrow().toString());
    assertEquals("If n is below two, go to step 5", HALVE.steps().get(1).text());
  }

  @Test
  void anExceptionEndsTheOpenCallsAndIsTheOutcome() {
    Explanation<Double> explanation = edition.explain(ops -> halve(ops, -1));
    assertEquals("throws RangeError: negative", explanation.trace().calls().get(0).outcomeText());
    assertThrows(JsException.class, explanation::result);
  }

  @Test
  void anUndeclaredStepIsABug() {
    assertEquals(
        "Halve (1.2) does not declare a step 6",
        assertThrows(
                IllegalStateException.class,
                () -> edition.explain(ops -> HALVE.enter(ops).step("6")))
            .getMessage());
  }

  @Test
  void aTraceCutForLengthOrDepthSaysSoAndKeepsItsResult() {
    Explanation<Double> tooLong =
        edition
            .with(Settings.DEFAULT.withLimit(Limit.TRACE_STEPS, 6))
            .explain(ops -> halve(ops, 1024));
    Explanation<Double> tooDeep = edition.explain(ops -> halve(ops, 0x1p500));
    for (Explanation<Double> cut : List.of(tooLong, tooDeep)) {
      assertEquals(1, cut.result());
      assertEquals("1", cut.trace().calls().get(0).outcomeText());
      assertTrue(cut.trace().toString().contains("was cut"));
    }
    assertEquals(
        6, tooLong.trace().allCalls().stream().mapToInt(call -> call.steps().size()).sum());
  }

  @Test
  void theLoggingListenerRecordsNothingWhileItsLevelIsOff() {
    Logger logger = new LoggerContext().getLogger("steps");
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    log.start();
    logger.addAppender(log);
    Edition logged =
        edition.with(
            Settings.DEFAULT.withListener(
                TraceListener.logging(logger, org.slf4j.event.Level.DEBUG)));

    logger.setLevel(Level.INFO);
    assertNull(logged.observe(Internals.ACCESS::tracer));
    logger.setLevel(Level.DEBUG);
    assertEquals(1, logged.<Double>observe(ops -> halve(ops, 1)));
    assertEquals("[bare] Halve(1)  →  1  [1.2]", log.list.get(0).getFormattedMessage());
  }

  @Test
  void theLoggingListenerUsesOnlyWhatSlf4jOneHas() {
    for (org.slf4j.event.Level level : org.slf4j.event.Level.values()) {
      List<String> called = new ArrayList<>();
      Object logger =
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {org.slf4j.Logger.class},
              (self, method, arguments) -> called.add(method.getName().toUpperCase(Locale.ROOT)));
      edition
          .with(
              Settings.DEFAULT.withListener(
                  TraceListener.logging((org.slf4j.Logger) logger, level)))
          .observe(ops -> halve(ops, 1));
      assertEquals(
          List.of("IS" + level + "ENABLED", level.name()), called.stream().distinct().toList());
    }
  }
}
