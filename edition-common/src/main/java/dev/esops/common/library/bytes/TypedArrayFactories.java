package dev.esops.common.library.bytes;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.species;

import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Iteration;
import java.util.List;
import java.util.Objects;

/** %TypedArray%, and the ways to make a typed array through a constructor that a script chose. */
final class TypedArrayFactories {
  static final Blueprint TYPED_ARRAY =
      Blueprint.constructor(
              "TypedArray",
              0,
              TypedArrayFactories::refuse,
              TypedArrayFactories::construct,
              TypedArrayFactories::functions)
          .lengthBefore(2016, 3);

  private TypedArrayFactories() {}

  private static List<Declaration> functions() {
    return List.of(
        prototype(TypedArrayMethods.PROTOTYPE),
        method("from", 1, 2015, TypedArrayFactories::from),
        method("of", 0, 2015, TypedArrayFactories::of),
        species(2015));
  }

  private static JsValue refuse(BuiltinCall in) {
    throw in.typeError("TypedArray is abstract; use a constructor such as Uint8Array");
  }

  private static JsValue construct(BuiltinCall in) {
    return in.has(LibraryRule.ONE_TYPED_CONSTRUCTOR) && in.isForSubclass()
        ? TypedArrayConstructor.inheritedBy(in, Objects.requireNonNull(in.newTarget()))
            .fromArguments(in)
        : refuse(in);
  }

  private static JsValue from(BuiltinCall in) {
    JsFunction constructor = ByteCalls.constructor(in, in.self());
    JsFunction mapper = in.arg(1).isUndefined() ? null : in.function(1);
    JsObject values = valuesOf(in, in.arg(0));
    long length = in.lengthOf(values);
    TypedArray result = create(in, constructor, JsValue.of((double) length));
    for (int k = 0; k < length; k++) {
      JsValue value = TypedArrayCopies.element(in, values, k);
      result.setElement(
          in.ops(),
          k,
          mapper == null ? value : Perform.call(in.ops(), mapper, in.arg(2), value, JsValue.of(k)));
    }
    return result;
  }

  private static JsValue of(BuiltinCall in) {
    TypedArray result = create(in, ByteCalls.constructor(in, in.self()), JsValue.of(in.count()));
    in.budget().spend(in.count());
    for (int k = 0; k < in.count(); k++) {
      result.setElement(in.ops(), k, in.arg(k));
    }
    return result;
  }

  /** An array of all that the source yields; or if it is not iterable, the source as an object. */
  static JsObject valuesOf(BuiltinCall in, JsValue source) {
    boolean usual =
        ArrayObject.isUsual(in, source) && in.realm().isUntouched() && in.takesShortcuts();
    JsValue method = Perform.getMethod(in.ops(), source, JsSymbol.ITERATOR);
    if (method.isUndefined()) {
      return in.toObject(source);
    }
    JsValue[] all = usual ? Iteration.open(in.ops(), source).restAtOnce() : null;
    return in.array(
        all != null
            ? all
            : Iteration.toList(in.ops(), source, usual ? null : method).toArray(new JsValue[0]));
  }

  /** TypedArraySpeciesCreate. */
  static TypedArray ofSpecies(BuiltinCall in, TypedArray exemplar, JsValue... arguments) {
    TypedArray result =
        create(in, in.speciesOf(exemplar, TypedArrayConstructor.of(exemplar.type)), arguments);
    TypedArrayCopies.requireSameContent(in, exemplar, result);
    return result;
  }

  /** TypedArrayCreateSameType. */
  static TypedArray ofSameType(BuiltinCall in, TypedArray exemplar, int length) {
    JsFunction constructor =
        (JsFunction) in.realm().object(TypedArrayConstructor.of(exemplar.type));
    return create(in, constructor, JsValue.of(length));
  }

  /** The same, filled with the exemplar's elements. */
  static TypedArray copyOf(BuiltinCall in, TypedArray exemplar) {
    TypedArray copy = ofSameType(in, exemplar, exemplar.length());
    TypedArrayCopies.fromTypedArray(in, exemplar, copy, 0);
    return copy;
  }

  /** TypedArrayCreateFromConstructor. */
  private static TypedArray create(BuiltinCall in, JsFunction constructor, JsValue... arguments) {
    JsObject made =
        arguments.length == 1 && in.has(LibraryRule.ONE_TYPED_CONSTRUCTOR)
            ? TypedArrayConstructor.inheritedBy(in, constructor)
                .makeFor(in, constructor, arguments[0])
            : Perform.construct(in.ops(), constructor, arguments);
    if (!(made instanceof TypedArray array)) {
      throw in.typeError(in.name() + " needs a typed array, not " + Printing.brief(made));
    }
    int room = array.checkedLength(in);
    if (arguments.length == 1 && arguments[0] instanceof JsNumber length && room < length.value()) {
      throw in.typeError(in.name() + " needs room for " + length + " elements, not " + room);
    }
    return array;
  }
}
