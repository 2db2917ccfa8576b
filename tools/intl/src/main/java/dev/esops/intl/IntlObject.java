package dev.esops.intl;

import static dev.esops.common.realm.Declaration.global;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsValue;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Locales;
import dev.esops.intl.date.DateTimeFormatBuiltins;
import dev.esops.intl.date.Zone;
import dev.esops.intl.locale.Available;
import dev.esops.intl.locale.LocaleBuiltins;
import dev.esops.intl.locale.LocaleLists;
import dev.esops.intl.locale.Options;
import dev.esops.intl.number.Durations;
import dev.esops.intl.number.NumberFormatBuiltins;
import dev.esops.intl.number.Plurals;
import dev.esops.intl.number.RelativeTimes;
import dev.esops.intl.number.Units;
import dev.esops.intl.service.Fields;
import dev.esops.intl.text.Collation;
import dev.esops.intl.text.DisplayNames;
import dev.esops.intl.text.Lists;
import dev.esops.intl.text.Segmenter;
import java.util.List;

/** {@code Intl}. A member's year is that of the edition of ECMA-402 that added it. */
final class IntlObject {
  static final Blueprint INTL = Blueprint.object("Intl", IntlObject::members);

  private IntlObject() {}

  private static List<Declaration> members() {
    return List.of(
        method(
            "getCanonicalLocales",
            1,
            2016,
            in -> Fields.array(in, LocaleLists.canonicalize(in, in.arg(0)))),
        method("supportedValuesOf", 1, 2023, IntlObject::supportedValuesOf),
        global("Collator", Locales.FIRST_YEAR, () -> Collation.SERVICE.constructor),
        global(
            "DateTimeFormat", Locales.FIRST_YEAR, () -> DateTimeFormatBuiltins.SERVICE.constructor),
        global("DisplayNames", 2021, () -> DisplayNames.SERVICE.constructor),
        global("DurationFormat", 2025, () -> Durations.SERVICE.constructor),
        global("ListFormat", 2021, () -> Lists.SERVICE.constructor),
        global("Locale", 2020, () -> LocaleBuiltins.CONSTRUCTOR),
        global("NumberFormat", Locales.FIRST_YEAR, () -> NumberFormatBuiltins.SERVICE.constructor),
        global("PluralRules", 2018, () -> Plurals.SERVICE.constructor),
        global("RelativeTimeFormat", 2020, () -> RelativeTimes.SERVICE.constructor),
        global("Segmenter", 2022, () -> Segmenter.SERVICE.constructor),
        tag("Intl", 2021));
  }

  private static JsValue supportedValuesOf(BuiltinCall in) {
    String key = in.text(0);
    return Fields.array(
        in,
        switch (key) {
          case "calendar" -> Available.calendars();
          case "collation" -> Available.collations();
          case "currency" -> Available.currencies();
          case "numberingSystem" -> Available.numberingSystems();
          case "timeZone" -> Zone.primaryNames();
          case "unit" -> Units.SANCTIONED;
          default ->
              throw Options.invalid(
                  in,
                  "The key",
                  "calendar, collation, currency, numberingSystem, timeZone or unit",
                  key);
        });
  }
}
