package dev.esops.interop;

import dev.esops.ErrorType;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.internal.ByteRange;
import dev.esops.internal.IntegerIndexed;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Converts a script's arguments to the types that Java code takes, or finds that they misfit. */
final class JavaArguments {
  private JavaArguments() {}

  /** The arguments as a parameter of type {@code Object} gets them. */
  static List<@Nullable Object> plain(Operations ops, List<JsValue> arguments) {
    List<@Nullable Object> values = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      JsValue argument = arguments.get(i);
      ops.budget().spendOnReading(argument);
      values.add(JavaResults.argument(ops, argument));
    }
    return values;
  }

  static String signature(String name, Class<?>[] types) {
    return Arrays.stream(types)
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  static RuntimeException misfit(Operations ops, String wanted, List<JsValue> arguments) {
    String given =
        arguments.stream().limit(8).map(Printing::brief).collect(Collectors.joining(", "));
    boolean unsafe =
        arguments.stream()
            .anyMatch(each -> each instanceof JsNumber number && JavaNumbers.mayBeRounded(number));
    return ops.error(
        ErrorType.TYPE,
        "The arguments ("
            + given
            + ") do not fit "
            + wanted
            + (unsafe
                ? ": from 2^53 on a number may have been rounded, so pass a BigInt or text"
                : ""));
  }

  /**
   * Null if the value, as {@link #plain} gives it, cannot be had as that type, which {@link
   * Generics#resolve} has resolved.
   */
  static @Nullable Fit fit(Operations ops, @Nullable Object value, Type type) {
    Class<?> raw = Generics.erase(type);
    if (raw == Optional.class && !(value instanceof Optional)) {
      Fit content = fit(ops, value, Generics.argument(type, 0));
      return content == null
          ? null
          : new Fit(Optional.ofNullable(content.value()), content.cost() + 1);
    }
    if (value == null || JsValue.UNDEFINED.equals(value)) {
      return raw.isPrimitive() ? null : new Fit(null, 0);
    }
    Class<?> wanted = Generics.boxed(raw);
    if (value instanceof Number number && NumberArguments.isNumberType(wanted)) {
      return NumberArguments.fit(number, wanted);
    }
    if (value instanceof String || value instanceof Number || value instanceof Boolean) {
      return whole(ops, value, wanted, type);
    }
    if (value instanceof Sharing.Mirror mirror && JsValue.class.isAssignableFrom(wanted)) {
      return wanted.isInstance(mirror.object()) ? new Fit(mirror.object(), 0) : null;
    }
    if (value instanceof Collection<?> || value.getClass().isArray()) {
      boolean asItIs =
          wanted.isInstance(value)
              && (wanted.isArray() || Generics.argument(type, 0) == Object.class);
      if (!asItIs) {
        return elements(ops, value, type);
      }
    }
    if (value instanceof Map<?, ?> map && wanted == Map.class) {
      return entries(ops, map, type);
    }
    return whole(ops, value, wanted, type);
  }

  /** For a value that is not taken apart. */
  private static @Nullable Fit whole(Operations ops, Object value, Class<?> wanted, Type type) {
    return wanted.isInstance(value)
        ? new Fit(value, wanted == value.getClass() ? 0 : Fit.AS_SUPERTYPE)
        : converted(ops, value, wanted, type);
  }

  private static @Nullable Fit converted(Operations ops, Object value, Class<?> wanted, Type type) {
    if (value instanceof String text) {
      return text(ops, text, wanted);
    }
    if (value instanceof JsFunction function) {
      return Callback.fit(ops, function, type);
    }
    if (value instanceof ByteRange || value instanceof ByteBuffer) {
      Fit bytes = JavaBytes.fit(ops, value, wanted);
      return bytes == null && value instanceof IntegerIndexed typed
          ? elements(ops, JavaResults.argumentsIn(ops, typed), type)
          : bytes;
    }
    if (value instanceof Number || value instanceof Boolean) {
      return wanted == String.class
          ? new Fit(value instanceof Double ? ops.toString(value) : value.toString(), Fit.COERCED)
          : null;
    }
    String text = value instanceof CharSequence ? value.toString() : JavaTexts.of(value);
    if (text != null) {
      return wanted.isInstance(text) ? new Fit(text, Fit.GATHERED) : text(ops, text, wanted);
    }
    Instant instant = DateView.instantOf(value);
    return instant == null ? null : date(ops, instant, wanted);
  }

  private static @Nullable Fit text(Operations ops, String text, Class<?> wanted) {
    if (NumberArguments.isNumberType(wanted)) {
      return NumberArguments.fit(ops, text, wanted);
    }
    Object parsed = JavaTexts.parse(text, wanted);
    return parsed == null ? null : new Fit(parsed, Fit.CONVERTED);
  }

  private static @Nullable Fit date(Operations ops, Instant instant, Class<?> wanted) {
    if (wanted == Instant.class || wanted == Date.class) {
      return new Fit(wanted == Date.class ? Date.from(instant) : instant, Fit.CONVERTED);
    }
    if (wanted == ZonedDateTime.class || wanted == OffsetDateTime.class) {
      ZonedDateTime zoned = instant.atZone(ops.settings().zone());
      return new Fit(
          wanted == ZonedDateTime.class ? zoned : zoned.toOffsetDateTime(), Fit.CONVERTED);
    }
    return null;
  }

  /** A collection whose elements all fit as they are is passed itself. */
  private static @Nullable Fit elements(Operations ops, Object value, Type type) {
    Class<?> wanted = Generics.erase(type);
    if (!wanted.isArray() && !Iterable.class.isAssignableFrom(wanted)) {
      return wanted.isInstance(value) ? new Fit(value, Fit.AS_SUPERTYPE) : null;
    }
    Collection<?> given = value instanceof Collection<?> all ? all : JavaArrays.asList(value);
    List<@Nullable Object> list = new ArrayList<>();
    int cost = 0;
    boolean unchanged = wanted.isInstance(value);
    for (Object each : Snapshot.take(ops, given).elements()) {
      ops.budget().spend(1);
      Fit fit = fit(ops, each, Generics.argument(type, 0));
      if (fit == null) {
        return null;
      }
      list.add(fit.value());
      cost = Math.max(cost, fit.cost());
      unchanged &= fit.value() == each;
    }
    if (unchanged) {
      return new Fit(value, cost);
    }
    if (wanted.isArray()) {
      Object array = Array.newInstance(wanted.getComponentType(), list.size());
      for (int i = 0; i < list.size(); i++) {
        Array.set(array, i, list.get(i));
      }
      return new Fit(array, cost + 1);
    }
    if (wanted.isInstance(list)) {
      return new Fit(list, cost);
    }
    return wanted.isAssignableFrom(LinkedHashSet.class)
        ? new Fit(new LinkedHashSet<>(list), cost + 1)
        : null;
  }

  private static @Nullable Fit entries(Operations ops, Map<?, ?> map, Type type) {
    Map<@Nullable Object, @Nullable Object> converted = new LinkedHashMap<>();
    boolean unchanged = true;
    for (Object each : map.entrySet().toArray()) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) each;
      ops.budget().spend(1);
      Fit key = fit(ops, entry.getKey(), Generics.argument(type, 0));
      Fit value = fit(ops, entry.getValue(), Generics.argument(type, 1));
      if (key == null || value == null) {
        return null;
      }
      converted.put(key.value(), value.value());
      unchanged &= key.value() == entry.getKey() && value.value() == entry.getValue();
    }
    return new Fit(unchanged ? map : converted, Fit.CONVERTED);
  }
}
