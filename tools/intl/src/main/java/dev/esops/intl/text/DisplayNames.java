package dev.esops.intl.text;

import com.ibm.icu.text.CurrencyDisplayNames;
import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.util.ULocale;
import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.intl.locale.Aliases;
import dev.esops.intl.locale.LanguageTag;
import dev.esops.intl.locale.LocaleLists;
import dev.esops.intl.locale.Options;
import dev.esops.intl.locale.ResolvedLocale;
import dev.esops.intl.number.Units;
import dev.esops.intl.service.Fields;
import dev.esops.intl.service.Formatter;
import dev.esops.intl.service.Service;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code Intl.DisplayNames}. */
public final class DisplayNames implements Formatter {
  public static final Service<DisplayNames> SERVICE =
      new Service<>(
          "DisplayNames",
          Service.Call.NEW_AND_OPTIONS_REQUIRED,
          DisplayNames.class,
          Choices::read,
          DisplayNames::methods);

  private static final int WORK_OF_BUILDING = 10_000;
  private static final int WORK_PER_NAME = 150;

  private static final Map<String, Integer> DATE_FIELDS =
      Map.ofEntries(
          Map.entry("era", DateTimePatternGenerator.ERA),
          Map.entry("year", DateTimePatternGenerator.YEAR),
          Map.entry("quarter", DateTimePatternGenerator.QUARTER),
          Map.entry("month", DateTimePatternGenerator.MONTH),
          Map.entry("weekOfYear", DateTimePatternGenerator.WEEK_OF_YEAR),
          Map.entry("weekday", DateTimePatternGenerator.WEEKDAY),
          Map.entry("day", DateTimePatternGenerator.DAY),
          Map.entry("dayPeriod", DateTimePatternGenerator.DAYPERIOD),
          Map.entry("hour", DateTimePatternGenerator.HOUR),
          Map.entry("minute", DateTimePatternGenerator.MINUTE),
          Map.entry("second", DateTimePatternGenerator.SECOND),
          Map.entry("timeZoneName", DateTimePatternGenerator.ZONE));

  private final Choices choices;
  private final ULocale locale;
  private final LocaleDisplayNames names;

  private record Choices(
      ResolvedLocale locale, String style, String type, String fallback, String languageDisplay)
      implements Recipe<DisplayNames> {
    static Choices read(BuiltinCall in, List<LanguageTag> requested, JsValue given) {
      Options options = Options.of(in, given);
      ResolvedLocale locale = ResolvedLocale.read(in, requested, options);
      String style = options.choice("style", "long", "short", "narrow");
      String type =
          options.oneOf(
              "type", "language", "region", "script", "currency", "calendar", "dateTimeField");
      if (type == null) {
        throw in.typeError("DisplayNames needs the option type, as in {type: \"region\"}");
      }
      return new Choices(
          locale,
          style,
          type,
          options.choice("fallback", "code", "none"),
          options.choice("languageDisplay", "dialect", "standard"));
    }

    @Override
    public DisplayNames build(BuiltinCall in) {
      in.budget().spend(WORK_OF_BUILDING);
      return new DisplayNames(this);
    }
  }

  private DisplayNames(Choices choices) {
    this.choices = choices;
    this.locale = choices.locale.icu();
    this.names =
        LocaleDisplayNames.getInstance(
            locale,
            DisplayContext.NO_SUBSTITUTE,
            choices.style.equals("long") ? DisplayContext.LENGTH_FULL : DisplayContext.LENGTH_SHORT,
            choices.languageDisplay.equals("dialect")
                ? DisplayContext.DIALECT_NAMES
                : DisplayContext.STANDARD_NAMES);
  }

  private static List<Declaration> methods() {
    return List.of(SERVICE.method("of", 1, 2021, DisplayNames::of));
  }

  private JsValue of(BuiltinCall in) {
    String given = in.text(0);
    in.budget().spend(WORK_PER_NAME + (long) given.length());
    String code = canonical(in, given);
    if (code == null) {
      throw Options.invalid(in, "The code", "that of a " + choices.type, given);
    }
    String name = code.length() > Aliases.LONGEST_KNOWN ? null : nameOf(code);
    return name != null
        ? in.string(name)
        : choices.fallback.equals("code") ? in.string(code) : JsValue.UNDEFINED;
  }

  /** CanonicalCodeForDisplayNames; null for a code of the wrong form. */
  private @Nullable String canonical(BuiltinCall in, String code) {
    return switch (choices.type) {
      case "language" -> {
        LanguageTag tag = LocaleLists.canonical(in, code);
        yield tag.toString().equals(tag.baseName()) ? tag.baseName() : null;
      }
      case "region" -> LanguageTag.REGION.test(code) ? code.toUpperCase(Locale.ROOT) : null;
      case "script" -> LanguageTag.SCRIPT.test(code) ? LanguageTag.inTitleCase(code) : null;
      case "currency" -> Units.CURRENCY.test(code) ? code.toUpperCase(Locale.ROOT) : null;
      case "calendar" -> LanguageTag.isType(code) ? code.toLowerCase(Locale.ROOT) : null;
      default -> DATE_FIELDS.containsKey(code) ? code : null;
    };
  }

  @SuppressWarnings("deprecation") // The name of a script that V8 gives.
  private @Nullable String nameOf(String code) {
    return switch (choices.type) {
      case "language" -> names.localeDisplayName(ULocale.forLanguageTag(code));
      case "region" -> names.regionDisplayName(code);
      case "script" -> names.scriptDisplayNameInContext(code);
      case "currency" -> currencyName(code);
      case "calendar" -> names.keyValueDisplayName("calendar", ULocale.toLegacyType("ca", code));
      default -> fieldName(Objects.requireNonNull(DATE_FIELDS.get(code)));
    };
  }

  private @Nullable String currencyName(String code) {
    CurrencyDisplayNames currencies =
        CurrencyDisplayNames.getInstance(locale, /* noSubstitute= */ true);
    return currencies == null ? null : currencies.getName(code);
  }

  @SuppressWarnings("deprecation") // The supported way copies all of a locale's patterns each time.
  private String fieldName(int field) {
    return DateTimePatternGenerator.getFrozenInstance(locale)
        .getFieldDisplayName(
            field,
            switch (choices.style) {
              case "long" -> DateTimePatternGenerator.DisplayWidth.WIDE;
              case "short" -> DateTimePatternGenerator.DisplayWidth.ABBREVIATED;
              default -> DateTimePatternGenerator.DisplayWidth.NARROW;
            });
  }

  @Override
  public void describe(Fields options) {
    options
        .put("locale", choices.locale.tag())
        .put("style", choices.style)
        .put("type", choices.type)
        .put("fallback", choices.fallback)
        .put("languageDisplay", choices.type.equals("language") ? choices.languageDisplay : null);
  }
}
