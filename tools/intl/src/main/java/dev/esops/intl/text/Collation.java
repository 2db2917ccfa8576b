package dev.esops.intl.text;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import dev.esops.JsValue;
import dev.esops.common.library.string.UnicodeText;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.intl.locale.LanguageTag;
import dev.esops.intl.locale.Options;
import dev.esops.intl.locale.ResolvedLocale;
import dev.esops.intl.service.Fields;
import dev.esops.intl.service.Formatter;
import dev.esops.intl.service.Pool;
import dev.esops.intl.service.Service;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Intl.Collator}, and {@code localeCompare}. */
public final class Collation implements Formatter {
  public static final Service<Collation> SERVICE =
      new Service<>(
          "Collator",
          Service.Call.NEW_OPTIONAL,
          Collation.class,
          Choices::read,
          Collation::methods);

  private static final int WORK_OF_BUILDING = 1_000;
  private static final int WORK_PER_COMPARISON = 4;
  private static final int LONGEST_IN_POOL = 256;

  /** ICU keeps the weights of both strings, of which a character can have many. */
  private static final int BYTES_PER_CHARACTER = 32;

  private final Choices choices;
  private final RuleBasedCollator model;
  private final Pool<RuleBasedCollator> collators;

  private record Choices(
      ResolvedLocale locale, String usage, String sensitivity, @Nullable Boolean ignorePunctuation)
      implements Recipe<Collation> {
    static Choices read(BuiltinCall in, List<LanguageTag> requested, JsValue given) {
      Options options = Options.coerced(in, given);
      String usage = options.choice("usage", "sort", "search");
      options.readMatcher();
      var collation = new ResolvedLocale.Key("co", options.type("collation"));
      Boolean flag = options.flag("numeric");
      var numeric = new ResolvedLocale.Key("kn", flag == null ? null : flag.toString());
      var caseFirst =
          new ResolvedLocale.Key("kf", options.oneOf("caseFirst", "upper", "lower", "false"));
      return new Choices(
          usage.equals("sort")
              ? ResolvedLocale.resolve(in, requested, collation, caseFirst, numeric)
              : ResolvedLocale.resolve(in, requested, caseFirst, numeric),
          usage,
          options.choice("sensitivity", "variant", "base", "accent", "case"),
          options.flag("ignorePunctuation"));
    }

    @Override
    public Collation build(BuiltinCall in) {
      in.budget().spend(WORK_OF_BUILDING);
      return new Collation(this);
    }
  }

  private Collation(Choices choices) {
    ULocale locale = choices.locale.icu();
    this.choices = choices;
    this.model =
        (RuleBasedCollator)
            Collator.getInstance(
                choices.usage.equals("sort")
                    ? locale
                    : locale.setKeywordValue("collation", "search"));
    model.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    model.setCaseLevel(choices.sensitivity.equals("case"));
    model.setStrength(
        switch (choices.sensitivity) {
          case "base", "case" -> Collator.PRIMARY;
          case "accent" -> Collator.SECONDARY;
          default -> Collator.TERTIARY;
        });
    if (choices.ignorePunctuation != null) {
      model.setAlternateHandlingShifted(choices.ignorePunctuation);
    }
    this.collators = new Pool<>(model::cloneAsThawed);
  }

  private static List<Declaration> methods() {
    return List.of(
        SERVICE.bound(
            "compare",
            2,
            (collation, in) -> JsValue.of(collation.compare(in, in.text(0), in.text(1)))));
  }

  public static int localeCompare(BuiltinCall in, String x, String y) {
    return SERVICE.fromArguments(in, 1).compare(in, x, y);
  }

  private int compare(BuiltinCall in, String x, String y) {
    in.budget().spend(WORK_PER_COMPARISON);
    in.budget().checkRoom(BYTES_PER_CHARACTER * ((long) x.length() + y.length()));
    UnicodeText.spendOnCollating(in.budget(), x);
    UnicodeText.spendOnCollating(in.budget(), y);
    // A collator holds on to its last strings and their weights, so long ones get their own.
    return Math.max(x.length(), y.length()) > LONGEST_IN_POOL
        ? model.cloneAsThawed().compare(x, y)
        : collators.use(collator -> collator.compare(x, y));
  }

  @Override
  public void describe(Fields options) {
    options
        .put("locale", choices.locale.tag())
        .put("usage", choices.usage)
        .put("sensitivity", choices.sensitivity)
        .put("ignorePunctuation", model.isAlternateHandlingShifted())
        .put("collation", choices.locale.chosen().getOrDefault("co", "default"))
        .put("numeric", model.getNumericCollation())
        .put(
            "caseFirst",
            model.isUpperCaseFirst() ? "upper" : model.isLowerCaseFirst() ? "lower" : "false");
  }
}
