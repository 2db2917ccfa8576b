package dev.esops.intl.number;

import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Scale;
import com.ibm.icu.number.UnlocalizedNumberFormatter;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.MeasureUnit;
import com.ibm.icu.util.NoUnit;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.intl.locale.Options;
import dev.esops.intl.service.Fields;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a number counts: a currency, a unit of measure, a percentage or nothing. */
public record Units(
    String style,
    @Nullable String currency,
    @Nullable String currencyDisplay,
    @Nullable String currencySign,
    @Nullable String unit,
    @Nullable String unitDisplay) {
  public static final List<String> SANCTIONED =
      List.of(
          """
          acre bit byte celsius centimeter day degree fahrenheit fluid-ounce foot gallon gigabit
          gigabyte gram hectare hour inch kilobit kilobyte kilogram kilometer liter megabit megabyte
          meter microsecond mile mile-scandinavian milliliter millimeter millisecond minute month
          nanosecond ounce percent petabyte pound second stone terabit terabyte week yard year
          """
              .split("\\s+"));

  static final Units NONE = new Units("decimal", null, null, null, null, null);

  /** IsWellFormedCurrencyCode. */
  public static final Predicate<String> CURRENCY =
      Pattern.compile("[A-Za-z]{3}").asMatchPredicate();

  /** SetNumberFormatUnitOptions. */
  static Units read(BuiltinCall in, Options options) {
    String style = options.choice("style", "decimal", "percent", "currency", "unit");
    String currency = options.text("currency", CURRENCY, "a code such as USD");
    if (currency == null && style.equals("currency")) {
      throw in.typeError("The style currency needs the option currency");
    }
    String currencyDisplay =
        options.choice("currencyDisplay", "symbol", "code", "narrowSymbol", "name");
    String currencySign = options.choice("currencySign", "standard", "accounting");
    String unit =
        options.text("unit", Units::isWellFormed, "a unit such as meter or mile-per-hour");
    if (unit == null && style.equals("unit")) {
      throw in.typeError("The style unit needs the option unit");
    }
    String unitDisplay = options.choice("unitDisplay", "short", "narrow", "long");

    if (currency != null && style.equals("currency")) {
      return new Units(
          style, currency.toUpperCase(Locale.ROOT), currencyDisplay, currencySign, null, null);
    }
    return style.equals("unit")
        ? new Units(style, null, null, null, unit, unitDisplay)
        : new Units(style, null, null, null, null, null);
  }

  /** IsWellFormedUnitIdentifier. */
  private static boolean isWellFormed(String unit) {
    return Stream.of(unit.split("-per-", 2)).allMatch(SANCTIONED::contains);
  }

  static NumberFormatter.UnitWidth width(String display) {
    return switch (display) {
      case "code" -> NumberFormatter.UnitWidth.ISO_CODE;
      case "name", "long" -> NumberFormatter.UnitWidth.FULL_NAME;
      case "narrow", "narrowSymbol" -> NumberFormatter.UnitWidth.NARROW;
      default -> NumberFormatter.UnitWidth.SHORT;
    };
  }

  /** The fraction digits that are shown unless the options say otherwise. */
  Digits.Range usualFraction(String notation) {
    if (currency != null && notation.equals("standard")) {
      int digits = Currency.getInstance(currency).getDefaultFractionDigits();
      return new Digits.Range(digits, digits);
    }
    return new Digits.Range(0, style.equals("percent") ? 0 : 3);
  }

  UnlocalizedNumberFormatter applyTo(UnlocalizedNumberFormatter formatter) {
    if (currency != null && currencyDisplay != null) {
      return formatter.unit(Currency.getInstance(currency)).unitWidth(width(currencyDisplay));
    }
    if (unit != null && unitDisplay != null) {
      return formatter.unit(MeasureUnit.forIdentifier(unit)).unitWidth(width(unitDisplay));
    }
    return style.equals("percent")
        ? formatter.unit(NoUnit.PERCENT).scale(Scale.powerOfTen(2))
        : formatter;
  }

  void describe(Fields options) {
    options
        .put("style", style)
        .put("currency", currency)
        .put("currencyDisplay", currencyDisplay)
        .put("currencySign", currencySign)
        .put("unit", unit)
        .put("unitDisplay", unitDisplay);
  }
}
