package dev.esops.common.library.number;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsNumber;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.KnownPrimitives;
import dev.esops.common.realm.Locales;
import dev.esops.common.realm.WrapperObject;
import dev.esops.trace.Reason;
import java.util.List;

/** {@code Number.prototype}. */
public final class NumberMethods {
  public static final Blueprint PROTOTYPE =
      Blueprint.object("Number.prototype", NumberMethods::members)
          .madeBy(realm -> WrapperObject.prototype(realm, JsValue.of(0)))
          .converting(new KnownPrimitives.Unwrapping(JsType.NUMBER));

  private static final int WORK_OF_PRINTING = 3;

  private NumberMethods() {}

  private static List<Declaration> members() {
    return List.of(
        constructor(() -> NumberConstructor.NUMBER),
        method("toString", 1, 1997, NumberMethods::inRadix),
        method("valueOf", 0, 1997, NumberMethods::self),
        method(
            "toLocaleString",
            0,
            1999,
            Locales.method(
                0,
                in -> LocaleNumbers.format(in, self(in).value()),
                (in, intl) -> in.string(intl.formatNumber(in, self(in))))),
        method("toFixed", 1, 1999, NumberMethods::toFixed),
        method("toExponential", 1, 1999, NumberMethods::toExponential),
        method("toPrecision", 1, 1999, NumberMethods::toPrecision));
  }

  private static JsValue inRadix(BuiltinCall in) {
    double x = self(in).value();
    in.budget().spend(WORK_OF_PRINTING);
    return in.string(
        in.arg(0).isUndefined()
            ? in.ops().toString(x)
            : NumberFormats.of(in).toString(in.ops(), x, in.integer(in.arg(0))));
  }

  private static JsValue toFixed(BuiltinCall in) {
    in.budget().spend(WORK_OF_PRINTING);
    NumberFormats formats = NumberFormats.of(in);
    if (in.has(LibraryRule.TO_FIXED_READS_DIGITS_FIRST)) {
      int digits = formats.checkFractionDigits(in.ops(), in.integer(in.arg(0)));
      return rounded(in, formats.toFixed(in.ops(), self(in).value(), digits));
    }
    return rounded(in, formats.toFixed(in.ops(), self(in).value(), in.integer(in.arg(0))));
  }

  private static JsValue toExponential(BuiltinCall in) {
    in.budget().spend(WORK_OF_PRINTING);
    double x = self(in).value();
    NumberFormats formats = NumberFormats.of(in);
    return rounded(
        in,
        in.arg(0).isUndefined()
            ? formats.toExponential(in.ops(), x)
            : formats.toExponential(in.ops(), x, in.integer(in.arg(0))));
  }

  private static JsValue toPrecision(BuiltinCall in) {
    in.budget().spend(WORK_OF_PRINTING);
    double x = self(in).value();
    return rounded(
        in,
        in.arg(0).isUndefined()
            ? in.ops().toString(x)
            : NumberFormats.of(in).toPrecision(in.ops(), x, in.integer(in.arg(0))));
  }

  private static JsValue rounded(BuiltinCall in, String text) {
    if (Reason.isWanted(in.ops())) {
      NumberReasons.rounded(in, self(in).value(), text);
    }
    return in.string(text);
  }

  private static JsNumber self(BuiltinCall in) {
    return (JsNumber) in.thisPrimitive(JsType.NUMBER);
  }
}
