package dev.esops.script.algorithms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.JsType;
import dev.esops.Operation;
import dev.esops.UnaryOp;
import dev.esops.common.algorithm.ComparisonOperators;
import dev.esops.common.algorithm.ConversionTables;
import dev.esops.common.algorithm.IntegerConversions;
import dev.esops.common.algorithm.ObjectOperations;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.SequencingOperators;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.UnaryOperators;
import dev.esops.common.older.NumericOperators;
import dev.esops.common.years.Es2015;
import dev.esops.common.years.Es5;
import dev.esops.spi.Feature;
import dev.esops.spi.Form;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What an edition gets by declaring a shared algorithm. The editions do it once, as they load. */
class DeclarationsTest {
  private static final String ROWS = "Undefined Null Boolean Number String";

  @Test
  void aTableHasARowForEachOfTheEditionsTypes() {
    assertDeclares(ConversionTables::declareToPrimitive, "ToPrimitive: " + ROWS + " Object");
    assertDeclares(
        at -> ConversionTables.declareToBoolean(at, "true"), "ToBoolean: " + ROWS + " Object");
    assertDeclares(
        at -> ConversionTables.declareToNumber(at, JsType.SYMBOL),
        "ToNumber: " + ROWS + " Symbol Object");
    assertDeclares(
        at -> ConversionTables.declareToString(at, at),
        "NumberToString: 1 2 3 4 5 6 7 8 9 10",
        "ToString: " + ROWS + " Object");
    assertDeclares(
        at -> ConversionTables.declareToObject(at, JsType.SYMBOL, JsType.BIGINT),
        "ToObject: " + ROWS + " Symbol BigInt Object");
    assertDeclares(
        at -> ConversionTables.declareRequireObjectCoercible(at, "Check"),
        "Check: " + ROWS + " Object");
  }

  @Test
  void anOperationHasItsNameAndSteps() {
    assertDeclares(IntegerConversions::declareToInteger, "ToInteger: 1 2 3 4");
    assertDeclares(IntegerConversions::declareToLength, "ToLength: 1 2 3");
    assertDeclares(ObjectOperations::declareIsCallable, "IsCallable: 1 2 3");
    assertDeclares(ObjectOperations::declareToPropertyKey, "ToPropertyKey: 1 2 2.a 3");
  }

  @Test
  void anOperatorHasItsNameAndSteps() {
    assertDeclares(at -> UnaryOperators.declare(at, UnaryOp.VOID), "unary void: 1 2 3");
    assertDeclares(
        at -> NumericOperators.declare(at, BinaryOp.DIVIDE, BinaryOp.LEFT_SHIFT),
        "operator /: 1 2 3 4 5 6 7",
        "operator <<: 1 2 3 4 5 6 7 8");
    assertDeclares(
        at -> ComparisonOperators.declareEquality(at, BinaryOp.EQUAL, BinaryOp.NOT_EQUAL),
        "operator ==: 1 2 3 4 5",
        "operator !=: 1 2 3 4 5 6");
    assertDeclares(ComparisonOperators::declareIn, "operator in: 1 2 3 4 5 6");
    assertDeclares(
        SequencingOperators::declareLogical, "operator &&: 1 2 3 4 5", "operator ||: 1 2 3 4 5");
    assertDeclares(SequencingOperators::declareComma, "operator ,: 1 2 3 4");
    assertDeclares(at -> at.declare(Form.GROUP, "1  look inside"), "parentheses: 1");
    assertEquals("operator ?: (1.2)", SequencingOperators.declareConditional(place()).toString());
  }

  @Test
  void theWordsFollowTheOperator() {
    assertEquals(
        "5 Read the top bit of wrapped as a sign",
        lastStep(at -> IntegerConversions.declareWrapping(at, Operation.TO_INT8)));
    assertEquals(
        "5 The answer is the result",
        lastStep(at -> IntegerConversions.declareWrapping(at, Operation.TO_UINT8)));
    assertEquals(
        "7 value ← divide lnum by rnum",
        lastStep(at -> NumericOperators.declare(at, BinaryOp.DIVIDE)));
    assertEquals(
        "6 That gave r, so the answer is the result",
        lastStep(at -> ComparisonOperators.declareRelational(at, BinaryOp.LESS)));
    assertEquals(
        "6 That gave r, so the answer is the result",
        lastStep(at -> ComparisonOperators.declareRelational(at, BinaryOp.GREATER)));
    assertEquals(
        "6 >= means \"not less than\", and that gave r, so the answer is the result",
        lastStep(at -> ComparisonOperators.declareRelational(at, BinaryOp.GREATER_OR_EQUAL)));
    assertEquals(
        "1 Add one to oldValue", lastStep(at -> at.declare(UpdateOp.PREFIX_INCREMENT, "1  $")));
    assertEquals(
        "1 Take one from oldValue", lastStep(at -> at.declare(UpdateOp.POSTFIX_DECREMENT, "1  $")));
    assertDeclares(at -> at.declare(UpdateOp.PREFIX_INCREMENT, "1  $"), "prefix ++: 1");
    assertDeclares(at -> at.declare(UpdateOp.POSTFIX_DECREMENT, "1  $"), "postfix --: 1");
  }

  @Test
  void aClauseLinksToItsAnchorIfTheTextHasAny() {
    Clause linked =
        new Topic("https://example.org/#sec-").at("1.2", "name").declare("Op", "", "1  act");
    assertEquals(Optional.of(URI.create("https://example.org/#sec-name")), linked.link());
    assertEquals(Optional.empty(), place().declare("Op", "", "1  act").link());
  }

  @Test
  void anEditionHasWhatTheFirstHadAndWhatTheYearsChanged() {
    Set<Capability> all = Es2015.CHANGES.capabilities();
    assertTrue(all.containsAll(Set.of(BinaryOp.ADD, Feature.TYPED_ERRORS, JsType.SYMBOL)));
    assertFalse(all.contains(BinaryOp.EXPONENTIATE));
    assertFalse(all.contains(Feature.JAVA_RESERVED_WORDS));
    assertEquals(Es5.CHANGES.capabilities(), Es2015.CHANGES.undone().capabilities());
    assertEquals(Es5.CHANGES.rules(), Es2015.CHANGES.undone().rules());
  }

  private static Place place() {
    return new Topic(null).at("1.2");
  }

  private static List<Clause> declaredBy(Consumer<Place> declaration) {
    Topic topic = new Topic(null);
    declaration.accept(topic.at("1.2"));
    return Topic.clausesOf(topic);
  }

  private static String lastStep(Consumer<Place> declaration) {
    List<DeclaredStep> declaredSteps = declaredBy(declaration).get(0).steps();
    return declaredSteps.get(declaredSteps.size() - 1).toString();
  }

  private static void assertDeclares(Consumer<Place> declaration, String... clauses) {
    assertEquals(
        List.of(clauses),
        declaredBy(declaration).stream()
            .map(
                clause ->
                    clause.operation()
                        + ": "
                        + String.join(
                            " ", clause.steps().stream().map(DeclaredStep::label).toList()))
            .toList());
  }
}
