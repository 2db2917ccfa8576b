package dev.esops.common.library.function;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.UnsupportedException;
import dev.esops.common.library.generator.FunctionKind;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.internal.SourceEvaluator;
import dev.esops.internal.SpiInternals;
import java.util.List;
import java.util.StringJoiner;

/** {@code eval} and {@code Function}, which turn text into code. */
public final class Compilers {
  public static final Declaration EVAL = method("eval", 1, 1997, Compilers::eval);
  public static final Blueprint FUNCTION =
      Blueprint.constructor(
          "Function",
          1,
          in -> create(in, FunctionKind.PLAIN),
          in -> create(in, FunctionKind.PLAIN),
          () -> List.of(prototype(FunctionBuiltins.PROTOTYPE)));

  private Compilers() {}

  private static JsValue eval(BuiltinCall in) {
    return in.arg(0) instanceof JsString source
        ? evaluator(in).eval(in.ops(), source.value())
        : in.arg(0);
  }

  /** CreateDynamicFunction. */
  public static JsValue create(BuiltinCall in, FunctionKind kind) {
    StringJoiner parameters = new StringJoiner(",");
    for (int i = 0; i < in.count() - 1; i++) {
      parameters.add(in.text(i));
      in.budget().check(Limit.SOURCE_LENGTH, parameters.length());
    }
    String body = in.count() == 0 ? "" : in.text(in.count() - 1);
    JsObject function =
        evaluator(in).createFunction(in.ops(), kind.keywords, parameters.toString(), body);
    if (in.isForSubclass()) {
      function.setPrototypeOf(in.ops(), in.prototypeFor(kind.functionPrototype()));
    }
    return function;
  }

  private static SourceEvaluator evaluator(BuiltinCall in) {
    SourceEvaluator evaluator = SpiInternals.ACCESS.evaluator(in.realm());
    if (evaluator == null) {
      throw new UnsupportedException(
          in.name() + " works only in a realm where esops-script has run a script");
    }
    return evaluator;
  }
}
