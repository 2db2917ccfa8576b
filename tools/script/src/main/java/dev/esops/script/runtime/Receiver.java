package dev.esops.script.runtime;

import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.Intrinsics;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.SharedBuiltin;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Internals;
import dev.esops.interop.JavaData;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.spi.Intrinsic;
import org.jspecify.annotations.Nullable;

/** The kinds of value whose built-in methods can be found with no object of the realm's own. */
enum Receiver {
  STRING,
  NUMBER,
  ARRAY,
  FUNCTION,
  JAVA_OBJECT,
  JAVA_ARRAY,
  JAVA_DATE,
  /** An instance of another built-in class, such as a Map. */
  OTHER;

  private static final Receiver[] ALL = values();

  /** Null if the value may inherit from something that a script has made. */
  static @Nullable Receiver of(Operations ops, JsValue value) {
    for (Receiver kind : ALL) {
      if (kind.includes(ops, value)) {
        return kind;
      }
    }
    return null;
  }

  /** It is a chain of tests and no switch, so that the JVM folds it for a constant kind. */
  boolean includes(Operations ops, JsValue value) {
    if (this == STRING || this == NUMBER) {
      return this == STRING ? value instanceof JsString : value instanceof JsNumber;
    }
    if (this == ARRAY) {
      return value instanceof ArrayObject array
          && Internals.ACCESS.realmIfMade(ops) instanceof StandardRealm realm
          && array.inheritsOnlyFromArrayPrototypeOf(realm);
    }
    if (this == FUNCTION) {
      return value instanceof ScriptFunction function
          && function.hasUsualPrototype()
          && !function.isForeignTo(ops);
    }
    if (this == OTHER) {
      return value instanceof LibraryObject object && object.builtInPrototype(ops) != null;
    }
    return JavaData.isUsual(
        value,
        this == JAVA_OBJECT
            ? Intrinsic.OBJECT_PROTOTYPE
            : this == JAVA_ARRAY ? Intrinsic.ARRAY_PROTOTYPE : Intrinsic.DATE_PROTOTYPE);
  }

  /** Whether a value of this kind has no own property that hides the method of this name. */
  boolean lacks(JsValue value, NameLookup name) {
    if (this == JAVA_OBJECT) {
      return ((JavaData) value).lacks(name.key);
    }
    return this != FUNCTION || name.isAbsentFrom((JsObject) value);
  }

  /** What a value of this kind inherits from. */
  @Nullable SharedBuiltin prototype(Operations ops, Catalogue catalogue, JsValue value) {
    Intrinsics intrinsics = catalogue.intrinsics();
    Blueprint prototype =
        switch (this) {
          case STRING, NUMBER -> intrinsics.wrapperPrototype(value.type());
          case ARRAY, JAVA_ARRAY -> intrinsics.arrayPrototype();
          case FUNCTION -> intrinsics.functionPrototype();
          case JAVA_OBJECT -> intrinsics.objectPrototype();
          case JAVA_DATE -> intrinsics.datePrototype();
          case OTHER -> ((LibraryObject) value).builtInPrototype(ops);
        };
    return prototype == null ? null : catalogue.shared(prototype);
  }
}
