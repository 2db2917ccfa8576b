package dev.esops.script.language;

import static dev.esops.script.language.Runs.NEWEST;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.script.Script;
import dev.esops.trace.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScriptTraceTest {
  private static List<String> expressions(Script script) {
    List<String> found = new ArrayList<>();
    collect(script.explain(Map.of("a", 1)).trace().calls(), "", found);
    return found;
  }

  private static void collect(List<Call> calls, String indent, List<String> found) {
    for (Call call : calls) {
      call.span().ifPresent(span -> found.add(indent + span.text()));
      call.steps()
          .forEach(
              step ->
                  collect(step.calls(), call.span().isPresent() ? indent + ">" : indent, found));
    }
  }

  @Test
  void tiesEachCallToItsExpression() {
    for (Edition edition : Edition.all()) {
      assertEquals(
          List.of("(a + 2) * -3", ">(a + 2)", ">>a + 2", ">>>a", ">>>2", ">-3", ">>3"),
          expressions(Script.compile(edition, " (a + 2) * -3 ;")),
          edition.id());
    }
  }

  @Test
  void keepsSpansInTheTextThatAPromptWasGiven() {
    assertEquals(
        List.of("{} + a", ">{}", ">a"), expressions(Script.compileConsole(NEWEST, "{} + a;")));
  }

  @Test
  void endsTheCallsThatACaughtExceptionLeft() {
    List<String> found = expressions(Script.compile(NEWEST, "try { -null.x } catch (e) { 5 }"));
    assertEquals(List.of("-null.x", ">null.x", ">>null", "5"), found);
  }

  @Test
  void showsStrictEqualityInASwitch() {
    String trace =
        Script.compile(NEWEST, "switch (1) { case '1': }").explain(Map.of()).trace().toString();
    assertTrue(trace.contains("IsStrictlyEqual"), trace);
  }
}
