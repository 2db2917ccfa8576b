package dev.esops.common.library.string;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.symbol.SymbolBuiltins;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.TextBuilder;
import dev.esops.spi.Budget;
import java.util.List;

/** {@code String} and its own functions. */
public final class StringConstructor {
  public static final Blueprint STRING =
      Blueprint.constructor(
          "String",
          1,
          StringConstructor::call,
          StringConstructor::construct,
          StringConstructor::members);

  private StringConstructor() {}

  private static List<Declaration> members() {
    return List.of(
        prototype(StringMethods.PROTOTYPE),
        method("fromCharCode", 1, 1997, StringConstructor::fromCharCode),
        method("fromCodePoint", 1, 2015, CodePoints::fromCodePoint),
        method("raw", 1, 2015, StringConstructor::raw));
  }

  private static JsValue call(BuiltinCall in) {
    return in.arg(0) instanceof JsSymbol symbol ? SymbolBuiltins.describe(in, symbol) : convert(in);
  }

  private static JsObject construct(BuiltinCall in) {
    return in.wrap(convert(in), StringMethods.PROTOTYPE);
  }

  private static JsString convert(BuiltinCall in) {
    JsString text = in.count() == 0 ? JsValue.of("") : in.toJsString(in.arg(0));
    return in.arg(0).isString() ? text : in.made(Budget.OBJECT_BYTES, text);
  }

  private static JsValue fromCharCode(BuiltinCall in) {
    if (in.count() == 1) {
      return JsValue.of(codeUnit(in, 0));
    }
    TextBuilder text = new TextBuilder(in.budget());
    for (int i = 0; i < in.count(); i++) {
      text.append(codeUnit(in, i));
    }
    return text.build();
  }

  private static JsValue raw(BuiltinCall in) {
    JsObject literals = in.toObject(Perform.get(in.ops(), in.toObject(in.arg(0)), "raw"));
    long count = in.lengthOf(literals);
    TextBuilder text = new TextBuilder(in.budget());
    for (long i = 0; i < count; i++) {
      in.budget().spend(2);
      text.append(in.toJsString(Perform.get(in.ops(), literals, i)).value());
      if (i + 1 < Math.min(count, in.count())) {
        text.append(in.text((int) i + 1));
      }
    }
    return text.build();
  }

  private static char codeUnit(BuiltinCall in, int index) {
    return (char)
        (in.takesShortcuts() ? in.ops().toInt32(in.arg(index)) : in.ops().toUint16(in.arg(index)));
  }
}
