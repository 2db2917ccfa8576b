package dev.esops.common.library.object;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;

import dev.esops.IntegrityLevel;
import dev.esops.JsObject;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.PropertyPart;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.collection.Grouping;
import dev.esops.common.operation.Refusals;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Iteration;
import dev.esops.common.realm.OwnKeys;
import dev.esops.common.realm.Properties;
import dev.esops.common.realm.Replaceable;
import dev.esops.interop.PlainMembers;
import dev.esops.spi.Budget;
import dev.esops.trace.Reason;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code Object} and its functions. */
public final class ObjectConstructor {
  public static final Blueprint OBJECT =
      Blueprint.constructor(
          "Object",
          1,
          ObjectConstructor::call,
          ObjectConstructor::call,
          ObjectConstructor::members);

  private ObjectConstructor() {}

  private static List<Declaration> members() {
    return List.of(
        prototype(ObjectMethods.PROTOTYPE),
        method("getPrototypeOf", 1, 2009, ObjectConstructor::getPrototypeOf),
        method("getOwnPropertyDescriptor", 2, 2009, ObjectConstructor::getOwnPropertyDescriptor),
        method("getOwnPropertyNames", 1, 2009, in -> keysOfType(in, JsType.STRING)),
        method("create", 2, 2009, ObjectConstructor::create),
        method("defineProperty", 3, 2009, ObjectConstructor::defineProperty),
        method("defineProperties", 2, 2009, in -> defineProperties(in, in.object(in.arg(0)))),
        method("seal", 1, 2009, in -> restrict(in, IntegrityLevel.SEALED)),
        method("freeze", 1, 2009, in -> restrict(in, IntegrityLevel.FROZEN)),
        method("preventExtensions", 1, 2009, ObjectConstructor::preventExtensions),
        method("isSealed", 1, 2009, in -> isRestricted(in, IntegrityLevel.SEALED)),
        method("isFrozen", 1, 2009, in -> isRestricted(in, IntegrityLevel.FROZEN)),
        method("isExtensible", 1, 2009, ObjectConstructor::isExtensible),
        method("keys", 1, 2009, ObjectConstructor::keys),
        method("assign", 2, 2015, ObjectConstructor::assign),
        method("getOwnPropertySymbols", 1, 2015, in -> keysOfType(in, JsType.SYMBOL)),
        method("is", 2, 2015, ObjectConstructor::is),
        method("setPrototypeOf", 2, 2015, ObjectConstructor::setPrototypeOf),
        method("entries", 1, 2017, in -> valuesOrEntries(in, PropertyPart.KEY_AND_VALUE)),
        method("values", 1, 2017, in -> valuesOrEntries(in, PropertyPart.VALUE)),
        method("hasOwn", 2, 2022, ObjectConstructor::hasOwn),
        method("getOwnPropertyDescriptors", 1, 2017, ObjectConstructor::getOwnPropertyDescriptors),
        method("fromEntries", 1, 2019, ObjectConstructor::fromEntries),
        method("groupBy", 2, 2024, Grouping::intoObject));
  }

  private static JsValue is(BuiltinCall in) {
    boolean same = in.ops().sameValue(in.arg(0), in.arg(1));
    if (Reason.isWanted(in.ops())) {
      ObjectReasons.differsFromStrictEquality(in, same);
    }
    return JsValue.of(same);
  }

  private static JsValue call(BuiltinCall in) {
    if (in.isForSubclass()) {
      return new JsObject(in.prototypeFor(ObjectMethods.PROTOTYPE));
    }
    return in.made(
        Budget.OBJECT_BYTES,
        in.arg(0).isNullish() ? in.realm().newObject() : in.toObject(in.arg(0)));
  }

  private static JsValue create(BuiltinCall in) {
    JsObject object = in.made(Budget.OBJECT_BYTES, new JsObject(asPrototype(in, in.arg(0))));
    return in.arg(1).isUndefined() ? object : defineProperties(in, object);
  }

  private static JsValue defineProperty(BuiltinCall in) {
    Properties.define(
        in, in.object(in.arg(0)), key(in), Perform.toPropertyDescriptor(in.ops(), in.arg(2)));
    return in.arg(0);
  }

  private static JsValue getOwnPropertyDescriptor(BuiltinCall in) {
    return Properties.objectFrom(
        in, InternalMethods.getOwnProperty(in.ops(), subject(in), key(in)));
  }

  private static JsValue getOwnPropertyDescriptors(BuiltinCall in) {
    JsObject object = subject(in);
    JsObject descriptors = in.made(Budget.OBJECT_BYTES, in.realm().newObject());
    for (PropertyKey key : OwnKeys.of(in.ops(), object)) {
      PropertyDescriptor property = object.getOwnProperty(in.ops(), key);
      if (property != null) {
        in.budget().spend(2);
        Perform.fill(in.ops(), descriptors, key, Properties.objectFrom(in, property));
      }
    }
    return descriptors;
  }

  private static JsValue fromEntries(BuiltinCall in) {
    JsObject object = in.made(Budget.OBJECT_BYTES, in.realm().newObject());
    if (!Perform.isObjectCoercible(in.ops(), in.arg(0))) {
      throw Refusals.notIterable(in.ops(), in.arg(0));
    }
    Iteration.open(in.ops(), in.arg(0))
        .forEachEntry(
            (key, value) -> Properties.create(in, object, Properties.key(in.ops(), key), value));
    return object;
  }

  private static JsValue hasOwn(BuiltinCall in) {
    return JsValue.of(Perform.hasOwnProperty(in.ops(), subject(in), key(in)));
  }

