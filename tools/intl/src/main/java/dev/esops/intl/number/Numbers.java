package dev.esops.intl.number;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.FormattedNumberRange;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.LocalizedNumberRangeFormatter;
import com.ibm.icu.number.NumberRangeFormatter;
import com.ibm.icu.util.ULocale;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.intl.service.Fields;
import dev.esops.intl.service.Formatter;
import dev.esops.intl.service.Formatters;
import dev.esops.intl.service.Part;
import java.util.List;

/** Formats numbers and ranges of them. */
final class Numbers implements Formatter {
  private static final int WORK_PER_RANGE = 600;

  final NumberOptions options;
  private final LocalizedNumberFormatter positive;
  private final LocalizedNumberFormatter negative;

  /** Few scripts format a range, so its formatter is built apart. */
  private record RangeRecipe(NumberOptions options, boolean startNegative, boolean endNegative)
      implements Recipe<LocalizedNumberRangeFormatter> {
    @Override
    public LocalizedNumberRangeFormatter build(BuiltinCall in) {
      in.budget().spend(2L * NumberOptions.WORK_OF_BUILDING);
      LocalizedNumberRangeFormatter range = NumberRangeFormatter.withLocale(options.locale().icu());
      return startNegative == endNegative
          ? range.numberFormatterBoth(options.formatter(startNegative))
          : range
              .numberFormatterFirst(options.formatter(startNegative))
              .numberFormatterSecond(options.formatter(endNegative));
    }
  }

  Numbers(NumberOptions options) {
    ULocale locale = options.locale().icu();
    this.options = options;
    this.positive = options.formatter(/* negative= */ false).locale(locale);
    this.negative =
        options.digits().dependsOnSign()
            ? options.formatter(/* negative= */ true).locale(locale)
            : positive;
  }

  FormattedNumber format(BuiltinCall in, Number x) {
    LocalizedNumberFormatter formatter = Decimals.isNegative(x) ? negative : positive;
    FormattedNumber text =
        x instanceof Double ? formatter.format(x.doubleValue()) : formatter.format(x);
    in.budget().spend(text.length());
    return text;
  }

  List<Part> parts(BuiltinCall in, Number x) {
    return NumberParts.of(in, format(in, x), x, options.units().unit() != null);
  }

  FormattedNumberRange formatRange(BuiltinCall in, Number x, Number y) {
    if (Decimals.isNaN(x) || Decimals.isNaN(y)) {
      throw in.rangeError("Neither end of a range may be NaN");
    }
    in.budget().spend(WORK_PER_RANGE);
    boolean bySign = options.digits().dependsOnSign();
    return Formatters.of(
            in,
            new RangeRecipe(
                options, bySign && Decimals.isNegative(x), bySign && Decimals.isNegative(y)))
        .formatRange(x, y);
  }

  @Override
  public void describe(Fields fields) {
    options.describe(fields);
  }
}
