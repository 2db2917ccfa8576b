package dev.esops.es5;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.UnaryOperators;
import dev.esops.spi.Environment;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Steps;

/** 11.4: the unary operators. Those that assign are with {@link Assignment}. */
final class UnaryExpressions extends Algorithms {
  static final Topic TOPIC = Text.newTopic();
  static final Algorithms ALGORITHMS = new UnaryExpressions();

  static {
    TOPIC
        .at("11.4.1")
        .declare(
            UnaryOp.DELETE,
            """
        1    ~ ref = evaluate the operand
        2    if {ref} is only a value: there is nothing to delete, and the answer is true
        3    ~ if nothing declares the name
        3.a  if the code is strict: throw a SyntaxError
        3.b  there is no such variable to delete, so the answer is true
        4    ~ if it is a property
        4.a  try to remove {ref}
        5    ~ it is a variable
        5.a  if the code is strict: throw a SyntaxError
        5.b  ~ find the variable's scope
        5.c  try to remove {ref}, giving {result}
        """);
    UnaryOperators.declare(TOPIC.at("11.4.2"), UnaryOp.VOID);
    TOPIC
        .at("11.4.3")
        .declare(
            UnaryOp.TYPEOF,
            """
        1    ~ evaluate the operand
        2    ~ if it is a variable or property
        2.a  if nothing declares the name: the answer is "undefined", not an error
        2.b  ~ val = take its value
        3    look up {val} in the table of type names, giving {result}
        """);
    UnaryOperators.declare(TOPIC.at("11.4.6"), UnaryOp.PLUS);
    UnaryOperators.declare(TOPIC.at("11.4.7"), UnaryOp.MINUS);
    UnaryOperators.declare(TOPIC.at("11.4.8"), UnaryOp.BITWISE_NOT);
    UnaryOperators.declare(TOPIC.at("11.4.9"), UnaryOp.NOT);
  }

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
    if (s.step("2").holds(ref.isValue())) {
      return s.returns(JsValue.TRUE);
    }
    if (s.step("3").holds(ref.isUnresolvable())) {
      if (s.step("3.a").holds(ref.isStrict())) {
        throw strictDeletion(ops, ref);
      }
      return s.step("3.b").returns(JsValue.TRUE);
    }
    if (s.step("4").holds(ref.isProperty())) {
      s.step("4.a");
      boolean deleted =
          InternalMethods.delete(
              ops, ops.toObject(ref.base()), References.keyToDelete(ops, ref), ref.isStrict());
      return s.returns(JsValue.of(deleted));
    }
    if (s.step("5").step("5.a").holds(ref.isStrict())) {
      throw strictDeletion(ops, ref);
    }
    s.step("5.b");
    Environment bindings = ref.environment();
    return s.step("5.c").returns(JsValue.of(bindings.delete(ops, ref.identifier())));
  }

  private static JsValue typeOf(Operations ops, Operand operand) {
    Steps s = TOPIC.clauseOf(UnaryOp.TYPEOF).enter(ops);
    Reference ref = s.step("1").gives(operand.reference(ops));
    JsValue val;
    if (s.step("2").holds(!ref.isValue())) {
      if (s.step("2.a").holds(ref.isUnresolvable())) {
        return s.returns(JsValue.of("undefined"));
      }
      val = s.step("2.b").gives(References.getValue(ops, ref));
    } else {
      val = ref.base();
    }
    return s.step("3").returns(UnaryOperators.typeName(s.argument(val)));
  }

  private static JsException strictDeletion(Operations ops, Reference ref) {
    return ops.error(ErrorType.SYNTAX, "Strict code cannot delete " + ref);
  }
}
