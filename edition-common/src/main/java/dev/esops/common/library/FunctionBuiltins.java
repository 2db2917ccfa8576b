package dev.esops.common.library;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Printing;
import dev.esops.UnsupportedException;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Budget;
import dev.esops.spi.SourceEvaluator;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;

/** {@code Function}, its prototype, and {@code eval}. */
final class FunctionBuiltins {
  /**
   * The member name of the function that guards strict code's {@code caller} and {@code callee}.
   */
  static final String THROWER = "%ThrowTypeError%";

  private FunctionBuiltins() {}

  static JsValue call(Invocation in) {
    return switch (in.name()) {
      case "" -> JsValue.UNDEFINED;
      case THROWER ->
          throw in.typeError(
              "caller, callee and arguments cannot be used on strict or built-in functions");
      case "Function" -> create(in);
      case "toString" -> source(in, target(in));
      case "call" -> target(in).call(in.ops(), receiver(in), in.argumentsFrom(1));
      case "apply" -> target(in).call(in.ops(), receiver(in), spread(in, in.arg(1)));
      case "bind" -> BoundFunction.of(in, target(in));
      case "@@hasInstance" ->
          JsValue.of(
              Objects.requireNonNull(in.realm().catalogue.hasInstance)
                  .test(in.ops(), in.self(), in.arg(0)));
      default -> throw in.unknown();
    };
  }

  static JsValue eval(Invocation in) {
    return in.arg(0) instanceof JsString source
        ? evaluator(in).eval(in.ops(), source.value())
        : in.arg(0);
  }

  private static JsValue create(Invocation in) {
    StringJoiner parameters = new StringJoiner(",");
    for (int i = 0; i < in.count() - 1; i++) {
      parameters.add(in.ops().toString(in.arg(i)));
      in.budget().check(Limit.SOURCE_LENGTH, parameters.length());
    }
    String body = in.count() == 0 ? "" : in.ops().toString(in.arg(in.count() - 1));
    return evaluator(in).createFunction(in.ops(), parameters.toString(), body);
  }

  private static SourceEvaluator evaluator(Invocation in) {
    SourceEvaluator evaluator = in.realm().evaluator();
    if (evaluator == null) {
      throw new UnsupportedException(
          in.name() + " works only in a realm where esops-script has run a script");
    }
    return evaluator;
  }

  private static JsFunction target(Invocation in) {
    if (in.self() instanceof JsFunction function) {
      return function;
    }
    throw in.wrongReceiver("Function");
  }

  private static JsValue source(Invocation in, JsFunction function) {
    String text = function.sourceText();
    return in.string(
        text != null
            ? text
            : "function "
                + (function instanceof NativeFunction builtIn ? builtIn.name : "")
                + "() { [native code] }");
  }

  private static JsValue receiver(Invocation in) {
    if (in.has(LibraryRule.UNCOERCED_THIS)) {
      return in.arg(0);
    }
    in.budget().allocate(in.arg(0).isObject() ? 0 : Budget.OBJECT_BYTES);
    return in.arg(0).isNullish() ? in.realm().globalObject() : in.ops().toObject(in.arg(0));
  }

  private static JsValue[] spread(Invocation in, JsValue given) {
    if (given.isNullish()) {
      return new JsValue[0];
    }
    JsObject list = in.object(given);
    if (!in.has(LibraryRule.UNCOERCED_THIS)
        && !Elements.isArray(list)
        && !list.className().equals("Arguments")) {
      throw in.typeError(
          "apply needs an array or an arguments object, not " + Printing.brief(list));
    }
    long length = in.lengthOf(list);
    in.budget().spend(length);
    in.budget().allocate(length * Long.BYTES);
    JsValue[] arguments = new JsValue[Math.toIntExact(length)];
    Arrays.setAll(arguments, i -> list.get(in.ops(), i));
    return arguments;
  }
}
