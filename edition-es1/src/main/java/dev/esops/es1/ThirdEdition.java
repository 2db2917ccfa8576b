package dev.esops.es1;

import dev.esops.BinaryOp;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.common.algorithm.ComparisonOperators;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.Prototypes;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.algorithm.UnaryOperators;
import dev.esops.common.algorithm.Wording;
import dev.esops.common.older.NewOperator;
import dev.esops.spi.CallSite;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** The clauses that the third edition added, renumbered or changed. */
@SuppressWarnings("LabelledBreakTarget") // Each label is the target of a jump in the text.
final class ThirdEdition {
  static final Topic TOPIC = GotoEdition.newTopic();

  static final Clause CAN_PUT = NativeObjects.declareCanPut(TOPIC.at("8.6.2.3").with("drop 5"));

  static final ReferenceType REFERENCES = new ReferenceType(TOPIC.at("8.7.1"), TOPIC.at("8.7.2"));
  static final Equality EQUALITY = new Equality(TOPIC.at("11.9.3"), /* acceptsJoined= */ true);
  static final Clause STRICT_EQUALITY = EQUALITY.declareStrict(TOPIC.at("11.9.6"));

  private static final JsString PROTOTYPE = JsValue.of("prototype");

  private static final Clause NEW_ALONE =
      TOPIC
          .at("11.2.2")
          .declare(
              ExpressionKind.NEW, "constructor", NewOperator.ALONE + "6  ~ the answer is {object}");

  private static final Clause NEW_WITH_ARGUMENTS =
      TOPIC
          .at("11.2.2")
          .declare(
              ExpressionKind.NEW,
              "constructor",
              NewOperator.WITH_ARGUMENTS + "7  ~ the answer is {object}");

  private static final Clause HAS_INSTANCE =
      TOPIC
          .at("15.3.5.3")
          .declare(
              "[[HasInstance]]",
              "F, V",
              """
      1  if {V} is not an object: it is an instance of nothing
      2  O = read the prototype property of {F}
      3  ~ that is the object to look for
      4  if {O} is not an object: throw a TypeError
      5  V = move up from {V} to its prototype
      6  if the chain has ended: the answer is false
      7  if that is the function's prototype, or is joined to it: the answer is true
      8  go to step 5
      """);

  static {
    PrimaryExpressions.declareLiterals(TOPIC);
    PrimaryExpressions.declareGrouping(TOPIC.at("11.1.6"));
    TOPIC
        .at("11.4.1")
        .declare(
            UnaryOp.DELETE,
            """
        1  ~ ref = evaluate the operand
        2  if {ref} is only a value: there is nothing to delete, and the answer is true
        3  ~ find the object that it belongs to
        4  ~ take its name
        5  deleted = try to remove {ref}
        6  ~ the answer is {deleted}
        """);
    TOPIC
        .at("11.4.3")
        .declare(
            UnaryOp.TYPEOF,
            """
        1  ~ evaluate the operand
        2  ~ if it is already a value: go to step 4
        3  if nothing declares the name: the answer is "undefined", not an error
        4  ~ val = take its value
        5  look up {val} in the table of type names, giving {result}
        """);
    TOPIC
        .at("11.8.6")
        .declare(
            BinaryOp.INSTANCEOF,
            Wording.BOTH_OPERANDS
                + """
        5  if {rval} is not an object: throw a TypeError
        6  if {rval} is not a function: throw a TypeError
        7  r = $
        8  ~ the answer is {r}
        """);
    TOPIC
        .at("11.8.7")
        .declare(
            BinaryOp.IN,
            Wording.BOTH_OPERANDS
                + """
        5  if {rval} is not an object: throw a TypeError
        6  key = turn {lval} into a string
        7  r = $
        8  ~ the answer is {r}
        """);
    TOPIC.at("11.9.4").declare(BinaryOp.STRICT_EQUAL, BinaryExpressions.EQUALS);
    ComparisonOperators.declareEquality(TOPIC.at("11.9.5"), BinaryOp.STRICT_NOT_EQUAL);
  }

  private ThirdEdition() {}

