package dev.esops.common.library;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.spi.Budget;

/** {@code String} and its own functions. */
final class StringConstructor {
  private StringConstructor() {}

  static JsValue call(Invocation in) {
    return switch (in.name()) {
      case "String" ->
          in.arg(0) instanceof JsSymbol symbol ? SymbolBuiltins.describe(in, symbol) : convert(in);
      case "fromCharCode" -> fromCharCode(in);
      default -> throw in.unknown();
    };
  }

  static JsObject construct(Invocation in) {
    return in.realm().newWrapper(convert(in));
  }

  private static JsString convert(Invocation in) {
    in.budget().allocate(in.arg(0).isString() ? 0 : Budget.OBJECT_BYTES);
    return in.count() == 0 ? JsValue.of("") : in.ops().toJsString(in.arg(0));
  }

  private static JsValue fromCharCode(Invocation in) {
    TextBuilder text = new TextBuilder(in.budget());
    for (int i = 0; i < in.count(); i++) {
      text.append((char) in.ops().toUint16(in.arg(i)));
    }
    return text.build();
  }
}
