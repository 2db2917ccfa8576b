package dev.esops.intl.number;

import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.intl.locale.LanguageTag;
import dev.esops.intl.locale.Options;
import dev.esops.intl.locale.ResolvedLocale;
import dev.esops.intl.service.Fields;
import dev.esops.intl.service.Formatter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of a DurationFormat.
 *
 * @param fractionalDigits null for as many as are needed
 */
record DurationOptions(
    ResolvedLocale locale,
    String style,
    Map<DurationUnit, OfUnit> units,
    @Nullable Integer fractionalDigits)
    implements Formatter.Recipe<Durations> {
  /** Part of the fraction of a larger unit. Scripts know it as {@code numeric}. */
  static final String FRACTIONAL = "fractional";

  /** How one unit is shown, and whether even its zero is. */
  record OfUnit(String style, boolean always) {
    boolean isNumeric() {
      return style.equals("numeric") || style.equals("2-digit");
    }

    boolean isFractional() {
      return style.equals(FRACTIONAL);
    }
  }

  static DurationOptions read(BuiltinCall in, List<LanguageTag> requested, JsValue given) {
    Options options = Options.of(in, given);
    ResolvedLocale locale = ResolvedLocale.readWithDigits(in, requested, options);
    String style = options.choice("style", "short", "long", "narrow", "digital");
    Map<DurationUnit, OfUnit> units = new EnumMap<>(DurationUnit.class);
    OfUnit previous = new OfUnit(style, false);
    for (DurationUnit unit : DurationUnit.values()) {
      previous = readUnit(in, options, unit, style, previous);
      units.put(unit, previous);
    }
    int digits = options.integer("fractionalDigits", 0, 9, -1);
    return new DurationOptions(locale, style, units, digits < 0 ? null : digits);
  }

  /** GetDurationUnitOptions. */
  private static OfUnit readUnit(
      BuiltinCall in, Options options, DurationUnit unit, String baseStyle, OfUnit previous) {
    String style =
        unit.isOnClock()
            ? options.oneOf(unit.plural, "long", "short", "narrow", "numeric", "2-digit")
            : unit.isSubsecond()
                ? options.oneOf(unit.plural, "long", "short", "narrow", "numeric")
                : options.oneOf(unit.plural, "long", "short", "narrow");
    boolean afterDigits = previous.isNumeric() || previous.isFractional();
    boolean always = true;
    if (style == null && baseStyle.equals("digital")) {
      style = unit.isOnClock() || unit.isSubsecond() ? "numeric" : "short";
      always = unit.isOnClock();
    } else if (style == null) {
      style = afterDigits ? "numeric" : baseStyle;
      always = afterDigits && unit.isSixtieth();
    }
    if (style.equals("numeric") && unit.isSubsecond()) {
      style = FRACTIONAL;
      always = false;
    }
    String display = options.oneOf(unit.plural + "Display", "auto", "always");
    OfUnit chosen = new OfUnit(style, display == null ? always : display.equals("always"));

    if (chosen.always && chosen.isFractional()) {
      throw in.rangeError(
          "Numeric " + unit.plural + " are a fraction, so their display cannot be always");
    }
    if (afterDigits && !chosen.isFractional() && !chosen.isNumeric()) {
      throw in.rangeError("The option " + unit.plural + " must be numeric, as a larger unit is");
    }
    return unit.isSixtieth() && afterDigits ? new OfUnit("2-digit", chosen.always) : chosen;
  }

  OfUnit of(DurationUnit unit) {
    return Objects.requireNonNull(units.get(unit));
  }

  /** NextUnitFractional. */
  boolean takesFraction(DurationUnit unit) {
    return Stream.of(DurationUnit.values())
        .filter(next -> next.compareTo(unit) > 0)
        .limit(1)
        .anyMatch(next -> of(next).isFractional());
  }

  @Override
  public Durations build(BuiltinCall in) {
    in.budget().spend(5L * NumberOptions.WORK_OF_BUILDING);
    return new Durations(this);
  }

  void describe(Fields options) {
    options
        .put("locale", locale.tag())
        .put("numberingSystem", locale.numberingSystem())
        .put("style", style);
    units.forEach(
        (unit, chosen) ->
            options
                .put(unit.plural, chosen.isFractional() ? "numeric" : chosen.style)
                .put(unit.plural + "Display", chosen.always ? "always" : "auto"));
    options.put("fractionalDigits", fractionalDigits);
  }
}
