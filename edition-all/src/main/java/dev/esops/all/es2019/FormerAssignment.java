package dev.esops.all.es2019;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.all.Texts;
import dev.esops.common.algorithm.References;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import dev.esops.trace.ExpressionKind;
import dev.esops.trace.Steps;

/** 12.15.4 of ES2018, where assignment names a function after evaluating it. */
final class FormerAssignment {
  static final Topic TOPIC = Texts.newTopic(9);

  private static final Clause SIMPLE =
      TOPIC
          .at("12.15.4", "assignment-operators-runtime-semantics-evaluation")
          .declare(
              ExpressionKind.ASSIGNMENT,
              "rval",
              """
      1       ~ the left side is not a pattern to destructure
      1.a     ~ lref = evaluate the left side
      1.b     ~ that did not throw
      1.c     ~ evaluate the right side
      1.d     ~ rval = take its value
      1.e     ~ if a function without a name is assigned to a variable
      1.e.i   ~ see whether it has a name property of its own
      1.e.ii  unless it has, name it after {lref}
      1.f     store {rval} in {lref}
      1.g     ~ the answer is {rval}
      """);

  private FormerAssignment() {}

  static JsValue simple(Operations ops, Operand target, Operand value) {
    Steps s = SIMPLE.enter(ops).step("1");
    Reference lref = s.step("1.a").gives(target.reference(ops));
    s.step("1.b");
    boolean needsName = value.isAnonymousFunction() && target.identifier() != null;
    JsValue rval;
    if (needsName) {
      // The evaluator gives the name as the last part of making the function.
      rval = s.step("1.c").gives(value.namedValue(ops, lref.key()));
      s.argument(s.step("1.d").gives(rval));
    } else {
      rval = value.read(ops, s, "1.c", "1.d");
    }
    if (s.step("1.e").holds(needsName)) {
      s.step("1.e.i").step("1.e.ii");
    }
    s.step("1.f");
    References.putValue(ops, lref, rval);
    return s.step("1.g").returns(rval);
  }
}
