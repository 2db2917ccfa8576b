package dev.esops.common.algorithm;

import dev.esops.Hint;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.List;

/** How an object with no way of its own becomes a primitive, since ES2015. */
public final class OrdinaryToPrimitive {
  private static final List<JsString> STRING_FIRST =
      List.of(JsValue.of("toString"), JsValue.of("valueOf"));
  private static final List<JsString> NUMBER_FIRST =
      List.of(JsValue.of("valueOf"), JsValue.of("toString"));

  private OrdinaryToPrimitive() {}

  /** Declares {@link #run}. */
  public static Clause declare(Place at) {
    return at.declare(
        Operation.ORDINARY_TO_PRIMITIVE,
        "O, hint",
        """
      1       ~ if a string is preferred
      1.a     ~ try toString, and then valueOf
      2       ~ a number is preferred
      2.a     ~ try valueOf, and then toString
      3       ~ take the methods in turn
      3.a     ~ method = look up {name}
      3.b     ~ if it is a function
      3.b.i   value = call its {name} method
      3.b.ii  if {value} is a primitive: it is the answer; otherwise: {value} is still an object, so it is passed over
      4       neither method gave a primitive, so throw a TypeError
      """);
  }

  /** Tries {@code valueOf} and {@code toString}, in the order that the hint asks for. */
  public static JsValue run(Clause clause, Operations ops, JsObject o, Hint hint) {
    Steps s = clause.enter(ops, o, hint);
    List<JsString> methodNames;
    if (s.step("1").holds(hint == Hint.STRING)) {
      methodNames = s.step("1.a").gives(STRING_FIRST);
    } else {
      methodNames = s.step("2").step("2.a").gives(NUMBER_FIRST);
    }
    s.step("3");
    for (JsString name : methodNames) {
      JsValue method = s.step("3.a").gives(Perform.get(ops, o, s.bind("name", name)));
      if (s.step("3.b").holds(ops.isCallable(method))) {
        JsValue result = s.step("3.b.i").gives(Perform.call(ops, method, o));
        if (s.step("3.b.ii").holds(!result.isObject())) {
          return s.returns(result);
        }
      }
    }
    s.step("4");
    throw Errors.noPrimitive(ops, o);
  }
}
