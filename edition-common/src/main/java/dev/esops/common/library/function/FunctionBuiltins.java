package dev.esops.common.library.function;

import static dev.esops.common.realm.Declaration.computed;
import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.DenseArray;
import dev.esops.common.realm.NativeFunction;
import dev.esops.common.realm.StandardRealm;
import dev.esops.spi.Budget;
import java.util.List;

/** {@code Function.prototype}. */
public final class FunctionBuiltins {
  public static final Blueprint PROTOTYPE =
      Blueprint.function("Function.prototype", in -> JsValue.UNDEFINED, FunctionBuiltins::methods)
          .inheriting(StandardRealm::objectPrototype);

  private static final int DENSE_ARGUMENTS_PER_WORK = 8;
  private static final int WORK_PER_ARGUMENT = 3;

  private FunctionBuiltins() {}

  private static List<Declaration> methods() {
    return List.of(
        constructor(() -> Compilers.FUNCTION),
        method("toString", 0, 1997, in -> source(in, target(in))),
        method("apply", 2, 1999, FunctionBuiltins::apply),
        method("call", 1, 1999, FunctionBuiltins::call),
        method("bind", 1, 2009, in -> BoundFunction.of(in, target(in))),
        computed(JsValue.of("caller"), 2015, FunctionBuiltins::guarded),
        computed(JsValue.of("arguments"), 2015, FunctionBuiltins::guarded),
        method(JsSymbol.HAS_INSTANCE, 1, 2015, FunctionBuiltins::hasInstance)
            .readOnly()
            .permanent());
  }

  private static JsValue apply(BuiltinCall in) {
    in.requireCallableSelf();
    return in.callSelf(receiver(in), spread(in, in.arg(1)));
  }

  private static JsValue call(BuiltinCall in) {
    in.requireCallableSelf();
    return in.callSelf(receiver(in), in.argumentsFrom(1));
  }

  private static PropertyDescriptor guarded(StandardRealm realm) {
    return realm.poisoned().withConfigurable(true);
  }

  private static JsValue hasInstance(BuiltinCall in) {
    return JsValue.of(
        in.ops().edition().provider().ordinaryHasInstance(in.ops(), in.self(), in.arg(0)));
  }

  private static JsFunction target(BuiltinCall in) {
    in.requireCallableSelf();
    return (JsFunction) in.self();
  }

  private static JsValue source(BuiltinCall in, JsFunction function) {
    String text = function.sourceText();
    return in.string(
        text != null ? text : "function " + nameInText(function) + "() { [native code] }");
  }

  /**
   * The text must parse as a NativeFunction, which that of an accessor such as RegExp's $& would
   * not.
   */
  private static String nameInText(JsFunction function) {
    String name = function instanceof NativeFunction builtIn ? builtIn.name() : "";
    return name.matches("[gs]et \\$\\W") ? "" : name;
  }

  private static JsValue receiver(BuiltinCall in) {
    if (in.has(LibraryRule.UNCOERCED_THIS)) {
      return in.arg(0);
    }
    JsObject object = in.arg(0).isNullish() ? in.realm().globalObject() : in.toObject(in.arg(0));
    return in.arg(0).isObject() || in.arg(0).isNullish()
        ? object
        : in.made(Budget.OBJECT_BYTES, object);
  }

  private static JsValue[] spread(BuiltinCall in, JsValue given) {
    if (given.isNullish()) {
      return new JsValue[0];
    }
    JsObject list = in.object(given);
    if (!in.has(LibraryRule.UNCOERCED_THIS)
        && !ArrayObject.isArray(list)
        && !list.className().equals("Arguments")) {
      throw in.typeError(
          "apply needs an array or an arguments object, not " + Printing.brief(list));
    }
    return argumentsIn(in, list);
  }

  /** CreateListFromArrayLike, with no key made for an index where nobody would see one. */
  public static JsValue[] argumentsIn(BuiltinCall in, JsValue given) {
    if (!(given instanceof JsObject list) || !Dispatch.isDirect(in.ops())) {
      return Perform.createListFromArrayLike(in.ops(), given, false).toArray(new JsValue[0]);
    }
    long length = in.lengthOf(list);
    boolean dense = list instanceof ArrayObject array && array.isDense();
    in.budget().spend(dense ? length / DENSE_ARGUMENTS_PER_WORK : length * WORK_PER_ARGUMENT);
    in.budget().checkRoom(length * DenseArray.SLOT_BYTES);
    JsValue[] arguments = new JsValue[Math.toIntExact(length)];
    in.budget().allocate(length * DenseArray.SLOT_BYTES, arguments);
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = list.get(in.ops(), i);
    }
    return arguments;
  }
}
