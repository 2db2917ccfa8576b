package dev.esops.intl.number;

import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.FormattedValue;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.util.ULocale;
import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.intl.locale.LanguageTag;
import dev.esops.intl.locale.Options;
import dev.esops.intl.locale.ResolvedLocale;
import dev.esops.intl.service.Fields;
import dev.esops.intl.service.Formatter;
import dev.esops.intl.service.Part;
import dev.esops.intl.service.Service;
import java.util.List;

/** {@code Intl.RelativeTimeFormat}. */
public final class RelativeTimes implements Formatter {
  public static final Service<RelativeTimes> SERVICE =
      new Service<>(
          "RelativeTimeFormat",
          Service.Call.NEW_REQUIRED,
          RelativeTimes.class,
          Choices::read,
          RelativeTimes::methods);

  private static final List<String> UNITS =
      List.of("second", "minute", "hour", "day", "week", "month", "quarter", "year");

  private final Choices choices;
  private final RelativeDateTimeFormatter formatter;

  private record Choices(ResolvedLocale locale, String style, String numeric)
      implements Recipe<RelativeTimes> {
    static Choices read(BuiltinCall in, List<LanguageTag> requested, JsValue given) {
      Options options = Options.coerced(in, given);
      return new Choices(
          ResolvedLocale.readWithDigits(in, requested, options),
          options.choice("style", "long", "short", "narrow"),
          options.choice("numeric", "always", "auto"));
    }

    @Override
    public RelativeTimes build(BuiltinCall in) {
      in.budget().spend(3L * NumberOptions.WORK_OF_BUILDING);
      return new RelativeTimes(this);
    }
  }

  private RelativeTimes(Choices choices) {
    ULocale locale = choices.locale.icu();
    DecimalFormat numbers = (DecimalFormat) NumberFormat.getInstance(locale);
    numbers.setRoundingMode(com.ibm.icu.math.BigDecimal.ROUND_HALF_UP);
    numbers.setMinimumGroupingDigits(DecimalFormat.MINIMUM_GROUPING_DIGITS_AUTO);
    this.choices = choices;
    this.formatter =
        RelativeDateTimeFormatter.getInstance(
            locale,
            numbers,
            Options.constant(RelativeDateTimeFormatter.Style.class, choices.style),
            DisplayContext.CAPITALIZATION_NONE);
  }

  private static List<Declaration> methods() {
    return List.of(
        SERVICE.text("format", 2, 2020, RelativeTimes::parts),
        SERVICE.parts("formatToParts", 2, 2020, RelativeTimes::parts));
  }

  /** PartitionRelativeTimePattern. */
  private List<Part> parts(BuiltinCall in) {
    double value = in.number(0);
    String given = in.text(1);
    if (!Double.isFinite(value)) {
      throw in.rangeError("A relative time must be finite, not " + JsValue.of(value));
    }
    String unit =
        UNITS.stream()
            .filter(each -> given.equals(each) || given.equals(each + "s"))
            .findFirst()
            .orElseThrow(
                () -> Options.invalid(in, "The unit", "one of " + String.join(", ", UNITS), given));

    Number size = Decimals.of(in, Math.abs(value));

    var icuUnit = Options.constant(RelativeDateTimeFormatter.RelativeDateTimeUnit.class, unit);
    // ICU would also say "tomorrow" for what is nearly 1.
    boolean inWords = choices.numeric.equals("auto") && value == Math.rint(value);
    FormattedValue text =
        inWords
            ? formatter.formatToValue(value, icuUnit)
            : formatter.formatNumericToValue(value, icuUnit);
    return NumberParts.of(in, text, size, /* isMeasure= */ false).stream()
        .map(part -> part.type().equals(Part.LITERAL) ? part : part.counting(unit))
        .toList();
  }

  @Override
  public void describe(Fields options) {
    options
        .put("locale", choices.locale.tag())
        .put("style", choices.style)
        .put("numeric", choices.numeric)
        .put("numberingSystem", choices.locale.numberingSystem());
  }
}
