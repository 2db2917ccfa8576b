package dev.esops.es2019;

import static dev.esops.es2019.Text.evaluationOf;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.ObjectOperations;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.UnaryOperators;
import dev.esops.spi.Environment;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;

/** 12.5: the unary operators. */
final class UnaryExpressions extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new UnaryExpressions();

  static {
    TOPIC
        .at("12.5.3.2", evaluationOf("delete-operator"))
        .declare(
            UnaryOp.DELETE,
            """
        1    ~ ref = evaluate the operand
        2    ~ that did not throw
        3    if {ref} is only a value: there is nothing to delete, and the answer is true
        4    ~ if nothing declares the name
        4.a  ~ the code is not strict, or it would not have parsed
        4.b  there is no such variable to delete, so the answer is true
        5    ~ if it is a property
        5.a  if it is reached through super: throw a ReferenceError
        5.b  ~ baseObj = take its owner as an object
        5.c  deleteStatus = try to remove {ref}
        5.d  if that was refused and the code is strict: throw a TypeError
        5.e  ~ the answer is {result}
        6    ~ it is a variable
        6.a  ~ find the variable's scope
        6.b  try to remove {ref}, giving {result}
        """);
    UnaryOperators.declare(TOPIC.at("12.5.4.1", evaluationOf("void-operator")), UnaryOp.VOID);
    TOPIC
        .at("12.5.5.1", evaluationOf("typeof-operator"))
        .declare(
            UnaryOp.TYPEOF,
            UnaryOperators.TYPEOF_OPERAND
                + """
        4    look up {val} in the table of type names, giving {result}
        """);
    UnaryOperators.declare(TOPIC.at("12.5.6.1", evaluationOf("unary-plus-operator")), UnaryOp.PLUS);
    UnaryOperators.declare(
        TOPIC.at("12.5.7.1", evaluationOf("unary-minus-operator")), UnaryOp.MINUS);
    UnaryOperators.declare(
        TOPIC.at("12.5.8.1", evaluationOf("bitwise-not-operator")), UnaryOp.BITWISE_NOT);
    UnaryOperators.declare(TOPIC.at("12.5.9.1", evaluationOf("logical-not-operator")), UnaryOp.NOT);
  }

  private static final Clause TYPEOF_HTML_DDA =
      TOPIC
          .at("B.3.7.3", "IsHTMLDDA-internal-slot-typeof")
          .declare(
              "typeof for [[IsHTMLDDA]]",
              "val",
              "Object  a browser's document.all passes itself off as undefined");

  private UnaryExpressions() {}

  @Override
  public JsValue unary(Operations ops, UnaryOp op, Operand operand) {
    return switch (op) {
      case DELETE -> delete(ops, operand);
      case TYPEOF -> typeOf(ops, operand);
      default -> UnaryOperators.evaluate(TOPIC, ops, op, operand);
    };
  }

  private static JsValue delete(Operations ops, Operand operand) {
    Steps s = TOPIC.clauseOf(UnaryOp.DELETE).enter(ops);
    Reference ref = s.step("1").gives(operand.reference(ops));
    if (s.step("2").step("3").holds(ref.isValue())) {
      return s.returns(JsValue.TRUE);
    }
    if (s.step("4").holds(ref.isUnresolvable())) {
      return s.step("4.a").step("4.b").returns(JsValue.TRUE);
    }
    if (s.step("5").holds(ref.isProperty())) {
      if (s.step("5.a").holds(ref.isSuper())) {
        throw Errors.superDeletion(ops);
      }
      JsObject baseObj = s.step("5.b").gives(ops.toObject(ref.base()));
      boolean deleteStatus =
          s.step("5.c").gives(baseObj.delete(ops, References.keyToDelete(ops, ref)));
      if (s.step("5.d").holds(!deleteStatus && ref.isStrict())) {
        throw Errors.refusedDeletion(ops, ref);
      }
      return s.step("5.e").returns(JsValue.of(deleteStatus));
    }
    s.step("6").step("6.a");
    Environment bindings = ref.environment();
    return s.step("6.b").returns(JsValue.of(bindings.delete(ops, ref.identifier())));
  }

  private static JsValue typeOf(Operations ops, Operand operand) {
    Steps s = TOPIC.clauseOf(UnaryOp.TYPEOF).enter(ops);
    JsValue val = UnaryOperators.typeofOperand(ops, s, operand);
    if (val == null) {
      return s.returns(JsValue.of("undefined"));
    }
    return s.step("4")
        .returns(
            ObjectOperations.isHtmlDda(ops, val)
                ? htmlDdaRow(ops, val)
                : UnaryOperators.typeName(val));
  }

  /** The row that Annex B adds to the table. */
  private static JsString htmlDdaRow(Operations ops, JsValue val) {
    return TYPEOF_HTML_DDA.enter(ops, val).step("Object").returns(JsValue.of("undefined"));
  }
}
