package dev.esops.common.library.date;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;

import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.internal.jobs.Jobs;
import dev.esops.spi.Budget;
import dev.esops.trace.Reason;
import java.util.List;

/** {@code Date} and its own functions. */
public final class DateConstructor {
  public static final Blueprint DATE =
      Blueprint.constructor(
          "Date", 7, DateConstructor::call, DateConstructor::construct, DateConstructor::members);

  private DateConstructor() {}

  private static List<Declaration> members() {
    return List.of(
        prototype(DateMethods.PROTOTYPE),
        method("parse", 1, 1997, in -> JsValue.of(parse(in, in.text(0)))),
        method("UTC", 7, 1997, in -> JsValue.of(TimeValues.clip(fromFields(in)))),
        method("now", 0, 2009, in -> JsValue.of(now(in))));
  }

  private static JsValue call(BuiltinCall in) {
    in.budget().spend(DateMethods.WORK_PER_TEXT);
    return in.string(DateText.dateAndTime(now(in), new LocalZone(in)));
  }

  private static JsObject construct(BuiltinCall in) {
    double time =
        switch (in.count()) {
          case 0 -> now(in);
          case 1 -> fromValue(in, in.arg(0));
          default -> new LocalZone(in).toUtc(fromFields(in));
        };
    return in.isForSubclass()
        ? new DateObject(in.prototypeFor(DateMethods.PROTOTYPE), TimeValues.clip(time))
        : new DateObject(in.realm(), TimeValues.clip(time));
  }

  public static double now(BuiltinCall in) {
    return TimeValues.clip((double) Jobs.now(in.ops()));
  }

  private static double fromValue(BuiltinCall in, JsValue value) {
    JsNumber time = in.has(LibraryRule.DATE_COPIES_DATE) ? DateMethods.timeOf(value) : null;
    if (time != null) {
      return time.value();
    }
    JsValue primitive =
        !value.isObject() && in.takesShortcuts() ? value : in.ops().toPrimitive(value);
    if (Reason.isWanted(in.ops())) {
      DateReasons.takesTime(in, primitive);
    }
    return primitive instanceof JsString text
        ? parse(in, text.value())
        : in.ops().toNumber(primitive);
  }

  private static double fromFields(BuiltinCall in) {
    double[] fields = TimeValues.defaultFields();
    for (int i = 0; i < Math.min(in.count(), fields.length); i++) {
      fields[i] = in.number(i);
    }
    if (Reason.isWanted(in.ops())) {
      DateReasons.builds(in, fields);
    }
    fields[TimeValues.YEAR] = TimeValues.fullYear(fields[TimeValues.YEAR]);
    return TimeValues.join(fields);
  }

  private static double parse(BuiltinCall in, String text) {
    in.budget().spend(2 + text.length() / Budget.DIGITS_PER_WORK);
    WrittenDate date = IsoDateParser.parse(text, in.catalogue());
    boolean iso = date != null;
    if (!iso) {
      in.budget().spend(text.length());
      date = LooseDateParser.parse(text);
    }
    double time = date == null ? Double.NaN : TimeValues.clip(date.toTime(in));
    if (Reason.isWanted(in.ops())) {
      DateReasons.parsed(in, text, iso ? date : null, time);
    }
    return time;
  }
}
