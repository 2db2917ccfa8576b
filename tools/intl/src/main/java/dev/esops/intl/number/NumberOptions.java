package dev.esops.intl.number;

import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.UnlocalizedNumberFormatter;
import com.ibm.icu.text.DecimalFormatSymbols;
import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.intl.locale.LanguageTag;
import dev.esops.intl.locale.Options;
import dev.esops.intl.locale.ResolvedLocale;
import dev.esops.intl.service.Fields;
import dev.esops.intl.service.Formatter;
import java.util.List;

/**
 * The options of a NumberFormat.
 *
 * @param grouping {@code never} stands for false
 */
record NumberOptions(
    ResolvedLocale locale,
    Units units,
    String notation,
    Digits digits,
    String compactDisplay,
    String grouping,
    String signDisplay)
    implements Formatter.Recipe<Numbers> {
  static final int WORK_OF_BUILDING = 3_000;

  static NumberOptions read(BuiltinCall in, List<LanguageTag> requested, JsValue given) {
    Options options = Options.coerced(in, given);
    ResolvedLocale locale = ResolvedLocale.readWithDigits(in, requested, options);
    Units units = Units.read(in, options);
    String notation =
        options.choice("notation", "standard", "scientific", "engineering", "compact");
    boolean compact = notation.equals("compact");
    Digits digits = Digits.read(in, options, units.usualFraction(notation), compact);
    String compactDisplay = options.choice("compactDisplay", "short", "long");
    String grouping = readGrouping(in, options, compact ? "min2" : "auto");
    String signDisplay =
        options.choice("signDisplay", "auto", "never", "always", "exceptZero", "negative");
    return new NumberOptions(
        locale, units, notation, digits, compactDisplay, grouping, signDisplay);
  }

  private static String readGrouping(BuiltinCall in, Options options, String usual) {
    JsValue value = options.get("useGrouping");
    if (value.isUndefined()) {
      return usual;
    }
    if (!in.ops().toBoolean(value)) {
      return "never";
    }
    if (value.isBoolean()) {
      return "always";
    }
    String text = in.toJsString(value).value();
    return text.equals("true") || text.equals("false")
        ? usual
        : options.among("useGrouping", text, "min2", "auto", "always");
  }

  @Override
  public Numbers build(BuiltinCall in) {
    in.budget().spend(WORK_OF_BUILDING);
    return new Numbers(this);
  }

  /** The formatter for numbers of one sign. */
  UnlocalizedNumberFormatter formatter(boolean negative) {
    UnlocalizedNumberFormatter formatter =
        units
            .applyTo(digits.formatter(negative))
            .notation(icuNotation())
            .grouping(icuGrouping())
            .sign(icuSign());
    // ICU fails on a currency's name where the locale has a pattern for one particular currency.
    return "name".equals(units.currencyDisplay())
        ? formatter.symbols(
            DecimalFormatSymbols.getInstance(locale.icu().setKeywordValue("currency", "XXX")))
        : formatter;
  }

  private Notation icuNotation() {
    return switch (notation) {
      case "scientific" -> Notation.scientific();
      case "engineering" -> Notation.engineering();
      case "compact" ->
          compactDisplay.equals("long") ? Notation.compactLong() : Notation.compactShort();
      default -> Notation.simple();
    };
  }

  private NumberFormatter.GroupingStrategy icuGrouping() {
    return switch (grouping) {
      case "never" -> NumberFormatter.GroupingStrategy.OFF;
      case "always" -> NumberFormatter.GroupingStrategy.ON_ALIGNED;
      case "min2" -> NumberFormatter.GroupingStrategy.MIN2;
      default -> NumberFormatter.GroupingStrategy.AUTO;
    };
  }

  private NumberFormatter.SignDisplay icuSign() {
    NumberFormatter.SignDisplay sign =
        Options.constant(NumberFormatter.SignDisplay.class, signDisplay);
    if (!"accounting".equals(units.currencySign())) {
      return sign;
    }
    return switch (sign) {
      case AUTO -> NumberFormatter.SignDisplay.ACCOUNTING;
      case ALWAYS -> NumberFormatter.SignDisplay.ACCOUNTING_ALWAYS;
      case EXCEPT_ZERO -> NumberFormatter.SignDisplay.ACCOUNTING_EXCEPT_ZERO;
      case NEGATIVE -> NumberFormatter.SignDisplay.ACCOUNTING_NEGATIVE;
      default -> sign;
    };
  }

  void describe(Fields options) {
    options.put("locale", locale.tag()).put("numberingSystem", locale.numberingSystem());
    units.describe(options);
    digits.describeCounts(options);
    options
        .put("useGrouping", grouping.equals("never") ? false : grouping)
        .put("notation", notation)
        .put("compactDisplay", notation.equals("compact") ? compactDisplay : null)
        .put("signDisplay", signDisplay);
    digits.describeRounding(options);
  }
}
