package dev.esops.common.library.date;

import static dev.esops.common.realm.Declaration.alias;
import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;

import dev.esops.Hint;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.IntlProvider.Shown;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.Locales;
import dev.esops.common.realm.StandardRealm;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** {@code Date.prototype}: the methods that convert a date. {@link DateFields} has the others. */
public final class DateMethods {
  public static final Blueprint PROTOTYPE =
      Blueprint.object("Date.prototype", () -> Declaration.all(conversions(), DateFields.members()))
          .madeBy(DateMethods::make);

  static final int WORK_PER_TEXT = 16;
  private static final String INVALID = "Invalid Date";

  private DateMethods() {}

  private static List<Declaration> conversions() {
    Declaration.Method toUtcString = method("toUTCString", 0, 1997, in -> text(in, DateText::utc));
    return List.of(
        constructor(() -> DateConstructor.DATE),
        method("toString", 0, 1997, DateMethods::describe),
        method("valueOf", 0, 1997, DateMethods::thisTime),
        method("toLocaleString", 0, 1997, inLocale(Shown.DATE_AND_TIME, LocaleDates::dateAndTime)),
        toUtcString,
        alias("toGMTString", 1997, toUtcString),
        method("toDateString", 0, 1999, local(DateText::date)),
        method("toTimeString", 0, 1999, local(DateText::time)),
        method("toLocaleDateString", 0, 1999, inLocale(Shown.DATE, LocaleDates::date)),
        method("toLocaleTimeString", 0, 1999, inLocale(Shown.TIME, LocaleDates::time)),
        method("toISOString", 0, 2009, DateMethods::toIsoString),
        method("toJSON", 1, 2009, DateMethods::toJson),
        method(JsSymbol.TO_PRIMITIVE, 1, 2015, DateMethods::toPrimitive).readOnly());
  }

  private static LibraryObject make(StandardRealm realm) {
    return realm.has(LibraryRule.ORDINARY_PROTOTYPES)
        ? new LibraryObject(realm.objectPrototype(), "Object")
        : new DateObject(realm.objectPrototype(), Double.NaN);
  }

  /** The time value of a date, a script's or Java's; null for anything else. */
  static @Nullable JsNumber timeOf(JsValue value) {
    return value instanceof JsObject object
            && object.className().equals("Date")
            && object.internalValue() instanceof JsNumber time
        ? time
        : null;
  }

  static JsNumber thisTime(BuiltinCall in) {
    JsNumber time = timeOf(in.self());
    if (time == null) {
      throw in.wrongReceiver("Date");
    }
    return time;
  }

  private static Builtin.Code local(BiFunction<Double, LocalZone, String> form) {
    return in -> text(in, time -> form.apply(time, new LocalZone(in)));
  }

  private static Builtin.Code inLocale(Shown shown, BiFunction<Double, LocalZone, String> form) {
    return Locales.method(
        0, local(form), (in, intl) -> text(in, time -> intl.formatDate(in, time, shown)));
  }

  private static JsValue describe(BuiltinCall in) {
    return in.has(LibraryRule.DATE_TEXT_OF_ANY_OBJECT)
            && in.self().isObject()
            && timeOf(in.self()) == null
        ? JsValue.of(INVALID)
        : local(DateText::dateAndTime).run(in);
  }

  private static JsValue toIsoString(BuiltinCall in) {
    if (Double.isNaN(thisTime(in).value())) {
      throw in.rangeError("An invalid date has no ISO form");
    }
    return text(in, DateText::iso);
  }

  private static JsValue text(BuiltinCall in, DoubleFunction<String> form) {
    double time = thisTime(in).value();
    in.budget().spend(WORK_PER_TEXT);
    return in.string(Double.isNaN(time) ? INVALID : form.apply(time));
  }

  private static JsValue toJson(BuiltinCall in) {
    JsObject object = in.ops().toObject(in.self());
    if (in.ops().toPrimitive(object, Hint.NUMBER) instanceof JsNumber time
        && !Double.isFinite(time.value())) {
      return JsValue.NULL;
    }
    return Perform.invoke(in.ops(), object, JsValue.of("toISOString"));
  }

  private static JsValue toPrimitive(BuiltinCall in) {
    if (!(in.self() instanceof JsObject object)) {
      throw in.typeError(
          "Date.prototype[Symbol.toPrimitive] needs an object, not " + Printing.brief(in.self()));
    }
    Hint tryFirst =
        switch (in.arg(0) instanceof JsString hint ? hint.value() : "") {
          case "string", "default" -> Hint.STRING;
          case "number" -> Hint.NUMBER;
          default ->
              throw in.typeError(
                  "A hint is \"default\", \"number\" or \"string\", not "
                      + Printing.brief(in.arg(0)));
        };
    return in.ops().ordinaryToPrimitive(object, tryFirst);
  }
}
