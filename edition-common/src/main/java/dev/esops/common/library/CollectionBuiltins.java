package dev.esops.common.library;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.library.CollectionObject.Entry;
import dev.esops.spi.Budget;
import java.util.function.Consumer;

/** {@code Map}, {@code Set} and their prototypes. A set is a map from each value to itself. */
final class CollectionBuiltins {
  private CollectionBuiltins() {}

  static JsValue call(Invocation in, Owner owner) {
    if (in.name().equals("get @@species")) {
      return in.self();
    }
    if (owner == Owner.MAP || owner == Owner.SET) {
      throw in.typeError(owner.title + " must be called with new");
    }
    String className = owner == Owner.MAP_PROTOTYPE ? "Map" : "Set";
    if (!(in.self() instanceof CollectionObject collection
        && collection.className().equals(className))) {
      throw in.wrongReceiver(className);
    }
    Operations ops = in.ops();
    return switch (in.name()) {
      case "get size" -> JsValue.of(collection.size());
      case "has" -> JsValue.of(collection.find(ops, in.arg(0)) != null);
      case "get" -> {
        Entry entry = collection.find(ops, in.arg(0));
        yield entry == null ? JsValue.UNDEFINED : entry.value;
      }
      case "set", "add" -> {
        collection.put(ops, in.arg(0), in.name().equals("set") ? in.arg(1) : null);
        yield collection;
      }
      case "delete" -> {
        Entry entry = collection.find(ops, in.arg(0));
        if (entry != null) {
          collection.remove(entry);
        }
        yield JsValue.of(entry != null);
      }
      case "clear" -> forEach(ops, collection, collection::remove);
      case "forEach" -> {
        JsFunction callback = in.function(0);
        yield forEach(
            ops,
            collection,
            entry -> callback.call(ops, in.arg(1), entry.value, entry.key, collection));
      }
      case "keys", "values", "entries" ->
          iterator(
              in,
              collection,
              owner == Owner.MAP_PROTOTYPE
                  ? Owner.MAP_ITERATOR_PROTOTYPE
                  : Owner.SET_ITERATOR_PROTOTYPE);
      default -> throw in.unknown();
    };
  }

  static JsObject construct(Invocation in, Owner owner) {
    Operations ops = in.ops();
    boolean isMap = owner == Owner.MAP;
    in.budget().allocate(2 * Budget.PROPERTY_BYTES);
    JsObject collection =
        new CollectionObject(
            in.realm().object(isMap ? Owner.MAP_PROTOTYPE : Owner.SET_PROTOTYPE), owner.title);
    if (!in.arg(0).isNullish()) {
      JsFunction adder = in.callable(collection.get(ops, isMap ? "set" : "add"));
      Iteration.open(ops, in.arg(0))
          .forEach(
              item ->
                  adder.call(
                      ops,
                      collection,
                      isMap
                          ? new JsValue[] {in.object(item).get(ops, 0), in.object(item).get(ops, 1)}
                          : new JsValue[] {item}));
    }
    return collection;
  }

  private static JsValue forEach(
      Operations ops, CollectionObject collection, Consumer<Entry> action) {
    for (Entry entry = collection.after(ops, collection.start);
        entry != null;
        entry = collection.after(ops, entry)) {
      action.accept(entry);
    }
    return JsValue.UNDEFINED;
  }

  private static JsValue iterator(Invocation in, CollectionObject collection, Owner kind) {
    String wanted = in.name();
    Entry[] at = {collection.start};
    return Iterators.create(
        in,
        kind,
        step -> {
          Entry entry = collection.after(step.ops(), at[0]);
          if (entry == null) {
            return null;
          }
          at[0] = entry;
          return Iterators.select(step, wanted, entry.key, entry.value);
        });
  }
}