  static JsValue construct(Operations ops, Operand callee, CallSite site, boolean hasArguments) {
    Steps s = (hasArguments ? NEW_WITH_ARGUMENTS : NEW_ALONE).enter(ops);
    JsObject object = NewOperator.run(ops, s, callee, site, hasArguments);
    return s.step(hasArguments ? "7" : "6").returns(object);
  }

  static JsValue unary(Operations ops, UnaryOp op, Operand operand) {
    return switch (op) {
      case DELETE -> delete(ops, operand);
      case TYPEOF -> typeOf(ops, operand);
      default -> UnaryExpressions.evaluate(ops, op, operand);
    };
  }

  static JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
    return switch (op) {
      case INSTANCEOF -> instanceOf(ops, left, right);
      case IN -> in(ops, left, right);
      case STRICT_EQUAL -> BinaryExpressions.equal(TOPIC, ops, op, left, right);
      case STRICT_NOT_EQUAL -> ComparisonOperators.equality(TOPIC, ops, op, left, right);
      default -> BinaryExpressions.evaluate(ops, op, left, right);
    };
  }

  private static JsValue delete(Operations ops, Operand operand) {
    Steps s = TOPIC.clauseOf(UnaryOp.DELETE).enter(ops);
    Reference ref = s.step("1").gives(operand.reference(ops));
    if (s.step("2").holds(ref.isValue())) {
      return s.returns(JsValue.TRUE);
    }
    s.step("3").step("4");
    // The text overlooks an undeclared name. Engines, and the editions on either side, say true.
    boolean deleted = s.step("5").gives(ref.isUnresolvable() || ReferenceType.delete(ops, ref));
    return s.step("6").returns(JsValue.of(deleted));
  }

  private static JsValue typeOf(Operations ops, Operand operand) {
    Steps s = TOPIC.clauseOf(UnaryOp.TYPEOF).enter(ops);
    Reference ref = s.step("1").gives(operand.reference(ops));
    step4:
    {
      if (s.step("2").holds(ref.isValue())) {
        break step4;
      }
      if (s.step("3").holds(ref.isUnresolvable())) {
        return s.returns(JsValue.of("undefined"));
      }
    }
    JsValue val = s.argument(s.step("4").gives(References.getValue(ops, ref)));
    return s.step("5").returns(UnaryOperators.typeName(val));
  }

  private static JsValue instanceOf(Operations ops, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(BinaryOp.INSTANCEOF).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    if (s.step("5").holds(!rval.isObject()) || s.step("6").holds(!(rval instanceof JsFunction))) {
      throw Errors.wrongRightSide(ops, BinaryOp.INSTANCEOF, rval);
    }
    boolean r = s.step("7").gives(hasInstance(ops, (JsFunction) rval, lval));
    return s.step("8").returns(JsValue.of(r));
  }

  private static boolean hasInstance(Operations ops, JsFunction f, JsValue value) {
    Steps s = HAS_INSTANCE.enter(ops, f, value);
    if (s.step("1").holds(!value.isObject())) {
      return s.returns(false);
    }
    JsValue o = s.step("2").gives(Perform.get(ops, f, PROTOTYPE));
    if (s.step("3").step("4").holds(!o.isObject())) {
      throw Errors.noPrototype(ops, f, o);
    }
    JsValue v = value;
    while (true) {
      v = s.step("5").gives(Prototypes.of(ops, v));
      if (s.step("6").holds(v.isNull())) {
        return s.returns(false);
      }
      if (s.step("7").holds(Equality.areSameOrJoined(o, v))) {
        return s.returns(true);
      }
      s.step("8");
    }
  }

  private static JsValue in(Operations ops, Operand left, Operand right) {
    Steps s = TOPIC.clauseOf(BinaryOp.IN).enter(ops);
    JsValue lval = left.read(ops, s, "1", "2");
    JsValue rval = right.read(ops, s, "3", "4");
    if (s.step("5").holds(!rval.isObject())) {
      throw Errors.wrongRightSide(ops, BinaryOp.IN, rval);
    }
    JsString key = s.step("6").gives(ops.toJsString(lval));
    boolean r = s.step("7").gives(Perform.hasProperty(ops, (JsObject) rval, key));
    return s.step("8").returns(JsValue.of(r));
  }
}
