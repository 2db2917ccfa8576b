package dev.esops.intl.date;

import dev.esops.intl.locale.Options;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a date's text can show, in the order that the options are read. */
enum Component {
  WEEKDAY("weekday", "Eec", "narrow=EEEEE short=E long=EEEE"),
  ERA("era", "G", "narrow=GGGGG short=GGG long=GGGG"),
  YEAR("year", "yUr", "2-digit=yy numeric=y"),
  MONTH("month", "ML", "2-digit=MM numeric=M narrow=MMMMM short=MMM long=MMMM"),
  DAY("day", "d", "2-digit=dd numeric=d"),
  DAY_PERIOD("dayPeriod", "Bb", "narrow=BBBBB short=B long=BBBB"),
  HOUR("hour", "hHkK", "2-digit=hh numeric=h"),
  MINUTE("minute", "m", "2-digit=mm numeric=m"),
  SECOND("second", "s", "2-digit=ss numeric=s"),
  FRACTION("fractionalSecondDigits", "S", "1=S 2=SS 3=SSS"),
  ZONE_NAME(
      "timeZoneName",
      "",
      "short=z long=zzzz shortOffset=O longOffset=OOOO shortGeneric=v longGeneric=vvvv");

  static final Set<Component> OF_DATE = Set.of(WEEKDAY, YEAR, MONTH, DAY);
  static final Set<Component> OF_TIME = Set.of(DAY_PERIOD, HOUR, MINUTE, SECOND, FRACTION);

  final String option;

  /** The letters that a pattern may use in place of that of the skeleton. */
  private final String letters;

  /** Each value of the option, with its field in a skeleton. */
  @SuppressWarnings("ImmutableEnumChecker")
  private final Map<String, String> fields = new LinkedHashMap<>();

  Component(String option, String letters, String values) {
    this.option = option;
    this.letters = letters;
    for (String pair : values.split(" ", -1)) {
      fields.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
  }

  /** The field that its option asks for; null if there is none. */
  @Nullable String read(Options options) {
    return fields.get(
        this == FRACTION
            ? String.valueOf(options.integer(option, 1, 3, 0))
            : options.oneOf(option, fields.keySet().toArray(String[]::new)));
  }

  String numeric() {
    return Objects.requireNonNull(fields.get("numeric"));
  }

  /** The value of its option that a field of a pattern amounts to; null for another's field. */
  @Nullable Object valueFor(String field) {
    boolean ours = letters.indexOf(field.charAt(0)) >= 0;
    if (ours && this == FRACTION) {
      return field.length();
    }
    for (Map.Entry<String, String> entry : fields.entrySet()) {
      if (ours ? entry.getValue().length() == field.length() : entry.getValue().equals(field)) {
        return entry.getKey();
      }
    }
    return !ours ? null : fields.containsKey("short") ? "short" : "numeric";
  }
}
