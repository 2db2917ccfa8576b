package dev.esops.common.library.symbol;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.getter;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.tag;
import static dev.esops.common.realm.Declaration.value;

import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.WellKnownSymbols;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.spi.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code Symbol} and its prototype. */
public final class SymbolBuiltins {
  public static final Blueprint SYMBOL =
      Blueprint.constructor(
          "Symbol", 0, SymbolBuiltins::create, BuiltinCall::refuseNew, SymbolBuiltins::functions);
  public static final Blueprint PROTOTYPE =
      Blueprint.object("Symbol.prototype", SymbolBuiltins::methods);

  /** The symbols that {@code Symbol.for} has given a realm, which has paid for each once. */
  private static final class Registry implements Copyable {
    final Map<String, JsSymbol> byKey = new HashMap<>();

    @Override
    public Registry copy(Copier copier) {
      Registry copy = new Registry();
      copy.byKey.putAll(byKey);
      return copy;
    }
  }

  private SymbolBuiltins() {}

  private static List<Declaration> functions() {
    return List.of(
        prototype(PROTOTYPE),
        method("for", 1, 2015, SymbolBuiltins::registered),
        method("keyFor", 1, 2015, SymbolBuiltins::keyFor),
        wellKnown("asyncIterator", 2018, WellKnownSymbols.ASYNC_ITERATOR),
        wellKnown("hasInstance", 2015, JsSymbol.HAS_INSTANCE),
        wellKnown("isConcatSpreadable", 2015, JsSymbol.IS_CONCAT_SPREADABLE),
        wellKnown("iterator", 2015, JsSymbol.ITERATOR),
        wellKnown("match", 2015, WellKnownSymbols.MATCH),
        wellKnown("matchAll", 2020, WellKnownSymbols.MATCH_ALL),
        wellKnown("replace", 2015, WellKnownSymbols.REPLACE),
        wellKnown("search", 2015, WellKnownSymbols.SEARCH),
        wellKnown("species", 2015, JsSymbol.SPECIES),
        wellKnown("split", 2015, WellKnownSymbols.SPLIT),
        wellKnown("toPrimitive", 2015, JsSymbol.TO_PRIMITIVE),
        wellKnown("toStringTag", 2015, JsSymbol.TO_STRING_TAG),
        wellKnown("unscopables", 2015, JsSymbol.UNSCOPABLES));
  }

  private static List<Declaration> methods() {
    return List.of(
        constructor(() -> SYMBOL),
        getter("description", 2019, in -> text(self(in).description())),
        method("toString", 0, 2015, in -> describe(in, self(in))),
        method("valueOf", 0, 2015, SymbolBuiltins::self),
        method(JsSymbol.TO_PRIMITIVE, 1, 2015, SymbolBuiltins::self).readOnly(),
        tag("Symbol", 2015));
  }

  /** What {@code String(symbol)} gives. */
  public static JsString describe(BuiltinCall in, JsSymbol symbol) {
    return in.string("Symbol(" + symbol.description().orElse("") + ")");
  }

  private static Declaration wellKnown(String name, int since, JsSymbol symbol) {
    return value(name, since, PropertyDescriptor.constant(symbol));
  }

  private static JsValue create(BuiltinCall in) {
    String description = in.arg(0).isUndefined() ? null : in.text(0);
    // A symbol keeps the characters of its description after the string itself has gone.
    return in.made(
        Budget.OBJECT_BYTES + (description == null ? 0 : 2L * description.length()),
        JsSymbol.create(description));
  }

  private static JsValue registered(BuiltinCall in) {

    JsString key = in.ops().toJsString(in.arg(0));
    in.budget().spendOnReading(key);
    return registry(in)
        .computeIfAbsent(
            key.value(),
            text ->
                in.made(
                    2 * Budget.PROPERTY_BYTES + 2L * text.length(), SharedSymbols.forKey(text)));
  }

  private static Map<String, JsSymbol> registry(BuiltinCall in) {
    return in.realm().kept(Registry.class, Registry::new).byKey;
  }

  private static JsValue keyFor(BuiltinCall in) {
    if (!(in.arg(0) instanceof JsSymbol symbol)) {
      throw in.typeError("keyFor needs a symbol, not " + Printing.brief(in.arg(0)));
    }
    return isRegistered(in, symbol) ? text(symbol.description()) : JsValue.UNDEFINED;
  }

  /** Whether {@code Symbol.for} made it. */
  public static boolean isRegistered(BuiltinCall in, JsSymbol symbol) {
    return symbol.description().filter(key -> symbol.equals(SharedSymbols.find(key))).isPresent();
  }

  private static JsSymbol self(BuiltinCall in) {
    return (JsSymbol) in.thisPrimitive(JsType.SYMBOL);
  }

  private static JsValue text(Optional<String> text) {
    return text.isPresent() ? JsValue.of(text.get()) : JsValue.UNDEFINED;
  }
}
