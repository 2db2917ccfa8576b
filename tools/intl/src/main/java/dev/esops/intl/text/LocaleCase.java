package dev.esops.intl.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.util.ULocale;
import dev.esops.common.library.string.UnicodeText;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.intl.locale.LanguageTag;
import dev.esops.intl.locale.LocaleLists;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code toLocaleLowerCase} and {@code toLocaleUpperCase}. */
public final class LocaleCase {
  private static final Set<String> WITH_OWN_RULES = Set.of("az", "el", "lt", "tr");

  /** The most characters that one can become. */
  private static final int GROWTH = 3;

  private LocaleCase() {}

  /** TransformCase; null if the language follows Unicode's default rules. */
  public static @Nullable String change(BuiltinCall in, String text, boolean upper) {
    List<LanguageTag> requested =
        in.arg(0).isUndefined() ? List.of() : LocaleLists.canonicalize(in, in.arg(0));
    String language =
        requested.isEmpty()
            ? in.ops().settings().locale().getLanguage()
            : requested.get(0).language();
    if (!WITH_OWN_RULES.contains(language)) {
      return null;
    }
    UnicodeText.spendOnCollating(in.budget(), text);
    in.budget().checkRoom((long) GROWTH * Character.BYTES * text.length());
    ULocale locale = new ULocale(language);
    return upper ? UCharacter.toUpperCase(locale, text) : UCharacter.toLowerCase(locale, text);
  }
}
