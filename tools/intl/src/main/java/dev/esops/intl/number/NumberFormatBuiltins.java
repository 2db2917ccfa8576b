package dev.esops.intl.number;

import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.intl.service.Part;
import dev.esops.intl.service.Service;
import java.util.List;

/** {@code Intl.NumberFormat}, and {@code toLocaleString} of a Number or BigInt. */
public final class NumberFormatBuiltins {
  private static final Service<Numbers> NUMBERS =
      new Service<>(
          "NumberFormat",
          Service.Call.NEW_OPTIONAL,
          Numbers.class,
          NumberOptions::read,
          NumberFormatBuiltins::methods);

  public static final Service<?> SERVICE = NUMBERS;

  private NumberFormatBuiltins() {}

  private static List<Declaration> methods() {
    return List.of(
        NUMBERS.bound("format", 1, (numbers, in) -> in.string(text(numbers, in, in.arg(0)))),
        NUMBERS.parts(
            "formatToParts",
            1,
            2018,
            (numbers, in) -> numbers.parts(in, Decimals.of(in, in.arg(0)))),
        NUMBERS.text("formatRange", 2, 2023, NumberFormatBuiltins::range),
        NUMBERS.parts("formatRangeToParts", 2, 2023, NumberFormatBuiltins::range));
  }

  public static String toLocaleString(BuiltinCall in, JsValue x) {
    return text(NUMBERS.fromArguments(in, 0), in, x);
  }

  private static String text(Numbers numbers, BuiltinCall in, JsValue x) {
    return numbers.format(in, Decimals.of(in, x)).toString();
  }

  private static List<Part> range(Numbers numbers, BuiltinCall in) {
    Service.requireBothEnds(in);
    Number x = Decimals.of(in, in.arg(0));
    Number y = Decimals.of(in, in.arg(1));
    return NumberParts.ofRange(
        in, numbers.formatRange(in, x, y), x, y, numbers.options.units().unit() != null);
  }
}
