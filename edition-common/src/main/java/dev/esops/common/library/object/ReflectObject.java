package dev.esops.common.library.object;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.function.FunctionBuiltins;
import dev.esops.common.library.iterator.Iterators;
import dev.esops.common.library.proxy.Traps;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.DenseArray;
import dev.esops.common.realm.Enumeration;
import dev.esops.common.realm.OwnKeys;
import dev.esops.common.realm.Properties;
import dev.esops.common.realm.Replaceable;
import dev.esops.internal.Exotic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** {@code Reflect}: an object's internal methods, which answer false where others throw. */
public final class ReflectObject {
  public static final Blueprint REFLECT = Blueprint.object("Reflect", ReflectObject::members);

  private static final int WORK_OF_ACCESS = 2;
  private static final Iterators ENUMERATIONS = new Iterators("Enumeration");

  private ReflectObject() {}

  private static List<Declaration> members() {
    return List.of(
        method(
            "apply", 3, 2015, in -> Perform.call(in.ops(), in.function(0), in.arg(1), list(in, 2))),
        method("construct", 2, 2015, ReflectObject::construct),
        method("defineProperty", 3, 2015, ReflectObject::defineProperty),
        method("deleteProperty", 2, 2015, in -> JsValue.of(target(in).delete(in.ops(), key(in)))),
        method("enumerate", 1, 2015, ReflectObject::enumerate).withdrawnIn(2016),
        method("get", 2, 2015, in -> target(in).get(in.ops(), key(in), receiver(in, 2))),
        method("getOwnPropertyDescriptor", 2, 2015, ReflectObject::getOwnPropertyDescriptor),
        method("getPrototypeOf", 1, 2015, ReflectObject::getPrototypeOf),
        method("has", 2, 2015, in -> JsValue.of(target(in).hasProperty(in.ops(), key(in)))),
        method("isExtensible", 1, 2015, in -> JsValue.of(target(in).isExtensible(in.ops()))),
        method("ownKeys", 1, 2015, ReflectObject::ownKeys),
        method("preventExtensions", 1, 2015, ReflectObject::preventExtensions),
        method("set", 3, 2015, ReflectObject::set),
        method("setPrototypeOf", 2, 2015, ReflectObject::setPrototypeOf),
        tag("Reflect", 2021));
  }

  private static JsValue construct(BuiltinCall in) {
    JsFunction target = constructorAt(in, 0);
    JsFunction newTarget = in.count() > 2 ? constructorAt(in, 2) : target;
    return Perform.constructAs(in.ops(), target, newTarget, list(in, 1));
  }

  private static JsValue defineProperty(BuiltinCall in) {
    return JsValue.of(
        target(in)
            .defineOwnProperty(
                in.ops(), key(in), Perform.toPropertyDescriptor(in.ops(), in.arg(2))));
  }

  /** The names of {@code for-in}, but for those that are deleted before their turn. */
  private static JsValue enumerate(BuiltinCall in) {
    return enumerate(in, target(in));
  }

  private static JsValue enumerate(BuiltinCall in, JsObject target) {
    if (Exotic.of(target) instanceof Traps proxy) {
      return proxy.enumerate(in.ops(), inner -> (JsObject) enumerate(in, inner));
    }
    Enumeration names = Objects.requireNonNull(Enumeration.of(in.ops(), target));
    Deque<JsString> left = new ArrayDeque<>();
    for (JsValue name = names.next(); name != null; name = names.next()) {
      in.budget().allocate(DenseArray.SLOT_BYTES, left);
      left.add(in.toJsString(name));
    }
    return ENUMERATIONS.create(
        in,
        step -> {
          while (!left.isEmpty() && !target.hasProperty(step.ops(), left.element())) {
            step.budget().spend(1);
            left.remove();
          }
          return left.poll();
        });
  }

  private static JsValue getOwnPropertyDescriptor(BuiltinCall in) {
    return Properties.objectFrom(in, target(in).getOwnProperty(in.ops(), key(in)));
  }

  private static JsValue getPrototypeOf(BuiltinCall in) {
    return Objects.requireNonNullElse(target(in).getPrototypeOf(in.ops()), JsValue.NULL);
  }

  private static JsValue ownKeys(BuiltinCall in) {
    return Replaceable.arrayOf(
        in,
        OwnKeys.inOrder(in, target(in)).stream().map(PropertyKey::asValue).toArray(JsValue[]::new));
  }

  private static JsValue preventExtensions(BuiltinCall in) {
    return JsValue.of(target(in).preventExtensions(in.ops()));
  }

  private static JsValue set(BuiltinCall in) {
    return JsValue.of(
        InternalMethods.set(in.ops(), target(in), key(in), in.arg(2), receiver(in, 3)));
  }

  private static JsValue setPrototypeOf(BuiltinCall in) {
    return JsValue.of(
        target(in).setPrototypeOf(in.ops(), ObjectConstructor.asPrototype(in, in.arg(1))));
  }

  private static JsObject target(BuiltinCall in) {
    return in.object(in.arg(0));
  }

  private static PropertyKey key(BuiltinCall in) {
    in.budget().spend(WORK_OF_ACCESS);
    return Properties.key(in.ops(), in.arg(1));
  }

  private static JsValue receiver(BuiltinCall in, int index) {
    return in.arg(index < in.count() ? index : 0);
  }

  private static JsValue[] list(BuiltinCall in, int index) {
    return FunctionBuiltins.argumentsIn(in, in.arg(index));
  }

  private static JsFunction constructorAt(BuiltinCall in, int index) {
    JsFunction function = in.ifConstructor(in.arg(index));
    if (function != null) {
      return function;
    }
    throw in.typeError(Printing.brief(in.arg(index)) + " is not a constructor");
  }
}
