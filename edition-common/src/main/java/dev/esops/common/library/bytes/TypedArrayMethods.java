package dev.esops.common.library.bytes;

import static dev.esops.common.realm.Declaration.alias;
import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.getter;
import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsFunction;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.array.ArrayMethods;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.DenseArray;
import dev.esops.common.realm.Replaceable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The prototype that all typed arrays share. */
public final class TypedArrayMethods {
  public static final Blueprint PROTOTYPE =
      Blueprint.object("TypedArray.prototype", TypedArrayMethods::members);

  private TypedArrayMethods() {}

  private static List<Declaration> members() {
    Declaration.Method values = likeArrays("values", 2015);
    return Declaration.all(
        List.of(constructor(() -> TypedArrayFactories.TYPED_ARRAY)),
        ByteCalls.viewGetters(TypedArray::anyReceiver),
        List.of(
            getter("length", 2015, in -> JsValue.of(TypedArray.anyReceiver(in).length())),
            method("map", 1, 2015, TypedArrayMethods::map),
            method("filter", 1, 2015, TypedArrayMethods::filter),
            likeArrays("every", 2015),
            likeArrays("some", 2015),
            likeArrays("forEach", 2015),
            likeArrays("reduce", 2015),
            likeArrays("reduceRight", 2015),
            likeArrays("find", 2015),
            likeArrays("findIndex", 2015),
            likeArrays("findLast", 2023),
            likeArrays("findLastIndex", 2023),
            likeArrays("indexOf", 2015),
            likeArrays("lastIndexOf", 2015),
            likeArrays("includes", 2016),
            likeArrays("at", 2022),
            likeArrays("join", 2015),
            likeArrays("toLocaleString", 2015),
            likeArrays("keys", 2015),
            likeArrays("entries", 2015),
            values,
            alias(JsSymbol.ITERATOR, 2015, values.function()),
            alias("toString", 2015, ofArrays("toString")),
            new Declaration.Accessor(JsSymbol.TO_STRING_TAG, 2015, TypedArrayMethods::tag, null)),
        TypedArrayCopies.members(),
        TypedArrayOrder.members());
  }

  /** A method with the steps of the array method of its name, but only for typed arrays. */
  private static Declaration.Method likeArrays(String name, int since) {
    Builtin original = ofArrays(name).function();
    return method(
        name,
        original.length(),
        since,
        in -> original.code().run(in.onTypedArray(TypedArray.receiver(in))));
  }

  static Declaration.Method ofArrays(String name) {
    return (Declaration.Method)
        Objects.requireNonNull(ArrayMethods.PROTOTYPE.declared(JsValue.of(name)), name);
  }

  private static JsValue tag(BuiltinCall in) {
    return in.self() instanceof TypedArray array
        ? JsValue.of(array.className())
        : JsValue.UNDEFINED;
  }

  private static JsValue map(BuiltinCall in) {
    Operations ops = in.ops();
    TypedArray array = TypedArray.receiver(in);
    int length = array.length();
    JsFunction callback = in.function(0);
    TypedArray result = TypedArrayFactories.ofSpecies(in, array, JsValue.of(length));
    for (int k = 0; k < length; k++) {
      result.setElement(
          ops,
          k,
          Perform.call(
              ops, callback, in.arg(1), Replaceable.read(ops, array, k), JsValue.of(k), array));
    }
    return result;
  }

  private static JsValue filter(BuiltinCall in) {
    Operations ops = in.ops();
    TypedArray array = TypedArray.receiver(in);
    int length = array.length();
    JsFunction callback = in.function(0);
    List<JsValue> kept = new ArrayList<>();
    for (int k = 0; k < length; k++) {
      JsValue element = Replaceable.read(ops, array, k);
      if (ops.toBoolean(Perform.call(ops, callback, in.arg(1), element, JsValue.of(k), array))) {
        in.budget().allocate(DenseArray.SLOT_BYTES, kept);
        kept.add(element);
      }
    }
    TypedArray result = TypedArrayFactories.ofSpecies(in, array, JsValue.of(kept.size()));
    for (int n = 0; n < kept.size(); n++) {
      result.setElement(ops, n, kept.get(n));
    }
    return result;
  }
}
