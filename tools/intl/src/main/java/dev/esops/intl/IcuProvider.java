package dev.esops.intl;

import dev.esops.JsValue;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.IntlProvider;
import dev.esops.intl.date.DateTimeFormatBuiltins;
import dev.esops.intl.number.NumberFormatBuiltins;
import dev.esops.intl.text.Collation;
import dev.esops.intl.text.LocaleCase;
import org.jspecify.annotations.Nullable;

/**
 * ECMA-402 on ICU4J. Every start of the library loads this class, so it names none of ICU's and
 * leaves all work to others.
 */
public final class IcuProvider implements IntlProvider {
  /** For {@link java.util.ServiceLoader}. */
  public IcuProvider() {}

  @Override
  public Blueprint intl() {
    return IntlObject.INTL;
  }

  @Override
  public String formatNumber(BuiltinCall in, JsValue x) {
    return NumberFormatBuiltins.toLocaleString(in, x);
  }

  @Override
  public String formatDate(BuiltinCall in, double time, Shown shown) {
    return DateTimeFormatBuiltins.toLocaleString(in, time, shown);
  }

  @Override
  public int compare(BuiltinCall in, String x, String y) {
    return Collation.localeCompare(in, x, y);
  }

  @Override
  public @Nullable String changeCase(BuiltinCall in, String text, boolean upper) {
    return LocaleCase.change(in, text, upper);
  }
}
