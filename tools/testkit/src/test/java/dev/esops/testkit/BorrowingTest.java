package dev.esops.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.UnsupportedException;
import dev.esops.script.Script;
import dev.esops.spi.Feature;
import dev.esops.trace.Call;
import dev.esops.trace.Step;
import dev.esops.trace.Trace;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** ES5 with two later operators, which also has to pass the whole kit. */
class BorrowingTest extends EditionConformance {
  private static final Edition POWER =
      borrowing("es5", Map.of(BinaryOp.EXPONENTIATE, "es2016", BinaryOp.COALESCE, "es2020"), "");

  @Override
  protected Edition edition() {
    return POWER;
  }

  @Test
  void runsTheOperatorsBothWays() {
    Script script = Script.compile(POWER, "var n = [3]; n **= '2'; (null ?? n) + 2 ** [1]");
    assertEquals(11.0, script.evaluate());
    assertEquals(JsValue.of(11), script.explain(Map.of()).result());
  }

  @Test
  void showsTheLendersClauseOverItsOwnConversions() {
    Call power = trace(POWER, "'0b11' ** 2").calls().get(0);
    Call lenders = trace(Edition.of("es2016"), "'0b11' ** 2").calls().get(0);
    assertEquals(lenders.clause().toString(), power.clause().toString());
    assertEquals(lenders.clause().link(), power.clause().link());
    assertEquals("9", lenders.outcomeText());
    assertEquals("NaN", power.outcomeText());
    assertTrue(power.toText(true).contains("9.3"), power.toText(true));
  }

  @Test
  void followsTheLendersRenumbering() {
    assertEquals(labels(Edition.of("es2020"), "1 ?? 2"), labels(POWER, "1 ?? 2"));
    assertEquals(List.of("1", "2", "3", "4"), labels(POWER, "1 ?? 2"));
  }

  @Test
  void givesReasonsForTheOperator() {
    assertEquals(
        "?? replaces only null and undefined, so it keeps 0.",
        trace(POWER, "0 ?? 2").reasons().get(0).text());
  }

  @Test
  void itsTextChangesApplyToWhatItBorrows() {
    Edition own =
        borrowing(
            "es5",
            Map.of(BinaryOp.EXPONENTIATE, "es2016"),
            "clause operator **\n  at 11.15\n  before 1  ~ begin");
    assertEquals("11.15", trace(own, "2 ** 3").calls().get(0).clause().number());
    assertEquals(8, labels(own, "2 ** 3").size());
  }

  @Test
  void borrowsBackWhatItsBaseDropped() {
    Edition own = borrowing("es2015", Map.of(BinaryOp.EXPONENTIATE, "es2016"), "");
    assertEquals(labels(Edition.of("es2016"), "2 ** 3"), labels(own, "2 ** 3"));
    assertEquals(labels(Edition.of("es2015"), "2 * 3"), labels(own, "2 * 3"));
  }

  @Test
  void borrowsTheOperationsThatAnOperatorCalls() {
    Edition own =
        borrowing("es1", Map.of(BinaryOp.STRICT_EQUAL, "es3", Operation.STRICTLY_EQUAL, "es3"), "");
    Trace trace = trace(own, "1 === '1'");
    assertEquals("false", trace.calls().get(0).outcomeText());
    assertTrue(trace.toText(true).contains("Strict Equality Comparison"), trace.toText(true));
  }

  @Test
  void leavesOutTheLendersHelpers() {
    Edition own =
        borrowing(
            "es5", Map.of(BinaryOp.EXPONENTIATE, "es2025", Operation.TO_NUMERIC, "es2025"), "");
    Trace trace = trace(own, "2 ** 3");
    assertEquals("8", trace.calls().get(0).outcomeText());
    for (Call call : trace.allCalls()) {
      assertTrue(own.provider().clauses().contains(call.clause()), call.toString());
    }
  }

  @Test
  void whatTheAlgorithmNeedsAndTheEditionLacksIsRefusedByName() {
    Edition own = borrowing("es5", Map.of(BinaryOp.EXPONENTIATE, "es2025"), "");
    assertEquals(
        "power does not have ToNumeric",
        assertThrows(
                UnsupportedException.class, () -> own.apply(BinaryOp.EXPONENTIATE, List.of(2), 3))
            .getMessage());
  }

  @Test
  void aLoanThatCannotBeMadeIsAnError() {
    assertEquals(
        "power borrows the ** operator, which es3 lacks", refusal(BinaryOp.EXPONENTIATE, "es3"));
    assertEquals("power adds the + operator, which es5 has", refusal(BinaryOp.ADD, "es3"));
    assertEquals(
        "power borrows classes, which has no algorithm; list it in added()",
        refusal(Feature.CLASSES, "es2015"));
  }

  private static String refusal(Capability capability, String lender) {
    return assertThrows(
            IllegalStateException.class, () -> borrowing("es5", Map.of(capability, lender), ""))
        .getMessage();
  }

  private static Trace trace(Edition edition, String source) {
    return Script.compile(edition, source).explain(Map.of()).trace();
  }

  private static List<String> labels(Edition edition, String source) {
    return trace(edition, source).calls().get(0).steps().stream().map(Step::label).toList();
  }

  private static Edition borrowing(String baseId, Map<Capability, String> loans, String changes) {
    return Edition.of(
        new OwnEdition("power", baseId, 2012) {
          @Override
          protected Map<Capability, String> borrowed() {
            return loans;
          }

          @Override
          protected String textChanges() {
            return changes;
          }
        });
  }
}
