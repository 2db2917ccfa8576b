package dev.esops.intl.number;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.FormattedNumberRange;
import com.ibm.icu.text.PluralRules;
import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.intl.locale.LanguageTag;
import dev.esops.intl.locale.Options;
import dev.esops.intl.locale.ResolvedLocale;
import dev.esops.intl.service.Fields;
import dev.esops.intl.service.Formatter;
import dev.esops.intl.service.Service;
import java.util.List;

/** {@code Intl.PluralRules}. */
public final class Plurals implements Formatter {
  public static final Service<Plurals> SERVICE =
      new Service<>(
          "PluralRules", Service.Call.NEW_REQUIRED, Plurals.class, Choices::read, Plurals::methods);

  private static final List<String> CATEGORIES =
      List.of("zero", "one", "two", "few", "many", "other");

  private final Choices choices;
  private final PluralRules rules;

  /** A category goes by the digits that would be shown, so that 1 and 1.0 may differ. */
  private final Numbers numbers;

  private record Choices(ResolvedLocale locale, String type, Digits digits)
      implements Recipe<Plurals> {
    static Choices read(BuiltinCall in, List<LanguageTag> requested, JsValue given) {
      Options options = Options.coerced(in, given);
      return new Choices(
          ResolvedLocale.read(in, requested, options),
          options.choice("type", "cardinal", "ordinal"),
          Digits.read(in, options, new Digits.Range(0, 3), /* compact= */ false));
    }

    @Override
    public Plurals build(BuiltinCall in) {
      return new Plurals(
          this,
          new NumberOptions(locale, Units.NONE, "standard", digits, "short", "never", "auto")
              .build(in));
    }
  }

  private Plurals(Choices choices, Numbers numbers) {
    this.choices = choices;
    this.numbers = numbers;
    this.rules =
        PluralRules.forLocale(
            choices.locale.icu(), Options.constant(PluralRules.PluralType.class, choices.type));
  }

  private static List<Declaration> methods() {
    return List.of(
        SERVICE.method("select", 1, 2018, Plurals::select),
        SERVICE.method("selectRange", 2, 2023, Plurals::selectRange));
  }

  private JsValue select(BuiltinCall in) {
    return JsValue.of(rules.select(numbers.format(in, Decimals.of(in, in.number(0)))));
  }

  private JsValue selectRange(BuiltinCall in) {
    Service.requireBothEnds(in);
    Number x = Decimals.of(in, in.number(0));
    Number y = Decimals.of(in, in.number(1));
    FormattedNumberRange range = numbers.formatRange(in, x, y);
    FormattedNumber start = numbers.format(in, x);
    boolean alike = start.toString().equals(numbers.format(in, y).toString());
    return JsValue.of(alike ? rules.select(start) : rules.select(range));
  }

  @Override
  public void describe(Fields options) {
    options.put("locale", choices.locale.tag()).put("type", choices.type);
    choices.digits.describeCounts(options);
    options.put(
        "pluralCategories", CATEGORIES.stream().filter(rules.getKeywords()::contains).toList());
    choices.digits.describeRounding(options);
  }
}
