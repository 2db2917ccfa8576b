package dev.esops.common.library.iterator;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.IteratorObject;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.Replaceable;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.SharedShape;
import dev.esops.spi.Budget;
import java.util.List;

/** One kind of built-in iterator, such as those over arrays, and the prototype that all share. */
public final class Iterators {
  private static final SharedShape RESULT = SharedShape.of("value", "done");

  public static final Blueprint PROTOTYPE =
      Blueprint.object("Iterator.prototype", Iterators::sharedMembers);

  /** What an iterator gives for each entry. */
  public enum Part {
    KEYS,
    VALUES,
    ENTRIES;

    public JsValue of(BuiltinCall in, JsValue key, JsValue value) {
      return this == ENTRIES ? Replaceable.arrayOf(in, key, value) : this == KEYS ? key : value;
    }
  }

  public final Blueprint prototype;

  private final String className;
  private final Declaration.Method next = method("next", 0, 2015, this::next);

  /** The iterators over what has this name, such as {@code Map}. */
  public Iterators(String iterated) {
    className = iterated.replace(" ", "").concat("Iterator");
    prototype =
        Blueprint.object(
                className.concat(".prototype"),
                () -> List.of(next, tag(iterated + " Iterator", 2015)))
            .madeBy(realm -> new LibraryObject(realm.object(PROTOTYPE), "Object"));
  }

  private static List<Declaration> sharedMembers() {
    return Declaration.all(
        List.of(
            method(JsSymbol.ITERATOR, 0, 2015, BuiltinCall::self),
            overridable(JsSymbol.TO_STRING_TAG, in -> JsValue.of("Iterator")),
            overridable(
                JsValue.of("constructor"), in -> in.realm().object(IteratorConstructor.ITERATOR))),
        IteratorMethods.members());
  }

  /** An accessor that an iterator can assign as if it were a value. */
  private static Declaration overridable(PropertyKey key, Builtin.Code get) {
    return new Declaration.Accessor(
        key,
        2025,
        get,
        in -> {
          Perform.setterThatIgnoresPrototypeProperties(
              in.ops(), in.self(), in.realm().object(PROTOTYPE), key, in.arg(0));
          return JsValue.UNDEFINED;
        });
  }

  public JsValue create(BuiltinCall in, IteratorObject.Source source) {
    in.budget().spend(2);
    return in.made(3 * Budget.OBJECT_BYTES, create(in.realm(), source));
  }

  /** An iterator that is not charged to any budget. */
  public JsObject create(StandardRealm realm, IteratorObject.Source source) {
    return new IteratorObject(realm.object(prototype), className, next.function(), source);
  }

  private JsValue next(BuiltinCall in) {
    if (!(in.self() instanceof IteratorObject iterator && iterator.className().equals(className))) {
      throw in.wrongReceiver(className);
    }
    JsValue value = iterator.advance(in);
    in.budget().spend(1);
    JsValue given = value == null ? JsValue.UNDEFINED : value;
    return Dispatch.needsKeys(in.ops())
        ? PerformIteration.createIteratorResultObject(in.ops(), given, value == null)
        : in.newObject(RESULT, given, JsValue.of(value == null));
  }
}
