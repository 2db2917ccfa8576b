package dev.esops.common.library;

import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.common.LibraryRule;

/** The properties of the global object that are not plain functions. */
final class GlobalValues {
  private GlobalValues() {}

  static LibraryObject newGlobal(JsObject prototype, boolean browser) {
    LibraryObject global = new LibraryObject(prototype, "Object");
    if (browser) {
      LibraryObject document = new LibraryObject(prototype, "Object");
      document.add(
          "all", PropertyDescriptor.constant(new DocumentAll(prototype)).withEnumerable(true));
      global.add("document", PropertyDescriptor.hidden(document));
    }
    return global;
  }

  static PropertyDescriptor property(StandardRealm realm, String name) {
    return switch (name) {
      case "NaN" -> value(realm, JsValue.of(Double.NaN));
      case "Infinity" -> value(realm, JsValue.of(Double.POSITIVE_INFINITY));
      case "undefined" -> value(realm, JsValue.UNDEFINED);
      case "globalThis" -> PropertyDescriptor.hidden(realm.globalObject());
      default -> PropertyDescriptor.hidden(realm.object(Owner.titled(name)));
    };
  }

  private static PropertyDescriptor value(StandardRealm realm, JsValue value) {
    return PropertyDescriptor.constant(value)
        .withWritable(!realm.has(LibraryRule.CONSTANT_GLOBAL_VALUES))
        .withConfigurable(!realm.has(LibraryRule.PERMANENT_GLOBAL_VALUES));
  }

  private static final class DocumentAll extends LibraryObject {
    DocumentAll(JsObject prototype) {
      super(prototype, "HTMLAllCollection");
      store(JsSymbol.TO_STRING_TAG, PropertyDescriptor.constant(JsValue.of(className())));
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
