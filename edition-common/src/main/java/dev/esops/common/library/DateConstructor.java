package dev.esops.common.library;

import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;

/** {@code Date} and its own functions. */
final class DateConstructor {
  private DateConstructor() {}

  static JsValue call(Invocation in) {
    return switch (in.name()) {
      case "Date" -> in.string(DateText.dateAndTime(now(in), new LocalZone(in)));
      case "now" -> JsValue.of(now(in));
      case "parse" -> JsValue.of(parse(in, in.ops().toString(in.arg(0))));
      case "UTC" -> JsValue.of(TimeValues.clip(fromFields(in)));
      default -> throw in.unknown();
    };
  }

  static JsObject construct(Invocation in) {
    double time =
        switch (in.count()) {
          case 0 -> now(in);
          case 1 -> fromValue(in, in.arg(0));
          default -> new LocalZone(in).toUtc(fromFields(in));
        };
    return in.realm().newDate(TimeValues.clip(time));
  }

  static double now(Invocation in) {
    return TimeValues.clip((double) in.ops().settings().clock().millis());
  }

  private static double fromValue(Invocation in, JsValue value) {
    JsNumber time = in.has(LibraryRule.DATE_COPIES_DATE) ? DateMethods.timeOf(value) : null;
    if (time != null) {
      return time.value();
    }
    JsValue primitive = in.ops().toPrimitive(value);
    return primitive instanceof JsString text
        ? parse(in, text.value())
        : in.ops().toNumber(primitive);
  }

  private static double fromFields(Invocation in) {
    double[] fields = TimeValues.defaultFields();
    for (int i = 0; i < Math.min(in.count(), fields.length); i++) {
      fields[i] = in.ops().toNumber(in.arg(i));
    }
    fields[TimeValues.YEAR] = TimeValues.fullYear(fields[TimeValues.YEAR]);
    return TimeValues.join(fields);
  }

  private static double parse(Invocation in, String text) {
    in.budget().spend(text.length());
    WrittenDate date = IsoDateParser.parse(text, in.has(LibraryRule.ISO_TIME_IS_LOCAL));
    if (date == null) {
      date = LooseDateParser.parse(text);
    }
    return date == null ? Double.NaN : TimeValues.clip(date.toTime(in));
  }
}
