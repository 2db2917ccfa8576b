package dev.esops.common.realm;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.UnsupportedException;
import dev.esops.trace.Reason;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Where ECMA-402 joins the library. Without its provider there is no {@code Intl}, and locale
 * methods follow en-US and refuse to be told otherwise.
 */
public final class Locales {
  /** The year of ES5, the oldest edition that ECMA-402 extends. */
  public static final int FIRST_YEAR = 2009;

  static final JsString INTL = JsValue.of("Intl");
  private static final String ADD_THE_MODULE = "add the module dev.esops:esops-intl";

  private static final @Nullable IntlProvider PROVIDER = find();

  /** A locale method as ECMA-402 redefines it. */
  @FunctionalInterface
  public interface Code {
    JsValue run(BuiltinCall in, IntlProvider intl);
  }

  private Locales() {}

  /** {@code Intl}, if it is installed. */
  public static List<Declaration> globals() {
    return PROVIDER == null
        ? List.of()
        : List.of(Declaration.global(INTL.value(), FIRST_YEAR, PROVIDER::intl));
  }

  /** A locale method, with its locales at position {@code first} and its options at the next. */
  public static Builtin.Code method(int first, Builtin.Code forEnUs, Code forAnyLocale) {
    return in -> {
      Locale locale = in.ops().settings().locale();
      if (in.arg(first).isUndefined() && Reason.isWanted(in.ops())) {
        giveReason(in, locale);
      }
      if (PROVIDER != null && in.catalogue().year >= FIRST_YEAR) {
        return forAnyLocale.run(in, PROVIDER);
      }
      refuse(in, first);
      refuse(in, first + 1);
      if (locale.equals(Locale.US)) {
        return forEnUs.run(in);
      }
      if (PROVIDER == null) {
        throw refusal(in, "the locale of the settings, " + locale.toLanguageTag());
      }
      return forAnyLocale.run(in, PROVIDER);
    };
  }

  /** What to add to the error for a global that is not defined; empty for most. */
  static String aboutGlobal(JsString name) {
    return PROVIDER == null && name.equals(INTL) ? "; " + ADD_THE_MODULE : "";
  }

  static boolean isIntl(Blueprint owner, Declaration member) {
    return PROVIDER != null && owner.isGlobal() && member.key().equals(INTL);
  }

  private static @Nullable IntlProvider find() {
    return ServiceLoader.load(IntlProvider.class, Locales.class.getClassLoader())
        .findFirst()
        .orElse(null);
  }

  private static void giveReason(BuiltinCall in, Locale locale) {
    Reason.give(
        in.ops(),
        in.name(),
        in.name()
            + " follows "
            + locale.toLanguageTag()
            + " here; a browser would follow its user's locale, by a separate standard (ECMA-402).");
  }

  private static void refuse(BuiltinCall in, int position) {
    if (!in.arg(position).isUndefined()) {
      throw refusal(in, Printing.brief(in.arg(position)));
    }
  }

  private static UnsupportedException refusal(BuiltinCall in, String asked) {
    return new UnsupportedException(
        "locales or their options (ECMA-402) are missing, so "
            + in.name()
            + " cannot follow "
            + asked
            + ". Leave them out for "
            + (PROVIDER == null
                ? "en-US, or " + ADD_THE_MODULE
                : in.ops().settings().locale().toLanguageTag() + ", or use es5 or later"));
  }
}
