package dev.esops.common.library.collection;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.symbol.SymbolBuiltins;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.spi.Budget;
import java.util.List;
import java.util.Objects;

/** {@code WeakMap}, {@code WeakSet} and their prototypes. */
public final class WeakCollections {
  public static final WeakCollections MAP = new WeakCollections("WeakMap", /* keyed= */ true);
  public static final WeakCollections SET = new WeakCollections("WeakSet", /* keyed= */ false);

  public final Blueprint constructor;
  private final String className;
  private final boolean keyed;
  private final Blueprint prototype;

  private WeakCollections(String className, boolean keyed) {
    this.className = className;
    this.keyed = keyed;
    this.prototype =
        Blueprint.object(
            className.concat(".prototype"),
            () -> Declaration.all(sharedMethods(), keyed ? mapMethods() : setMethods()));
    this.constructor =
        Blueprint.constructor(
            className, 0, BuiltinCall::requireNew, this::construct, this::functions);
  }

  private List<Declaration> functions() {
    return List.of(prototype(prototype));
  }

  private List<Declaration> sharedMethods() {
    return List.of(
        constructor(() -> constructor),
        method("delete", 1, 2015, in -> JsValue.of(self(in).remove(in.ops(), in.arg(0)))),
        method("has", 1, 2015, in -> JsValue.of(self(in).find(in.ops(), in.arg(0)) != null)),
        tag(className, 2015));
  }

  private List<Declaration> mapMethods() {
    return List.of(
        method("get", 1, 2015, this::get),
        method("set", 2, 2015, in -> put(in, in.arg(1))),
        method("getOrInsert", 2, 2026, in -> getOrInsert(in, /* computed= */ false)),
        method("getOrInsertComputed", 2, 2026, in -> getOrInsert(in, /* computed= */ true)));
  }

  private List<Declaration> setMethods() {
    return List.of(method("add", 1, 2015, in -> put(in, JsValue.TRUE)));
  }

  private JsValue construct(BuiltinCall in) {
    JsObject collection = new WeakCollectionObject(in.prototypeFor(prototype), className);
    return Filling.fromArgument(in, in.made(2 * Budget.PROPERTY_BYTES, collection), keyed);
  }

  private JsValue get(BuiltinCall in) {
    return Objects.requireNonNullElse(self(in).find(in.ops(), in.arg(0)), JsValue.UNDEFINED);
  }

  private JsValue getOrInsert(BuiltinCall in, boolean computed) {
    WeakCollectionObject map = self(in);
    JsValue key = key(in);
    JsFunction callback = computed ? in.function(1) : null;
    JsValue value = map.find(in.ops(), key);
    if (value == null) {
      value =
          callback == null ? in.arg(1) : Perform.call(in.ops(), callback, JsValue.UNDEFINED, key);
      map.put(in.ops(), key, value);
    }
    return value;
  }

  private JsValue put(BuiltinCall in, JsValue value) {
    self(in).put(in.ops(), key(in), value);
    return in.self();
  }

  private JsValue key(BuiltinCall in) {
    return heldWeakly(in, 0, keyed ? "a key of a WeakMap" : "a key of a WeakSet");
  }

  /** An argument for which CanBeHeldWeakly must be true, if it is to have this role. */
  static JsValue heldWeakly(BuiltinCall in, int position, String role) {
    JsValue value = in.arg(position);
    boolean canBeHeld =
        value instanceof JsSymbol symbol
            ? in.has(LibraryRule.SYMBOLS_AS_WEAK_KEYS) && !SymbolBuiltins.isRegistered(in, symbol)
            : value.isObject();
    if (!canBeHeld) {
      throw in.typeError(Printing.brief(value) + " cannot be " + role);
    }
    return value;
  }

  private WeakCollectionObject self(BuiltinCall in) {
    return WeakCollectionObject.receiver(in, className);
  }
}
