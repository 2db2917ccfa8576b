package dev.esops.common.library.collection;

import static dev.esops.common.realm.Declaration.alias;
import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.getter;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.species;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.collection.CollectionObject.Entry;
import dev.esops.common.library.iterator.Iterators;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.HashKey;
import dev.esops.spi.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Map}, {@code Set} and their prototypes. A set is a map from each value to itself. */
public final class CollectionBuiltins {
  public static final CollectionBuiltins MAP = new CollectionBuiltins("Map", /* keyed= */ true);
  public static final CollectionBuiltins SET = new CollectionBuiltins("Set", /* keyed= */ false);

  public final Blueprint constructor;
  public final Iterators iterators;

  private final String className;
  private final boolean keyed;
  private final Blueprint prototype;

  private CollectionBuiltins(String className, boolean keyed) {
    this.className = className;
    this.keyed = keyed;
    this.iterators = new Iterators(className);
    this.prototype =
        Blueprint.object(
            className.concat(".prototype"),
            () ->
                Declaration.all(
                    sharedMethods(),
                    keyed ? mapMethods() : Declaration.all(setMethods(), SetAlgebra.members())));
    this.constructor =
        Blueprint.constructor(className, 0, this::call, this::construct, this::functions);
  }

  private List<Declaration> functions() {
    List<Declaration> shared = List.of(prototype(prototype), species(2015));
    return keyed
        ? Declaration.all(shared, List.of(method("groupBy", 2, 2024, Grouping::intoMap)))
        : shared;
  }

  private List<Declaration> sharedMethods() {
    return List.of(
        constructor(() -> constructor),
        method("clear", 0, 2015, this::clear),
        method("delete", 1, 2015, in -> JsValue.of(self(in).remove(in.ops(), in.arg(0)))),
        method("forEach", 1, 2015, this::forEach),
        method("has", 1, 2015, in -> JsValue.of(self(in).find(in.ops(), in.arg(0)) != null)),
        getter("size", 2015, in -> JsValue.of(self(in).size())),
        tag(className, 2015));
  }

  private List<Declaration> mapMethods() {
    Declaration.Method entries =
        method("entries", 0, 2015, in -> iterator(in, Iterators.Part.ENTRIES));
    return List.of(
        method("get", 1, 2015, this::get),
        method("set", 2, 2015, in -> put(in, in.arg(1))),
        method("keys", 0, 2015, in -> iterator(in, Iterators.Part.KEYS)),
        method("values", 0, 2015, in -> iterator(in, Iterators.Part.VALUES)),
        entries,
        alias(JsSymbol.ITERATOR, 2015, entries.function()),
        method("getOrInsert", 2, 2026, in -> getOrInsert(in, /* computed= */ false)),
        method("getOrInsertComputed", 2, 2026, in -> getOrInsert(in, /* computed= */ true)));
  }

  private List<Declaration> setMethods() {
    Declaration.Method values =
        method("values", 0, 2015, in -> iterator(in, Iterators.Part.VALUES));
    return List.of(
        method("add", 1, 2015, in -> put(in, null)),
        method("entries", 0, 2015, in -> iterator(in, Iterators.Part.ENTRIES)),
        values,
        alias("keys", 2015, values),
        alias(JsSymbol.ITERATOR, 2015, values.function()));
  }

  private JsValue call(BuiltinCall in) {
    throw in.typeError(className + " must be called with new");
  }

  private JsValue construct(BuiltinCall in) {
    return Filling.fromArgument(in, create(in, in.prototypeFor(prototype)), keyed);
  }

  /** An empty collection of this kind, whatever the built-in was called on. */
  CollectionObject create(BuiltinCall in) {
    return create(in, in.realm().object(prototype));
  }

  private CollectionObject create(BuiltinCall in, JsObject parent) {
    return in.made(2 * Budget.PROPERTY_BYTES, new CollectionObject(parent, className));
  }

  private JsValue get(BuiltinCall in) {
    Entry entry = self(in).find(in.ops(), in.arg(0));
    return entry == null ? JsValue.UNDEFINED : entry.value;
  }

  private JsValue getOrInsert(BuiltinCall in, boolean computed) {
    CollectionObject map = self(in);
    JsFunction callback = computed ? in.function(1) : null;
    Entry entry = map.find(in.ops(), in.arg(0));
    if (entry != null) {
      return entry.value;
    }
    JsValue value =
        callback == null
            ? in.arg(1)
            : Perform.call(in.ops(), callback, JsValue.UNDEFINED, HashKey.canonical(in.arg(0)));
    map.put(in.ops(), in.arg(0), value);
    return value;
  }

  private JsValue put(BuiltinCall in, @Nullable JsValue value) {
    self(in).put(in.ops(), in.arg(0), value);
    return in.self();
  }

  private JsValue clear(BuiltinCall in) {
    CollectionObject collection = self(in);
    collection.forEach(in.ops(), collection::remove);
    return JsValue.UNDEFINED;
  }

  private JsValue forEach(BuiltinCall in) {
    CollectionObject collection = self(in);
    JsFunction callback = in.function(0);
    collection.forEach(
        in.ops(),
        entry -> Perform.call(in.ops(), callback, in.arg(1), entry.value, entry.key, collection));
    return JsValue.UNDEFINED;
  }

  private JsValue iterator(BuiltinCall in, Iterators.Part wanted) {
    CollectionObject collection = self(in);
    Entry[] at = {collection.start};
    return iterators.create(
        in,
        step -> {
          Entry entry = collection.after(step.ops(), at[0]);
          if (entry == null) {
            return null;
          }
          at[0] = entry;
          return wanted.of(step, entry.key, entry.value);
        });
  }

  CollectionObject self(BuiltinCall in) {
    if (in.self() instanceof CollectionObject collection
        && collection.className().equals(className)) {
      return collection;
    }
    throw in.wrongReceiver(className);
  }
}
