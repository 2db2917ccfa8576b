package dev.esops.intl.locale;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.getter;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.tag;

import com.ibm.icu.util.ULocale;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** {@code Intl.Locale} and its prototype. */
public final class LocaleBuiltins {
  private static final Blueprint PROTOTYPE =
      Blueprint.object("Intl.Locale.prototype", LocaleBuiltins::members);

  public static final Blueprint CONSTRUCTOR =
      Blueprint.constructor(
          "Locale",
          1,
          BuiltinCall::requireNew,
          LocaleBuiltins::construct,
          () -> List.of(prototype(PROTOTYPE)));

  private LocaleBuiltins() {}

  private static List<Declaration> members() {
    return List.of(
        constructor(() -> CONSTRUCTOR),
        method("maximize", 0, 2020, in -> withLikelySubtags(in, ULocale::addLikelySubtags)),
        method("minimize", 0, 2020, in -> withLikelySubtags(in, ULocale::minimizeSubtags)),
        method("toString", 0, 2020, in -> JsValue.of(self(in).text)),
        getter("baseName", 2020, LocaleBuiltins::baseName),
        subtag("language", LanguageTag::language),
        subtag("script", LanguageTag::script),
        subtag("region", LanguageTag::region),
        keyword("calendar", "ca"),
        keyword("caseFirst", "kf"),
        keyword("collation", "co"),
        keyword("hourCycle", "hc"),
        keyword("numberingSystem", "nu"),
        getter("numeric", 2020, in -> JsValue.of("".equals(self(in).tag.keywords().get("kn")))),
        tag("Intl.Locale", 2020));
  }

  private static JsValue construct(BuiltinCall in) {
    JsObject prototype = in.prototypeFor(PROTOTYPE);
    String text = LocaleLists.textOf(in, in.arg(0));
    Options options = Options.coerced(in, in.arg(1));
    LanguageTag tag = withBase(LocaleLists.canonical(in, text), options);

    SortedMap<String, String> keywords = new TreeMap<>(tag.keywords());
    override(keywords, "ca", options.type("calendar"));
    override(keywords, "co", options.type("collation"));
    override(keywords, "hc", options.oneOf("hourCycle", "h11", "h12", "h23", "h24"));
    override(keywords, "kf", options.oneOf("caseFirst", "upper", "lower", "false"));
    override(keywords, "kn", options.flag("numeric"));
    override(keywords, "nu", options.type("numberingSystem"));
    return create(in, prototype, tag.withKeywords(keywords));
  }

  /** UpdateLanguageId. */
  private static LanguageTag withBase(LanguageTag tag, Options options) {
    String language = options.text("language", LanguageTag.LANGUAGE, "a code such as en");
    String script = options.text("script", LanguageTag.SCRIPT, "a code such as Latn");
    String region = options.text("region", LanguageTag.REGION, "a code such as US or 419");
    return tag.withBase(
        Objects.requireNonNullElse(language, tag.language()),
        Objects.requireNonNullElse(script, tag.script()),
        Objects.requireNonNullElse(region, tag.region()));
  }

  private static void override(Map<String, String> keywords, String key, @Nullable Object option) {
    if (option != null) {
      keywords.put(key, option.toString());
    }
  }

  private static JsValue withLikelySubtags(BuiltinCall in, UnaryOperator<ULocale> change) {
    LanguageTag tag = self(in).tag;
    ULocale changed =
        change.apply(
            new ULocale.Builder()
                .setLanguage(tag.language())
                .setScript(tag.script())
                .setRegion(tag.region())
                .build());
    return create(
        in,
        in.realm().object(PROTOTYPE),
        tag.withBase(changed.getLanguage(), changed.getScript(), changed.getCountry()));
  }

  private static JsValue create(BuiltinCall in, JsObject prototype, LanguageTag tag) {
    String text = tag.toString();
    Aliases.spendOnTag(in, text.length());
    return in.made(LocaleObject.bytesOf(text), new LocaleObject(prototype, Aliases.canonical(tag)));
  }

  private static JsValue baseName(BuiltinCall in) {
    LocaleObject locale = self(in);
    in.budget().spend(locale.text.length());
    return in.string(locale.tag.baseName());
  }

  private static Declaration subtag(String name, Function<LanguageTag, String> part) {
    return getter(
        name,
        2020,
        in -> {
          String value = part.apply(self(in).tag);
          return value.isEmpty() ? JsValue.UNDEFINED : JsValue.of(value);
        });
  }

  private static Declaration keyword(String name, String key) {
    return getter(
        name,
        2020,
        in -> {
          String value = self(in).tag.keywords().get(key);
          return value == null ? JsValue.UNDEFINED : JsValue.of(value);
        });
  }

  private static LocaleObject self(BuiltinCall in) {
    if (in.self() instanceof LocaleObject locale) {
      return locale;
    }
    throw in.wrongReceiver("Intl.Locale");
  }
}
