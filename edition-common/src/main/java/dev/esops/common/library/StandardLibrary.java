package dev.esops.common.library;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.common.library.array.ArrayIterators;
import dev.esops.common.library.array.ArrayMethods;
import dev.esops.common.library.bytes.ArrayBufferBuiltins;
import dev.esops.common.library.bytes.TypedArrayMethods;
import dev.esops.common.library.collection.CollectionBuiltins;
import dev.esops.common.library.date.DateMethods;
import dev.esops.common.library.error.ErrorBuiltins;
import dev.esops.common.library.function.FunctionBuiltins;
import dev.esops.common.library.generator.AsyncGeneratorObject;
import dev.esops.common.library.generator.GeneratorObject;
import dev.esops.common.library.global.GlobalObject;
import dev.esops.common.library.iterator.IteratorConstructor;
import dev.esops.common.library.iterator.Iterators;
import dev.esops.common.library.number.BigIntBuiltins;
import dev.esops.common.library.number.NumberMethods;
import dev.esops.common.library.object.BooleanBuiltins;
import dev.esops.common.library.object.ObjectMethods;
import dev.esops.common.library.promise.PromiseMethods;
import dev.esops.common.library.promise.PromiseObject;
import dev.esops.common.library.regexp.RegExpProtocol;
import dev.esops.common.library.string.StringIterators;
import dev.esops.common.library.string.StringMethods;
import dev.esops.common.library.symbol.SymbolBuiltins;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Intrinsics;
import dev.esops.common.realm.StandardRealm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells realms which family has each object that the language itself refers to. */
public final class StandardLibrary implements Intrinsics {
  public static final Intrinsics INTRINSICS = new StandardLibrary();

  private StandardLibrary() {}

  @Override
  public Blueprint global() {
    return GlobalObject.GLOBAL;
  }

  @Override
  public Blueprint objectPrototype() {
    return ObjectMethods.PROTOTYPE;
  }

  @Override
  public Blueprint functionPrototype() {
    return FunctionBuiltins.PROTOTYPE;
  }

  @Override
  public Blueprint arrayPrototype() {
    return ArrayMethods.PROTOTYPE;
  }

  @Override
  public Blueprint datePrototype() {
    return DateMethods.PROTOTYPE;
  }

  @Override
  public @Nullable Blueprint wrapperPrototype(JsType type) {
    return switch (type) {
      case BOOLEAN -> BooleanBuiltins.PROTOTYPE;
      case NUMBER -> NumberMethods.PROTOTYPE;
      case STRING -> StringMethods.PROTOTYPE;
      case SYMBOL -> SymbolBuiltins.PROTOTYPE;
      case BIGINT -> BigIntBuiltins.PROTOTYPE;
      case UNDEFINED, NULL, OBJECT -> null;
    };
  }

  @Override
  public Blueprint errorPrototype(ErrorType type) {
    return ErrorBuiltins.of(type).prototype;
  }

  @Override
  public @Nullable JsObject arrayBuffer(StandardRealm realm, byte[] bytes) {
    return realm.catalogue().member(global(), JsValue.of("ArrayBuffer")) == null
        ? null
        : ArrayBufferBuiltins.bufferOf(realm, bytes);
  }

  @Override
  public @Nullable JsObject promise(StandardRealm realm) {
    return realm.catalogue().member(global(), JsValue.of("Promise")) == null
        ? null
        : new PromiseObject(realm.object(PromiseMethods.PROTOTYPE));
  }

  @Override
  public JsObject arrayIterator(StandardRealm realm, JsObject array, long index) {
    return ArrayIterators.values(realm, array, index);
  }

  @Override
  public List<Blueprint> unnamed() {
    return List.of(
        Iterators.PROTOTYPE,
        IteratorConstructor.HELPER_PROTOTYPE,
        GeneratorObject.PROTOTYPE,
        AsyncGeneratorObject.PROTOTYPE,
        AsyncGeneratorObject.ITERATOR_PROTOTYPE,
        TypedArrayMethods.PROTOTYPE,
        ArrayIterators.KIND.prototype,
        StringIterators.KIND.prototype,
        RegExpProtocol.ITERATORS.prototype,
        CollectionBuiltins.MAP.iterators.prototype,
        CollectionBuiltins.SET.iterators.prototype);
  }
}
