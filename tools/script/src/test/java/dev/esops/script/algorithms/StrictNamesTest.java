package dev.esops.script.algorithms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Environment;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.spi.UpdateOp;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** ES5.1's steps for strict code that changes a name, which no parsed script gets as far as. */
class StrictNamesTest {
  private static final Edition ES5 = Edition.of("es5");
  private static final EditionProvider PROVIDER = ES5.provider();
  private static final Operand ONE = Operand.of(JsValue.of(1));

  @Test
  void evalAndArgumentsCannotBeChanged() {
    for (String name : List.of("eval", "arguments")) {
      Operand target = operand(Reference.variable(new Ones(), JsValue.of(name), true));
      String message = "Strict code cannot assign to " + name;
      assertRefused(message, "4", ops -> PROVIDER.assign(ops, target, ONE));
      assertRefused(message, "6", ops -> PROVIDER.compoundAssign(ops, BinaryOp.ADD, target, ONE));
      for (UpdateOp update : UpdateOp.values()) {
        assertRefused(message, "2", ops -> PROVIDER.update(ops, update, target));
      }
    }
  }

  @Test
  void noNameCanBeDeleted() {
    Operand missing = operand(Reference.unresolvable(JsValue.of("x"), true));
    Operand declared = operand(Reference.variable(new Ones(), JsValue.of("x"), true));
    String message = "Strict code cannot delete ";
    assertRefused(
        message + "the undeclared name x",
        "3.a",
        ops -> PROVIDER.unary(ops, UnaryOp.DELETE, missing));
    assertRefused(
        message + "the variable x", "5.a", ops -> PROVIDER.unary(ops, UnaryOp.DELETE, declared));
  }

  private static void assertRefused(
      String message, String step, Function<Operations, JsValue> work) {
    Explanation<JsValue> explanation = ES5.explain(work);
    assertEquals("SyntaxError: " + message, explanation.outcome().toString());
    List<String> taken = Row.stepsTaken(explanation.trace().calls().get(0));
    assertEquals(step, taken.get(taken.size() - 1));
  }

  private static Operand operand(Reference reference) {
    return new Operand() {
      @Override
      public Reference reference(Operations ops) {
        return reference;
      }

      @Override
      public JsValue value(Operations ops) {
        return PROVIDER.getValue(ops, reference);
      }
    };
  }

  /** A scope in which every name holds 1, and that must be left as it is. */
  private static final class Ones implements Environment {
    @Override
    public JsValue get(Operations ops, JsString name, boolean strict) {
      return JsValue.of(1);
    }

    @Override
    public void set(Operations ops, JsString name, JsValue value, boolean strict) {
      throw new AssertionError("assigned " + name);
    }

    @Override
    public boolean delete(Operations ops, JsString name) {
      throw new AssertionError("deleted " + name);
    }

    @Override
    public JsObject bindingObject(Operations ops) {
      return null;
    }

    @Override
    public boolean isWith() {
      return false;
    }
  }
}
