package dev.esops.common.library.global;

import static dev.esops.common.realm.Declaration.computed;
import static dev.esops.common.realm.Declaration.global;
import static dev.esops.common.realm.Declaration.method;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.common.LibraryRule;
import dev.esops.common.library.array.ArrayConstructor;
import dev.esops.common.library.bytes.ArrayBufferBuiltins;
import dev.esops.common.library.bytes.AtomicsObject;
import dev.esops.common.library.bytes.DataViewBuiltins;
import dev.esops.common.library.bytes.ElementType;
import dev.esops.common.library.bytes.SharedBufferBuiltins;
import dev.esops.common.library.bytes.TypedArrayConstructor;
import dev.esops.common.library.collection.CollectionBuiltins;
import dev.esops.common.library.collection.FinalizationRegistries;
import dev.esops.common.library.collection.WeakCollections;
import dev.esops.common.library.collection.WeakRefs;
import dev.esops.common.library.date.DateConstructor;
import dev.esops.common.library.error.ErrorBuiltins;
import dev.esops.common.library.function.Compilers;
import dev.esops.common.library.iterator.IteratorConstructor;
import dev.esops.common.library.json.JsonObject;
import dev.esops.common.library.math.MathObject;
import dev.esops.common.library.number.BigIntBuiltins;
import dev.esops.common.library.number.NumberConstructor;
import dev.esops.common.library.number.NumberParsing;
import dev.esops.common.library.object.BooleanBuiltins;
import dev.esops.common.library.object.ObjectConstructor;
import dev.esops.common.library.object.ReflectObject;
import dev.esops.common.library.promise.PromiseConstructor;
import dev.esops.common.library.proxy.ProxyConstructor;
import dev.esops.common.library.regexp.RegExpConstructor;
import dev.esops.common.library.string.StringConstructor;
import dev.esops.common.library.symbol.SymbolBuiltins;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.Locales;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.prelude.Copier;
import dev.esops.spi.HostGlobals;
import java.util.List;

/** The global object. A family of built-ins joins the library by a line here. */
public final class GlobalObject {
  public static final Blueprint GLOBAL =
      Blueprint.object(Blueprint.GLOBAL, GlobalObject::members).madeBy(GlobalObject::make);

  private GlobalObject() {}

  private static List<Declaration> members() {
    return Declaration.all(
        valuesAndFunctions(), PercentEncoding.members(), objects(), bytes(), Locales.globals());
  }

  private static List<Declaration> valuesAndFunctions() {
    return List.of(
        primitive("NaN", 1997, JsValue.of(Double.NaN)),
        primitive("Infinity", 1997, JsValue.of(Double.POSITIVE_INFINITY)),
        primitive("undefined", 1999, JsValue.UNDEFINED),
        global("globalThis", 2020, () -> GLOBAL),
        Compilers.EVAL,
        NumberParsing.PARSE_INT,
        NumberParsing.PARSE_FLOAT,
        method("isNaN", 1, 1997, in -> JsValue.of(Double.isNaN(in.number(0)))),
        method("isFinite", 1, 1997, in -> JsValue.of(Double.isFinite(in.number(0)))));
  }

  private static List<Declaration> objects() {
    return List.of(
        global("Object", 1997, () -> ObjectConstructor.OBJECT),
        global("Function", 1997, () -> Compilers.FUNCTION),
        global("Array", 1997, () -> ArrayConstructor.ARRAY),
        global("String", 1997, () -> StringConstructor.STRING),
        global("Boolean", 1997, () -> BooleanBuiltins.BOOLEAN),
        global("Number", 1997, () -> NumberConstructor.NUMBER),
        global("Date", 1997, () -> DateConstructor.DATE),
        global("Math", 1997, () -> MathObject.MATH),
        global("JSON", 2009, () -> JsonObject.JSON),
        global("Symbol", 2015, () -> SymbolBuiltins.SYMBOL),
        global("Map", 2015, () -> CollectionBuiltins.MAP.constructor),
        global("Set", 2015, () -> CollectionBuiltins.SET.constructor),
        global("WeakMap", 2015, () -> WeakCollections.MAP.constructor),
        global("WeakSet", 2015, () -> WeakCollections.SET.constructor),
        global("Reflect", 2015, () -> ReflectObject.REFLECT),
        global("BigInt", 2020, () -> BigIntBuiltins.BIGINT),
        error(ErrorType.ERROR, 1999),
        error(ErrorType.EVAL, 1999),
        error(ErrorType.RANGE, 1999),
        error(ErrorType.REFERENCE, 1999),
        error(ErrorType.SYNTAX, 1999),
        error(ErrorType.TYPE, 1999),
        error(ErrorType.URI, 1999),
        error(ErrorType.AGGREGATE, 2021),
        global("RegExp", 1999, () -> RegExpConstructor.REGEXP),
        global("Promise", 2015, () -> PromiseConstructor.PROMISE),
        global("Proxy", 2015, () -> ProxyConstructor.PROXY),
        global("FinalizationRegistry", 2021, () -> FinalizationRegistries.CONSTRUCTOR),
        global("WeakRef", 2021, () -> WeakRefs.CONSTRUCTOR),
        global("Iterator", 2025, () -> IteratorConstructor.ITERATOR));
  }

