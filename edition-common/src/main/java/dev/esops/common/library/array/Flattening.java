package dev.esops.common.library.array;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import java.util.List;

/** {@code flat} and {@code flatMap}. */
final class Flattening {
  private final BuiltinCall in;
  private final Elements target;
  private long targetIndex;

  private Flattening(BuiltinCall in, Elements source) {
    this.in = in;
    this.target = source.newOfSameKind(0);
  }

  static List<Declaration> members() {
    return List.of(
        method("flat", 0, 2019, Flattening::flat), method("flatMap", 1, 2019, Flattening::flatMap));
  }

  private static JsValue flat(BuiltinCall in) {
    Elements source = Elements.of(in);
    long length = source.length();
    double depth = in.arg(0).isUndefined() ? 1 : in.integer(in.arg(0));
    Flattening flattening = new Flattening(in, source);
    flattening.addAll(source, length, depth);
    return flattening.target.object;
  }

  private static JsValue flatMap(BuiltinCall in) {
    Elements source = Elements.of(in);
    long length = source.length();
    JsFunction mapper = in.function(0);
    Flattening flattening = new Flattening(in, source);
    for (long k = 0; k < length; k++) {
      JsValue element = source.find(k);
      if (element != null) {
        flattening.add(
            Perform.call(
                in.ops(), mapper, in.arg(1), element, JsValue.of((double) k), source.object),
            1);
      }
    }
    return flattening.target.object;
  }

  private void addAll(Elements source, long length, double depth) {
    for (long k = 0; k < length; k++) {
      JsValue element = source.find(k);
      if (element != null) {
        add(element, depth);
      }
    }
  }

  private void add(JsValue element, double depth) {
    if (depth <= 0 || !Perform.isArray(in.ops(), element)) {
      target.add(targetIndex++, element);
      return;
    }
    if (!in.budget().enterInPlace()) {
      throw in.rangeError("The arrays are nested too deeply to flatten");
    }
    try {
      Elements inner = new Elements(in, (JsObject) element);
      addAll(inner, inner.length(), depth - 1);
    } finally {
      in.budget().leave();
    }
  }
}
