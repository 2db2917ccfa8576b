package dev.esops.intl.number;

import com.ibm.icu.number.IntegerWidth;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.number.UnlocalizedNumberFormatter;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.util.Measure;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.ULocale;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.intl.service.Fields;
import dev.esops.intl.service.Formatter;
import dev.esops.intl.service.Part;
import dev.esops.intl.service.Service;
import dev.esops.intl.text.Lists;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** {@code Intl.DurationFormat}. */
public final class Durations implements Formatter {
  public static final Service<Durations> SERVICE =
      new Service<>(
          "DurationFormat",
          Service.Call.NEW_REQUIRED,
          Durations.class,
          DurationOptions::read,
          Durations::methods);

  private static final int MOST_FRACTION_DIGITS = 9;
  private static final int WORK_PER_DURATION = 500;

  private final DurationOptions options;
  private final Map<DurationUnit, LocalizedNumberFormatter> numbers =
      new EnumMap<>(DurationUnit.class);
  private final ListFormatter list;

  /** What comes before the minutes and before the seconds on a clock. */
  private final List<String> separators;

  Durations(DurationOptions options) {
    ULocale locale = options.locale().icu();
    this.options = options;
    for (DurationUnit unit : DurationUnit.values()) {
      numbers.put(unit, formatterOf(options, unit).locale(locale));
    }
    this.list =
        Lists.formatterOf(
            locale, "unit", options.style().equals("digital") ? "short" : options.style());
    this.separators = separatorsOf(locale);
  }

  private static List<Declaration> methods() {
    return List.of(
        SERVICE.text("format", 1, 2025, Durations::parts),
        SERVICE.parts("formatToParts", 1, 2025, Durations::parts));
  }

  private static UnlocalizedNumberFormatter formatterOf(
      DurationOptions options, DurationUnit unit) {
    Integer digits = options.fractionalDigits();
    UnlocalizedNumberFormatter formatter = NumberFormatter.with().roundingMode(RoundingMode.DOWN);
    if (options.takesFraction(unit)) {
      formatter =
          formatter.precision(
              digits == null
                  ? Precision.maxFraction(MOST_FRACTION_DIGITS)
                  : Precision.fixedFraction(digits));
    }
    DurationOptions.OfUnit chosen = options.of(unit);
    return chosen.isNumeric()
        ? formatter
            .grouping(NumberFormatter.GroupingStrategy.OFF)
            .integerWidth(IntegerWidth.zeroFillTo(chosen.style().equals("2-digit") ? 2 : 1))
        : formatter
            .unit(MeasureUnit.forIdentifier(unit.singular))
            .unitWidth(Units.width(chosen.style()));
  }

  /** ICU shows them only in use. */
  private static List<String> separatorsOf(ULocale locale) {
    String sample =
        MeasureFormat.getInstance(
                locale.setKeywordValue("numbers", "latn"), MeasureFormat.FormatWidth.NUMERIC)
            .formatMeasures(
                new Measure(1, MeasureUnit.HOUR),
                new Measure(1, MeasureUnit.MINUTE),
                new Measure(1, MeasureUnit.SECOND));
    return List.of(sample.split("[0-9]+", -1)).subList(1, 3);
  }

  /** PartitionDurationFormatPattern. */
  private List<Part> parts(BuiltinCall in) {
    in.budget().spend(WORK_PER_DURATION);
    DurationRecord duration = DurationRecord.of(in, in.arg(0));
    List<List<Part>> items = new ArrayList<>();
    boolean clockStarted = false;
    for (DurationUnit unit : shownUnits(duration)) {

      // Only the first number has the sign, even if it is zero.
      BigDecimal amount = amountOf(duration, unit);
      Number x =
          !items.isEmpty()
              ? amount.abs()
              : amount.signum() == 0 && duration.isNegative() ? (Number) (-0.0) : amount;
      if (clockStarted) {
        items
            .get(items.size() - 1)
            .add(Part.literal(separators.get(unit == DurationUnit.MINUTES ? 0 : 1)));
      } else {
        items.add(new ArrayList<>());
      }
      clockStarted = options.of(unit).isNumeric();
      for (Part part :
          NumberParts.of(
              in, Objects.requireNonNull(numbers.get(unit)).format(x), x, /* isMeasure= */ true)) {
        items.get(items.size() - 1).add(part.counting(unit.singular));
      }
    }
    return Lists.arrange(in, list, items);
  }

  private Set<DurationUnit> shownUnits(DurationRecord duration) {
    Set<DurationUnit> shown = EnumSet.noneOf(DurationUnit.class);
    for (DurationUnit unit : DurationUnit.values()) {
      DurationOptions.OfUnit chosen = options.of(unit);
      if (!chosen.isFractional() && (chosen.always() || amountOf(duration, unit).signum() != 0)) {
        shown.add(unit);
      }
    }
    // A clock has no gap.
    if (options.of(DurationUnit.HOURS).isNumeric()
        && shown.contains(DurationUnit.HOURS)
        && shown.contains(DurationUnit.SECONDS)) {
      shown.add(DurationUnit.MINUTES);
    }
    return shown;
  }

  private BigDecimal amountOf(DurationRecord duration, DurationUnit unit) {
    return options.takesFraction(unit) ? duration.withFraction(unit) : duration.get(unit);
  }

  @Override
  public void describe(Fields fields) {
    options.describe(fields);
  }
}