  private static List<Declaration> bytes() {
    return List.of(
        global("ArrayBuffer", 2015, () -> ArrayBufferBuiltins.ARRAY_BUFFER),
        global("SharedArrayBuffer", 2017, () -> SharedBufferBuiltins.SHARED_ARRAY_BUFFER),
        global("Atomics", 2017, () -> AtomicsObject.ATOMICS),
        global("DataView", 2015, () -> DataViewBuiltins.DATA_VIEW),
        typedArray("Int8Array", 2015, ElementType.INT8),
        typedArray("Uint8Array", 2015, ElementType.UINT8),
        typedArray("Uint8ClampedArray", 2015, ElementType.UINT8_CLAMPED),
        typedArray("Int16Array", 2015, ElementType.INT16),
        typedArray("Uint16Array", 2015, ElementType.UINT16),
        typedArray("Int32Array", 2015, ElementType.INT32),
        typedArray("Uint32Array", 2015, ElementType.UINT32),
        typedArray("Float32Array", 2015, ElementType.FLOAT32),
        typedArray("Float64Array", 2015, ElementType.FLOAT64),
        typedArray("BigInt64Array", 2020, ElementType.BIGINT64),
        typedArray("BigUint64Array", 2020, ElementType.BIGUINT64),
        typedArray("Float16Array", 2025, ElementType.FLOAT16));
  }

  private static Declaration typedArray(String name, int since, ElementType type) {
    return global(name, since, () -> TypedArrayConstructor.of(type));
  }

  private static Declaration error(ErrorType type, int since) {
    return global(type.errorName(), since, () -> ErrorBuiltins.of(type).constructor);
  }

  private static Declaration primitive(String name, int since, JsValue value) {
    return computed(
        JsValue.of(name),
        since,
        realm ->
            PropertyDescriptor.constant(value)
                .withWritable(!realm.has(LibraryRule.CONSTANT_GLOBAL_VALUES))
                .withConfigurable(!realm.has(LibraryRule.PERMANENT_GLOBAL_VALUES)));
  }

  private static LibraryObject make(StandardRealm realm) {
    JsObject root = realm.objectPrototype();
    LibraryObject global = new LibraryObject(root, "Object");
    if (realm.settings().isBrowser()) {
      LibraryObject document = new LibraryObject(root, "Object");
      document.add("all", PropertyDescriptor.constant(new DocumentAll(root)).withEnumerable(true));
      global.add("document", PropertyDescriptor.hidden(document));
    }
    HostGlobals host = realm.settings().globals().orElse(null);
    if (host != null) {
      for (String name : host.names()) {
        PropertyDescriptor property = host.make(realm, name);
        if (property != null) {
          global.add(name, property);
        }
      }
    }
    return global;
  }

  private static final class DocumentAll extends LibraryObject {
    DocumentAll(JsObject prototype) {
      super(prototype, "HTMLAllCollection");
      store(JsSymbol.TO_STRING_TAG, PropertyDescriptor.constant(JsValue.of(className())));
    }

    private DocumentAll(DocumentAll original, Copier copier) {
      super(original, copier);
    }

    @Override
    public DocumentAll copy(Copier copier) {
      return new DocumentAll(this, copier);
    }

    @Override
    public boolean isHtmlDda() {
      return true;
    }

    @Override
    protected String displayName() {
      return "document.all";
    }
  }
}
