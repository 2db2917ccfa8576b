package dev.esops.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.Operation;
import dev.esops.UnaryOp;
import dev.esops.script.Script;
import dev.esops.trace.Call;
import dev.esops.trace.Clause;
import dev.esops.trace.ClauseKind;
import dev.esops.trace.Reason;
import dev.esops.trace.Step;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClauseKindsTest {
  @EditionTest
  void everyOperatorAndOperationHasAClauseOfItsKind(Edition edition) {
    List<String> missing =
        Stream.<ClauseKind[]>of(Operation.values(), UnaryOp.values(), BinaryOp.values())
            .flatMap(Stream::of)
            .filter(kind -> edition.supports((Capability) kind))
            .filter(
                kind ->
                    edition.provider().clauses().stream().noneMatch(clause -> clause.defines(kind)))
            .map(Object::toString)
            .toList();
    assertEquals(List.of(), missing);
  }

  @Test
  void renamingAClauseKeepsItsReasons() {
    Edition renamed =
        Edition.of(
            new OwnEdition("renamed", "es2025", 2025) {
              @Override
              protected String textChanges() {
                return "clause operator &&; operator ==; ToBoolean; ToNumber; IsLooselyEqual; GetValue; identifier\n  named Other";
              }
            });
    for (String source : List.of("[] && 1", "'1' == 1", "var n = 0; n && 1")) {
      List<String> usual = reasons(Edition.of("es2025"), source);
      assertFalse(usual.isEmpty());
      assertEquals(usual, reasons(renamed, source));
    }
  }

  @Test
  void aSharedAlgorithmShowsItsEditionsSteps() {
    Clause shared = Clause.of("1", "Twice", "", "1  begin\n2  end");
    Clause own = shared.withStepChanges("before 2  ~ go on").defining(Operation.TO_NUMBER);
    Call call =
        Edition.of("es5")
            .explain(ops -> own.enter(ops).step("1").step("2").returns(true))
            .trace()
            .calls()
            .get(0);
    assertEquals(List.of("Begin", "Go on", "End"), call.steps().stream().map(Step::text).toList());
    assertEquals("3", call.steps().get(2).label());
    assertTrue(call.clause().defines(Operation.TO_NUMBER));
    assertEquals(2, shared.steps().size());
  }

  private static List<String> reasons(Edition edition, String source) {
    return Script.compile(edition, source).explain(Map.of()).trace().reasons().stream()
        .map(Reason::text)
        .toList();
  }
}
