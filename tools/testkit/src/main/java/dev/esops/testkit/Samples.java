package dev.esops.testkit;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.ObjectBuilder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values that between them take every branch of a conversion or comparison. */
final class Samples {
  /** The methods of sample objects that have run, in order. */
  final List<String> effects = new ArrayList<>();

  final List<JsValue> values = new ArrayList<>();

  Samples(Edition edition) {
    values.addAll(List.of(JsValue.UNDEFINED, JsValue.NULL, JsValue.TRUE, JsValue.FALSE));
    for (double number :
        new double[] {
          0,
          -0.0,
          1,
          -2.5,
          4294967329.0,
          -1e21,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY
        }) {
      values.add(JsValue.of(number));
    }
    for (String text : List.of("", "1", "10", " 0b1 ", "-2.5", "b")) {
      values.add(JsValue.of(text));
    }
    if (edition.supports(JsType.SYMBOL)) {
      values.addAll(List.of(JsSymbol.ITERATOR, JsSymbol.SPECIES));
    }
    if (edition.supports(JsType.BIGINT)) {
      for (int integer : new int[] {0, 1, -3}) {
        values.add(JsValue.bigInt(BigInteger.valueOf(integer)));
      }
    }
    values.add(JsValue.fromJava(List.of()));
    values.add(JsFunction.of("f", (ops, self, arguments) -> null));
    values.add(watched("numeric", 1, "one").build());
    values.add(watched("textual", List.of(), "10").build());
    values.add(watched("stubborn", List.of(), List.of()).build());
    values.add(watched("exotic", 1, "b").toPrimitive(hint -> note("exotic." + hint, 0)).build());
    values.add(watched("all", null, "all").htmlDda().build());
  }

  private ObjectBuilder watched(String name, @Nullable Object valueOf, Object toString) {
    return JsObject.builder()
        .property("name", name)
        .method("valueOf", (ops, self, arguments) -> note(name + ".valueOf", valueOf))
        .method("toString", (ops, self, arguments) -> note(name + ".toString", toString));
  }

  private @Nullable Object note(String effect, @Nullable Object result) {
    effects.add(effect);
    return result;
  }
}
