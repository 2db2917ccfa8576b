package dev.esops.common.library;

import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.spi.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** {@code Symbol} and its prototype. */
final class SymbolBuiltins {
  private static final Map<String, JsSymbol> WELL_KNOWN = new HashMap<>();

  static {
    for (JsSymbol symbol :
        List.of(
            JsSymbol.HAS_INSTANCE,
            JsSymbol.IS_CONCAT_SPREADABLE,
            JsSymbol.ITERATOR,
            JsSymbol.SPECIES,
            JsSymbol.TO_PRIMITIVE,
            JsSymbol.TO_STRING_TAG,
            JsSymbol.UNSCOPABLES)) {
      WELL_KNOWN.put(symbol.description().orElseThrow().substring("Symbol.".length()), symbol);
    }
    for (String name :
        List.of("asyncIterator", "match", "matchAll", "replace", "search", "split")) {
      WELL_KNOWN.put(name, JsSymbol.create("Symbol." + name));
    }
  }

  private SymbolBuiltins() {}

  static JsSymbol wellKnown(String name) {
    return Objects.requireNonNull(WELL_KNOWN.get(name), name);
  }

  /** What {@code String(symbol)} gives. */
  static JsString describe(Invocation in, JsSymbol symbol) {
    return in.string("Symbol(" + symbol.description().orElse("") + ")");
  }

  static JsValue call(Invocation in) {
    return switch (in.name()) {
      case "Symbol" -> {
        in.budget().allocate(Budget.OBJECT_BYTES);
        yield JsSymbol.create(in.arg(0).isUndefined() ? null : in.ops().toString(in.arg(0)));
      }
      case "for" -> {
        in.budget().allocate(Budget.PROPERTY_BYTES);
        JsString key = in.ops().toJsString(in.arg(0));
        in.budget().spendOnReading(key);
        yield in.realm().symbolRegistry().computeIfAbsent(key.value(), JsSymbol::create);
      }
      case "keyFor" -> keyFor(in);
      case "get description" -> text(self(in).description());
      case "toString" -> describe(in, self(in));
      case "valueOf", "@@toPrimitive" -> self(in);
      default -> throw in.unknown();
    };
  }

  private static JsValue keyFor(Invocation in) {
    if (!(in.arg(0) instanceof JsSymbol symbol)) {
      throw in.typeError("keyFor needs a symbol, not " + Printing.brief(in.arg(0)));
    }
    return text(
        symbol.description().filter(key -> symbol.equals(in.realm().symbolRegistry().get(key))));
  }

  private static JsSymbol self(Invocation in) {
    return (JsSymbol) in.thisPrimitive(JsType.SYMBOL);
  }

  private static JsValue text(Optional<String> text) {
    return text.isPresent() ? JsValue.of(text.get()) : JsValue.UNDEFINED;
  }
}
