package dev.esops.common.library.array;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.species;

import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.generator.FromAsync;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Iteration;
import dev.esops.common.realm.Replaceable;
import dev.esops.trace.Reason;
import java.util.List;
import java.util.function.Consumer;

/** {@code Array} and its functions. */
public final class ArrayConstructor {
  public static final Blueprint ARRAY =
      Blueprint.constructor(
          "Array", 1, ArrayConstructor::call, ArrayConstructor::call, ArrayConstructor::members);

  private ArrayConstructor() {}

  private static List<Declaration> members() {
    return List.of(
        prototype(ArrayMethods.PROTOTYPE),
        method("isArray", 1, 2009, in -> JsValue.of(Perform.isArray(in.ops(), in.arg(0)))),
        method("from", 1, 2015, ArrayConstructor::from),
        method("of", 0, 2015, ArrayConstructor::of),
        species(2015),
        method("fromAsync", 1, 2026, FromAsync::start));
  }

  private static JsValue call(BuiltinCall in) {
    if (!in.isForSubclass()) {
      return ofArguments(in);
    }
    JsObject prototype = in.prototypeFor(ArrayMethods.PROTOTYPE);
    JsObject array = ofArguments(in);
    array.setPrototypeOf(in.ops(), prototype);
    return array;
  }

  private static JsObject ofArguments(BuiltinCall in) {
    if (in.count() == 1 && in.arg(0) instanceof JsNumber length) {
      return ofLength(in, length);
    }
    if (!Dispatch.needsKeys(in.ops())) {
      return in.array(in.argumentsFrom(0));
    }
    ArrayObject array = in.array();
    for (int k = 0; k < in.count(); k++) {
      Replaceable.append(in, array, in.arg(k));
    }
    return array;
  }

  private static JsValue of(BuiltinCall in) {
    Elements result = create(in, in.count());
    in.budget().spend(in.count());
    for (int i = 0; i < in.count(); i++) {
      result.add(i, in.arg(i));
    }
    result.setLength(in.count());
    return result.object;
  }

  private static JsObject ofLength(BuiltinCall in, JsNumber given) {
    long length = in.ops().toUint32(given);
    if (length != given.value() && in.has(LibraryRule.CHECKED_ARRAY_LENGTH)) {
      throw in.rangeError(given + " is not a valid array length");
    }
    if (length > 0 && Reason.isWanted(in.ops())) {
      ArrayReasons.takesLength(in);
    }
    return Elements.newArray(in, length).object;
  }

  private static JsValue from(BuiltinCall in) {
    JsFunction mapper = in.arg(1).isUndefined() ? null : in.function(1);
    if (mapper == null
        && in.realm().isUntouched()
        && ArrayObject.isUsual(in, in.arg(0))
        && in.self().equals(in.realm().object(ARRAY))) {
      JsValue[] copy =
          in.takesShortcuts() ? Iteration.open(in.ops(), in.arg(0)).restAtOnce() : null;
      if (copy != null) {
        return in.array(copy);
      }
    }
    JsValue iterate = Perform.getMethod(in.ops(), in.arg(0), JsSymbol.ITERATOR);
    JsObject items = in.toObject(in.arg(0));
    long length = iterate.isUndefined() ? in.lengthOf(items) : -1;
    Elements result = create(in, length);
    long[] count = {0};
    Consumer<JsValue> append =
        item -> {
          result.add(
              count[0],
              mapper == null
                  ? item
                  : Perform.call(in.ops(), mapper, in.arg(2), item, JsValue.of((double) count[0])));
          count[0]++;
        };
    if (length < 0) {
      Iteration.open(in.ops(), in.arg(0), iterate).forEach(append);
    }
    Elements source = new Elements(in, items);
    for (long k = 0; k < length; k++) {
      append.accept(source.get(k));
    }
    result.setLength(count[0]);
    return result.object;
  }

  /**
   * An instance of the receiver if that is another constructor. A negative length is not passed on.
   */
  private static Elements create(BuiltinCall in, long length) {
    JsFunction constructor = in.ifConstructor(in.self());
    if (constructor != null
        && (Dispatch.needsKeys(in.ops()) || !constructor.equals(in.realm().object(ARRAY)))) {
      return new Elements(
          in,
          length < 0
              ? Perform.construct(in.ops(), constructor)
              : Perform.construct(in.ops(), constructor, JsValue.of((double) length)));
    }
    return Elements.newArray(in, Math.max(length, 0));
  }
}
