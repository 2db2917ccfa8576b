package dev.esops.common.realm;

import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One member of a built-in object, with the year of the edition that added it. Immutable. A family
 * lists these, one to a line, by the static methods here.
 */
public sealed interface Declaration {
  PropertyKey key();

  int since();

  /** The property that the member starts as. */
  PropertyDescriptor create(StandardRealm realm, Blueprint owner);

  /** Whether the edition of this year has the member. */
  default boolean isIn(int year) {
    return since() <= year;
  }

  /** The member as the edition of this year has it. */
  default Declaration asOf(int year) {
    return this;
  }

  /** The members that several files declare, as one list. */
  @SafeVarargs
  static List<Declaration> all(List<Declaration>... parts) {
    List<Declaration> all = new ArrayList<>();
    for (List<Declaration> part : parts) {
      all.addAll(part);
    }
    return all;
  }

  static Method method(String name, int length, int since, Builtin.Code code) {
    return method(JsValue.of(name), length, since, code);
  }

  static Method method(PropertyKey key, int length, int since, Builtin.Code code) {
    return alias(key, since, new Builtin(Builtin.nameFor(key), length, code));
  }

  /** The very same function as another member. */
  static Method alias(String name, int since, Method original) {
    return alias(JsValue.of(name), since, original.function());
  }

  static Method alias(PropertyKey key, int since, Builtin function) {
    return new Method(key, since, function, PropertyDescriptor.hidden(JsValue.UNDEFINED));
  }

  static Declaration constant(String name, int since, double value) {
    return value(name, since, PropertyDescriptor.constant(JsValue.of(value)));
  }

  static Declaration value(String name, int since, PropertyDescriptor property) {
    return new Value(JsValue.of(name), since, property);
  }

  /** The value of {@code Symbol.toStringTag}. */
  static Declaration tag(String text, int since) {
    return new Value(
        JsSymbol.TO_STRING_TAG,
        since,
        PropertyDescriptor.constant(JsValue.of(text)).withConfigurable(true));
  }

  static Declaration getter(String name, int since, Builtin.Code get) {
    return new Accessor(JsValue.of(name), since, get, null);
  }

  static Declaration accessor(String name, int since, Builtin.Code get, Builtin.Code set) {
    return new Accessor(JsValue.of(name), since, get, set);
  }

  /** A constructor's {@code Symbol.species}, which gives its receiver. */
  static Declaration species(int since) {
    return new Accessor(JsSymbol.SPECIES, since, BuiltinCall::self, null);
  }

  /** A constructor's {@code prototype}. */
  static Declaration prototype(Blueprint prototype) {
    return new Link(
        JsValue.of("prototype"),
        0,
        () -> prototype,
        PropertyDescriptor.constant(JsValue.UNDEFINED));
  }

  /** A prototype's {@code constructor}, which is loaded only when it is looked for. */
  static Declaration constructor(Supplier<Blueprint> constructor) {
    return global("constructor", 0, constructor);
  }

  /** A built-in object by name. Its family is loaded only when it is looked for. */
  static Declaration global(String name, int since, Supplier<Blueprint> object) {
    return new Link(JsValue.of(name), since, object, PropertyDescriptor.hidden(JsValue.UNDEFINED));
  }

  /** A property that depends on the realm or on the edition's rules. */
  static Declaration computed(
      PropertyKey key, int since, Function<StandardRealm, PropertyDescriptor> maker) {
    return new Computed(key, since, maker);
  }

  /** A function. */
  record Method(PropertyKey key, int since, Builtin function, PropertyDescriptor attributes)
      implements Declaration {
    /** The same, but with another length in the editions before {@code year}. */
    public Method lengthBefore(int year, int length) {
      return new Method(key, since, function.lengthBefore(year, length), attributes);
    }

    /** The same, but not in the editions from {@code year} on. */
    public Declaration withdrawnIn(int year) {
      return new Withdrawn(key, since, year, this);
    }

    public Method readOnly() {
      return new Method(key, since, function, attributes.withWritable(false));
    }

    public Method permanent() {
      return new Method(key, since, function, attributes.withConfigurable(false));
    }

    @Override
    public Declaration asOf(int year) {
      return new Method(key, since, function.asOf(year), attributes);
    }

    @Override
    public PropertyDescriptor create(StandardRealm realm, Blueprint owner) {
      return attributes.withValue(realm.function(function));
    }
  }

  /** A function that the editions from the year {@code until} on no longer have. */
  record Withdrawn(PropertyKey key, int since, int until, Method method) implements Declaration {
    @Override
    public boolean isIn(int year) {
      return since <= year && year < until;
    }

    @Override
    public PropertyDescriptor create(StandardRealm realm, Blueprint owner) {
      return method.create(realm, owner);
    }
  }

  /** A primitive. */
  record Value(PropertyKey key, int since, PropertyDescriptor property) implements Declaration {
    @Override
    public PropertyDescriptor create(StandardRealm realm, Blueprint owner) {
      return property;
    }
  }

  /** A getter, and perhaps a setter. */
  record Accessor(PropertyKey key, int since, Builtin.Code get, Builtin.@Nullable Code set)
      implements Declaration {
    @Override
    public PropertyDescriptor create(StandardRealm realm, Blueprint owner) {
      return PropertyDescriptor.accessor(
              half(realm, "get ", 0, get),
              set == null ? JsValue.UNDEFINED : half(realm, "set ", 1, set))
          .withEnumerable(false);
    }

    private JsValue half(StandardRealm realm, String prefix, int length, Builtin.Code code) {
      return new NativeFunction(realm, new Builtin(prefix + Builtin.nameFor(key), length, code));
    }
  }

  /** Another built-in object. */
  record Link(PropertyKey key, int since, Supplier<Blueprint> target, PropertyDescriptor attributes)
      implements Declaration {
    @Override
    public PropertyDescriptor create(StandardRealm realm, Blueprint owner) {
      return attributes.withValue(realm.object(target.get()));
    }
  }

  /** Whatever its maker gives. */
  record Computed(PropertyKey key, int since, Function<StandardRealm, PropertyDescriptor> maker)
      implements Declaration {
    @Override
    public PropertyDescriptor create(StandardRealm realm, Blueprint owner) {
      return maker.apply(realm);
    }
  }
}
