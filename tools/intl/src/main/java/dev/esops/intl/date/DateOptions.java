package dev.esops.intl.date;

import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.IntlProvider.Shown;
import dev.esops.intl.locale.LanguageTag;
import dev.esops.intl.locale.Options;
import dev.esops.intl.locale.ResolvedLocale;
import dev.esops.intl.service.Formatter;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of a DateTimeFormat.
 *
 * @param components the skeleton's field for each that is asked for
 */
record DateOptions(
    ResolvedLocale locale,
    @Nullable Boolean hour12,
    Zone zone,
    Map<Component, String> components,
    @Nullable String dateStyle,
    @Nullable String timeStyle)
    implements Formatter.Recipe<Dates> {
  static final int WORK_OF_BUILDING = 20_000;

  /**
   * CreateDateTimeFormat.
   *
   * @param required what the options must show some of; either will do for DATE_AND_TIME
   * @param defaults what is shown if they do not
   */
  record Reader(Shown required, Shown defaults) implements Formatter.Reader<Dates> {
    @Override
    public DateOptions read(BuiltinCall in, List<LanguageTag> requested, JsValue given) {
      Options options = Options.coerced(in, given);
      options.readMatcher();
      var calendar = new ResolvedLocale.Key("ca", options.type("calendar"));
      var digits = new ResolvedLocale.Key("nu", options.type("numberingSystem"));
      Boolean hour12 = options.flag("hour12");
      var cycle =
          new ResolvedLocale.Key("hc", options.oneOf("hourCycle", "h11", "h12", "h23", "h24"));
      ResolvedLocale locale =
          hour12 == null
              ? ResolvedLocale.resolve(in, requested, calendar, cycle, digits)
              : ResolvedLocale.resolve(in, requested, calendar, digits);
      String zoneName = options.text("timeZone");
      in.budget().spend(Zone.WORK_OF_FINDING);
      Zone zone = zoneName == null ? Zone.of(in.ops().settings().zone()) : Zone.named(in, zoneName);

      Map<Component, String> components = new EnumMap<>(Component.class);
      for (Component component : Component.values()) {
        components.compute(component, (key, absent) -> key.read(options));
      }
      options.oneOf("formatMatcher", "basic", "best fit");
      String dateStyle = options.oneOf("dateStyle", "full", "long", "medium", "short");
      String timeStyle = options.oneOf("timeStyle", "full", "long", "medium", "short");

      DateOptions read = new DateOptions(locale, hour12, zone, components, dateStyle, timeStyle);
      if (read.hasStyle()) {
        checkStyles(in, read);
      } else {
        addDefaults(components);
      }
      return read;
    }

    @Override
    public boolean usesZone() {
      return true;
    }

    private void checkStyles(BuiltinCall in, DateOptions read) {
      if (!read.components.isEmpty()) {
        throw in.typeError(
            "The option "
                + read.components.keySet().iterator().next().option
                + " cannot go with dateStyle or timeStyle");
      }
      if (required == Shown.DATE && read.timeStyle != null) {
        throw in.typeError(in.name() + " cannot take the option timeStyle");
      }
      if (required == Shown.TIME && read.dateStyle != null) {
        throw in.typeError(in.name() + " cannot take the option dateStyle");
      }
    }

    private void addDefaults(Map<Component, String> components) {
      if ((required != Shown.TIME && !Collections.disjoint(components.keySet(), Component.OF_DATE))
          || (required != Shown.DATE
              && !Collections.disjoint(components.keySet(), Component.OF_TIME))) {
        return;
      }
      if (defaults != Shown.TIME) {
        Stream.of(Component.YEAR, Component.MONTH, Component.DAY)
            .forEach(each -> components.put(each, each.numeric()));
      }
      if (defaults != Shown.DATE) {
        Stream.of(Component.HOUR, Component.MINUTE, Component.SECOND)
            .forEach(each -> components.put(each, each.numeric()));
      }
    }
  }

  boolean hasStyle() {
    return dateStyle != null || timeStyle != null;
  }

  @Override
  public Dates build(BuiltinCall in) {
    in.budget().spend(WORK_OF_BUILDING);
    return new Dates(this);
  }
}
