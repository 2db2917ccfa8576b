package dev.esops.es1;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.UnaryOperators;
import dev.esops.common.older.NewOperator;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** The clauses that the first edition numbers or words differently from the third. */
final class FirstEdition {
  static final Topic TOPIC = GotoEdition.newTopic();

  static final Clause CAN_PUT = NativeObjects.declareCanPut(TOPIC.at("8.6.2.3"));

  static final ReferenceType REFERENCES = new ReferenceType(TOPIC.at("8.7.3"), TOPIC.at("8.7.4"));
  static final Equality EQUALITY = new Equality(TOPIC.at("11.9.3"), /* acceptsJoined= */ false);

  private static final Clause GET_BASE =
      TOPIC
          .at("8.7.1")
          .declare(
              "GetBase",
              "V",
              """
      1  if {V} is a variable or property: take the object that it belongs to
      2  {V} is only a value and belongs to nothing, which is an error
      """);

  private static final Clause NEW_ALONE =
      TOPIC
          .at("11.2.2")
          .declare(
              ExpressionKind.NEW,
              "constructor",
              NewOperator.ALONE
                  + """
      6  ~ anything but an object would be an error
      7  ~ the answer is {object}
      """);

  private static final Clause NEW_WITH_ARGUMENTS =
      TOPIC
          .at("11.2.2")
          .declare(
              ExpressionKind.NEW,
              "constructor",
              NewOperator.WITH_ARGUMENTS
                  + """
      7  ~ anything but an object would be an error
      8  ~ the answer is {object}
      """);

  static {
    PrimaryExpressions.declareGrouping(TOPIC.at("11.1.4"));
    // Steps 8 to 10 are for host objects without [[Delete]], and here every object has it.
    TOPIC
        .at("11.4.1")
        .declare(
            UnaryOp.DELETE,
            """
        1  ~ ref = evaluate the operand
        2  ~ find the object that it belongs to
        3  ~ take its name
        4  if nothing declares the name: there is nothing to delete, and the answer is true
        5  ~ the object is one that can be asked to delete
        6  deleted = try to remove {ref}
        7  ~ the answer is {deleted}
        """);
    TOPIC
        .at("11.4.3")
        .declare(
            UnaryOp.TYPEOF,
            """
        1  ~ evaluate the operand
        2  if it is a name that nothing declares: the answer is "undefined", not an error
        3  ~ val = take its value
        4  look up {val} in the table of type names, giving {result}
        """);
  }

  private FirstEdition() {}

  static JsValue construct(Operations ops, Operand callee, CallSite site, boolean hasArguments) {
    Steps s = (hasArguments ? NEW_WITH_ARGUMENTS : NEW_ALONE).enter(ops);
    JsObject object = NewOperator.run(ops, s, callee, site, hasArguments);
    return (hasArguments ? s.step("7").step("8") : s.step("6").step("7")).returns(object);
  }

  static JsValue unary(Operations ops, UnaryOp op, Operand operand) {
    return switch (op) {
      case DELETE -> delete(ops, operand);
      case TYPEOF -> typeOf(ops, operand);
      default -> UnaryExpressions.evaluate(ops, op, operand);
    };
  }

  private static JsValue delete(Operations ops, Operand operand) {
    Steps s = TOPIC.clauseOf(UnaryOp.DELETE).enter(ops);
    Reference ref = s.step("1").gives(operand.reference(ops));
    s.step("2");
    getBase(ops, ref);
    if (s.step("3").step("4").holds(ref.isUnresolvable())) {
      return s.returns(JsValue.TRUE);
    }
    boolean deleted = s.step("5").step("6").gives(ReferenceType.delete(ops, ref));
    return s.step("7").returns(JsValue.of(deleted));
  }

  /** Traced only for {@code delete}, the one use that can reach its error. */
  private static void getBase(Operations ops, Reference v) {
    Steps s = GET_BASE.enter(ops, v);
    if (s.step("1").holds(!v.isValue())) {
      s.done();
      return;
    }
    s.step("2");
    throw ops.error(
        ErrorType.REFERENCE,
        "Cannot delete " + v + ", which is a value and not a variable or property");
  }

  private static JsValue typeOf(Operations ops, Operand operand) {
    Steps s = TOPIC.clauseOf(UnaryOp.TYPEOF).enter(ops);
    Reference ref = s.step("1").gives(operand.reference(ops));
    if (s.step("2").holds(ref.isUnresolvable())) {
      return s.returns(JsValue.of("undefined"));
    }
    JsValue val = s.argument(s.step("3").gives(References.getValue(ops, ref)));
    return s.step("4").returns(UnaryOperators.typeName(val));
  }
}
