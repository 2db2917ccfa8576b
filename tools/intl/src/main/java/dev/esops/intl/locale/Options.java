package dev.esops.intl.locale;

import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An {@code options} argument. Each read is one that a script can observe, so order matters. */
public final class Options {
  private static final int WORK_PER_OPTION = 2;

  private final BuiltinCall in;

  /** Null if none was given. */
  private final @Nullable JsObject object;

  private Options(BuiltinCall in, @Nullable JsObject object) {
    this.in = in;
    this.object = object;
  }

  /** CoerceOptionsToObject, which the older constructors use. */
  public static Options coerced(BuiltinCall in, JsValue options) {
    return options.isNullish() || options.isObject()
        ? of(in, options)
        : new Options(in, in.toObject(options));
  }

  /** GetOptionsObject. */
  public static Options of(BuiltinCall in, JsValue options) {
    if (!options.isUndefined() && !options.isObject()) {
      throw in.typeError("The options must be an object, not " + Printing.brief(options));
    }
    return new Options(in, options instanceof JsObject object ? object : null);
  }

  /** The RangeError for a string that is not what it must be. */
  public static JsException invalid(BuiltinCall in, String what, String expected, String given) {
    return in.rangeError(
        what + " must be " + expected + ", not " + Printing.brief(JsValue.of(given)));
  }

  /** The constant that an option's value stands for: {@code exceptZero} is {@code EXCEPT_ZERO}. */
  public static <E extends Enum<E>> E constant(Class<E> type, String value) {
    return Enum.valueOf(type, value.replaceAll("(?=[A-Z])", "_").toUpperCase(Locale.ROOT));
  }

  public JsValue get(String name) {
    in.budget().spend(WORK_PER_OPTION);
    return object == null ? JsValue.UNDEFINED : Perform.get(in.ops(), object, name);
  }

  /** GetOption, for a boolean. */
  public @Nullable Boolean flag(String name) {
    JsValue value = get(name);
    return value.isUndefined() ? null : in.ops().toBoolean(value);
  }

  /** GetOption, for any string. */
  public @Nullable String text(String name) {
    JsValue value = get(name);
    return value.isUndefined() ? null : in.toJsString(value).value();
  }

  /** GetOption, for a string of some form. */
  public @Nullable String text(String name, Predicate<String> isValid, String expected) {
    String value = text(name);
    if (value != null) {
      in.budget().spend(value.length());
      if (!isValid.test(value)) {
        throw invalid(in, "The option " + name, expected, value);
      }
    }
    return value;
  }

  /** The value for a key of a Unicode extension, in lower case. */
  public @Nullable String type(String name) {
    String value = text(name, LanguageTag::isType, "groups of 3 to 8 letters or digits");
    return value == null ? null : value.toLowerCase(Locale.ROOT);
  }

  /** GetOption, for one of these strings. */
  public @Nullable String oneOf(String name, String... values) {
    String value = text(name);
    return value == null ? null : among(name, value, values);
  }

  /** The same, where the first is the default. */
  public String choice(String name, String... values) {
    return Objects.requireNonNullElse(oneOf(name, values), values[0]);
  }

  /** The value of an option that has been read, if it is one of these. */
  public String among(String name, String value, String... values) {
    for (String allowed : values) {
      if (allowed.equals(value)) {
        return allowed;
      }
    }
    throw invalid(in, "The option " + name, "one of " + String.join(", ", values), value);
  }

  /** GetNumberOption. */
  public int integer(String name, int minimum, int maximum, int fallback) {
    return integer(name, get(name), minimum, maximum, fallback);
  }

  /** DefaultNumberOption. */
  public int integer(String name, JsValue value, int minimum, int maximum, int fallback) {
    if (value.isUndefined()) {
      return fallback;
    }
    double number = in.toNumber(value);
    if (!(number >= minimum && number <= maximum)) {
      throw in.rangeError(
          "The option "
              + name
              + " must be from "
              + minimum
              + " to "
              + maximum
              + ", not "
              + JsValue.of(number));
    }
    return (int) number;
  }

  /** Checks {@code localeMatcher}. Both of its values choose a locale by prefix. */
  public void readMatcher() {
    oneOf("localeMatcher", "lookup", "best fit");
  }
}