  private static JsValue keys(BuiltinCall in) {
    JsObject object = subject(in);
    PlainMembers plain = OwnKeys.plain(in, object);
    if (plain != null) {
      JsValue[] names = new JsValue[plain.size()];
      for (int i = 0; i < names.length; i++) {
        names[i] = JsValue.of(plain.name(i));
      }
      return in.array(names);
    }
    JsValue[] keys = Perform.enumerableOwnNames(in.ops(), object).toArray(new JsValue[0]);
    if (Reason.isWanted(in.ops())) {
      ObjectReasons.listsKeys(in, object, keys);
    }
    return Replaceable.arrayOf(in, keys);
  }

  private static JsValue getPrototypeOf(BuiltinCall in) {
    return Objects.requireNonNullElse(subject(in).getPrototypeOf(in.ops()), JsValue.NULL);
  }

  private static JsValue setPrototypeOf(BuiltinCall in) {
    return setPrototype(in, in.ops().requireObjectCoercible(in.arg(0)), asPrototype(in, in.arg(1)));
  }

  private static PropertyKey key(BuiltinCall in) {
    return Properties.key(in.ops(), in.arg(1));
  }

  static JsValue setPrototype(BuiltinCall in, JsValue target, @Nullable JsObject prototype) {
    if (target instanceof JsObject object && !object.setPrototypeOf(in.ops(), prototype)) {
      throw in.typeError(
          "The prototype of "
              + Printing.brief(object)
              + " is fixed, or the new one would form a cycle");
    }
    return target;
  }

  static @Nullable JsObject asPrototype(BuiltinCall in, JsValue value) {
    return value.isNull() ? null : in.object(value);
  }

  private static JsObject subject(BuiltinCall in) {
    return in.has(LibraryRule.PRIMITIVES_AS_OBJECTS)
        ? in.toObject(in.arg(0))
        : in.object(in.arg(0));
  }

  private static boolean isLetThrough(BuiltinCall in) {
    return !in.arg(0).isObject() && in.has(LibraryRule.PRIMITIVES_AS_OBJECTS);
  }

  private static JsValue assign(BuiltinCall in) {
    JsObject to = in.toObject(in.arg(0));
    for (JsValue source : in.argumentsFrom(1)) {
      if (source.isNullish()) {
        continue;
      }
      JsObject from = in.toObject(source);
      for (PropertyKey key : OwnKeys.inOrder(in, from)) {
        JsValue value = Properties.enumerableValue(in.ops(), from, key);
        if (value != null) {
          Properties.set(in, to, key, value);
        }
      }
    }
    return to;
  }

  /** Every descriptor is read before any is applied. */
  private static JsObject defineProperties(BuiltinCall in, JsObject object) {
    JsObject source = in.toObject(in.arg(1));
    Map<PropertyKey, PropertyDescriptor> descriptors = new LinkedHashMap<>();
    boolean listedFirst = !in.hasSymbols();
    for (PropertyKey key :
        listedFirst ? Properties.enumerableKeys(in.ops(), source) : OwnKeys.inOrder(in, source)) {
      if (listedFirst || Properties.isEnumerable(in.ops(), source, key)) {
        descriptors.put(
            key, Perform.toPropertyDescriptor(in.ops(), Perform.get(in.ops(), source, key)));
      }
    }
    descriptors.forEach((key, descriptor) -> Properties.define(in, object, key, descriptor));
    return object;
  }

  private static JsValue valuesOrEntries(BuiltinCall in, PropertyPart kind) {
    JsObject object = subject(in);
    PlainMembers plain = OwnKeys.plain(in, object);
    if (plain != null) {
      JsValue[] found = new JsValue[plain.size()];
      for (int i = 0; i < found.length; i++) {
        found[i] =
            kind == PropertyPart.KEY_AND_VALUE
                ? in.array(JsValue.of(plain.name(i)), plain.value(i))
                : plain.value(i);
      }
      return in.array(found);
    }
    return Perform.createArrayFromList(
        in.ops(), Perform.enumerableOwnProperties(in.ops(), object, kind));
  }

  private static JsValue keysOfType(BuiltinCall in, JsType type) {
    return Replaceable.arrayOf(
        in,
        OwnKeys.inOrder(in, subject(in)).stream()
            .map(PropertyKey::asValue)
            .filter(key -> key.type() == type)
            .toArray(JsValue[]::new));
  }

  private static JsValue preventExtensions(BuiltinCall in) {
    if (!isLetThrough(in) && !in.object(in.arg(0)).preventExtensions(in.ops())) {
      throw in.typeError(Printing.brief(in.arg(0)) + " refuses to stop taking new properties");
    }
    return in.arg(0);
  }

  private static JsValue isExtensible(BuiltinCall in) {
    return JsValue.of(!isLetThrough(in) && Perform.isExtensible(in.ops(), in.object(in.arg(0))));
  }

  private static JsValue restrict(BuiltinCall in, IntegrityLevel level) {
    if (!isLetThrough(in) && !Perform.setIntegrityLevel(in.ops(), in.object(in.arg(0)), level)) {
      throw in.typeError(Printing.brief(in.arg(0)) + " cannot be " + level);
    }
    return in.arg(0);
  }

  private static JsValue isRestricted(BuiltinCall in, IntegrityLevel level) {
    return JsValue.of(
        isLetThrough(in) || Perform.testIntegrityLevel(in.ops(), in.object(in.arg(0)), level));
  }
}
