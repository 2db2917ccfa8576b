package dev.esops.script.algorithms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.script.Script;
import dev.esops.spi.Dialect;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Form;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Trace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a provider says of itself, and what it does for hosts and dialects that no script shows. */
class ProvidersTest {
  @ParameterizedTest
  @CsvSource({
    "1, es1, ECMAScript 1, 1997, 15.4.2",
    "3, es3, ECMAScript 3, 1999, 15.4.2",
    "5.1, es5, ECMAScript 5.1, 2011, 15.4.2",
    "es10, es2019, ECMAScript 2019, 2019, 22.1.1",
    "es16, es2025, ECMAScript 2025, 2025, 23.1.1"
  })
  void anEditionDescribesItself(String alias, String id, String title, int year, String clause) {
    EditionProvider provider = Edition.of(id).provider();
    assertEquals(
        List.of(id, title, year), List.of(provider.id(), provider.title(), provider.year()));
    assertTrue(provider.aliases().contains(alias));
    assertTrue(provider.capabilities().contains(BinaryOp.ADD));
    assertTrue(provider.allowsShortcuts());
    assertTrue(provider.isStandard());
    assertEquals(Optional.of(clause), provider.clauseNumber("Array"));
    assertTrue(provider.clauses().contains(provider.clauseOf(Form.IDENTIFIER)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"es3", "es5", "es2019", "es2025"})
  void whatFollowsPutValueIsNotTracedAsPartOfIt(String id) {
    JsString name = JsValue.of("p");
    JsObject owner = JsObject.builder().mutable().build();
    for (Reference target :
        List.of(Reference.property(owner, name, false), Reference.unresolvable(name, false))) {
      Trace trace =
          Edition.of(id)
              .explain(
                  ops -> {
                    ops.edition().provider().putValue(ops, target, JsValue.TRUE);
                    return ops.toBoolean(1);
                  })
              .trace();
      assertEquals(
          List.of("PutValue", "ToBoolean"),
          trace.calls().stream().map(call -> call.clause().operation()).toList());
    }
  }

  @Test
  void onlyTheThirdEditionEquatesJoinedFunctions() {
    JsFunction first = JsFunction.of("f", (ops, self, arguments) -> 1);
    JsFunction joined = first.newJoined((ops, self, arguments) -> 2);
    JsFunction other = JsFunction.of("f", (ops, self, arguments) -> 1);
    assertFalse(Edition.of("es1").looselyEqual(first, joined));
    assertTrue(Edition.of("es3").looselyEqual(first, joined));
    assertFalse(Edition.of("es3").looselyEqual(first, other));
  }

  @Test
  void aDialectSeesEveryKeyAndOperatorThatTheTextHandsOver() {
    Dialect shouting =
        new Dialect("shouting", "es2025") {
          @Override
          public PropertyKey toPropertyKey(Operations ops, JsValue value) {
            return JsValue.of("KEY");
          }

          @Override
          public JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
            return JsValue.of(left.value(ops) + " " + op.symbol() + " " + right.value(ops) + "!");
          }
        };
    Script script = Script.compile(Edition.of(shouting), "var o = {KEY: 1, 0: 2}; o[0] -= 3");
    assertEquals("1 - 3!", script.evaluate());
    assertEquals(JsValue.of("1 - 3!"), script.explain(Map.of()).result());
  }
}
