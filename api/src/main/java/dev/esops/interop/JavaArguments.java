package dev.esops.interop;

import dev.esops.ErrorType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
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
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Converts a script's arguments to the types that Java code takes, or finds that they misfit. */
final class JavaArguments {
  /** A converted value. The overload whose costs add up to least is called. */
  record Fit(@Nullable Object value, int cost) {}

  private static final int CONVERTED = 5;
  private static final int AS_SUPERTYPE = 8;
  private static final int COERCED = 100;

  /** In order of preference. */
  private static final List<Class<?>> NUMBERS =
      List.of(
          Integer.class,
          Long.class,
          Double.class,
          BigDecimal.class,
          BigInteger.class,
          Float.class,
          Short.class,
          Byte.class);

  private static final Map<Class<?>, Function<String, ?>> PARSERS =
      Map.of(
          UUID.class, UUID::fromString,
          URI.class, URI::create,
          LocalDate.class, LocalDate::parse,
          LocalTime.class, LocalTime::parse,
          LocalDateTime.class, LocalDateTime::parse,
          Duration.class, Duration::parse);

  private JavaArguments() {}

  static List<@Nullable Object> plain(Operations ops, List<JsValue> arguments) {
    List<@Nullable Object> values = new ArrayList<>();
    for (JsValue argument : arguments) {
      ops.budget().spendOnReading(argument);
      values.add(argument.isUndefined() ? null : ops.toJava(argument));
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
    return ops.error(ErrorType.TYPE, "The arguments (" + given + ") do not fit " + wanted);
  }

  /** Null if the value, as {@link Operations#toJava} gives it, cannot be had as that type. */
  static @Nullable Fit fit(Operations ops, @Nullable Object value, Type type) {
    Class<?> raw = erase(type);
    if (raw == Optional.class) {
      Fit content = fit(ops, value, argument(type, 0));
      return content == null ? null : new Fit(Optional.ofNullable(content.value), content.cost + 1);
    }
    if (value == null || JsValue.UNDEFINED.equals(value)) {
      return raw.isPrimitive() ? null : new Fit(null, 0);
    }
    Class<?> wanted = MethodType.methodType(raw).wrap().returnType();
    if (value instanceof Number number && NUMBERS.contains(wanted)) {
      return number(number, wanted, NUMBERS.indexOf(wanted));
    }
    if (value instanceof Collection<?> || value.getClass().isArray()) {
      boolean asItIs = wanted.isInstance(value) && erase(argument(type, 0)) == Object.class;
      if (!asItIs) {
        return elements(ops, value, type);
      }
    }
    if (value instanceof Map<?, ?> map && wanted == Map.class) {
      return entries(ops, map, type);
    }
    if (wanted.isInstance(value)) {
      return new Fit(value, wanted == value.getClass() ? 0 : AS_SUPERTYPE);
    }
    if (value instanceof String text) {
      return text(ops, text, wanted);
    }
    if (wanted == String.class && (value instanceof Number || value instanceof Boolean)) {
      return new Fit(value instanceof Double ? ops.toString(value) : value.toString(), COERCED);
    }
    Instant instant = JavaValues.instantOf(value);
    return instant == null ? null : date(ops, instant, wanted);
  }

  private static @Nullable Fit number(Number number, Class<?> wanted, int cost) {
    if (wanted == Double.class) {
      return new Fit(number.doubleValue(), cost);
    }
    if (wanted == Float.class) {
      return new Fit(number.floatValue(), cost);
    }
    try {
      BigDecimal exact = new BigDecimal(number.toString());
      if (wanted == BigDecimal.class) {
        boolean whole = number instanceof Double && exact.stripTrailingZeros().scale() <= 0;
        return new Fit(whole ? new BigDecimal(exact.toBigInteger()) : exact, cost);
      }
      if (wanted == Integer.class) {
        return new Fit(exact.intValueExact(), cost);
      }
      if (wanted == Long.class) {
        return new Fit(exact.longValueExact(), cost);
      }
      if (wanted == Short.class) {
        return new Fit(exact.shortValueExact(), cost);
      }
      return wanted == Byte.class
          ? new Fit(exact.byteValueExact(), cost)
          : new Fit(exact.toBigIntegerExact(), cost);
    } catch (ArithmeticException | NumberFormatException doesNotFit) {
      return null;
    }
  }

  private static @Nullable Fit text(Operations ops, String text, Class<?> wanted) {
    if (wanted == Character.class) {
      return text.length() == 1 ? new Fit(text.charAt(0), CONVERTED) : null;
    }
    if (wanted.isEnum()) {
      for (Object constant : wanted.getEnumConstants()) {
        if (((Enum<?>) constant).name().equals(text)) {
          return new Fit(constant, CONVERTED);
        }
      }
    }
    if (NUMBERS.contains(wanted)) {
      double number = text.isBlank() ? Double.NaN : ops.toNumber(JsValue.of(text));
      return Double.isNaN(number)
          ? null
          : number(number, wanted, COERCED + NUMBERS.indexOf(wanted));
    }
    Function<String, ?> parser = PARSERS.get(wanted);
    try {
      return parser == null ? null : new Fit(parser.apply(text), CONVERTED);
    } catch (IllegalArgumentException | DateTimeException malformed) {
      return null;
    }
  }

  private static @Nullable Fit date(Operations ops, Instant instant, Class<?> wanted) {
    if (wanted == Instant.class || wanted == Date.class) {
      return new Fit(wanted == Date.class ? Date.from(instant) : instant, CONVERTED);
    }
    if (wanted == ZonedDateTime.class || wanted == OffsetDateTime.class) {
      ZonedDateTime zoned = instant.atZone(ops.settings().zone());
      return new Fit(wanted == ZonedDateTime.class ? zoned : zoned.toOffsetDateTime(), CONVERTED);
    }
    return null;
  }

  private static @Nullable Fit elements(Operations ops, Object value, Type type) {
    Class<?> wanted = erase(type);
    Type element = wanted.isArray() ? wanted.getComponentType() : argument(type, 0);
    List<@Nullable Object> list = new ArrayList<>();
    int cost = 0;
    for (Object each : value instanceof Collection<?> all ? all : JavaArrays.asList(value)) {
      ops.budget().spend(1);
      Fit fit = fit(ops, each, element);
      if (fit == null) {
        return null;
      }
      list.add(fit.value);
      cost = Math.max(cost, fit.cost);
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
    if (wanted.isAssignableFrom(LinkedHashSet.class)) {
      return new Fit(new LinkedHashSet<>(list), cost + 1);
    }
    return wanted.isInstance(value) ? new Fit(value, AS_SUPERTYPE) : null;
  }

  private static @Nullable Fit entries(Operations ops, Map<?, ?> map, Type type) {
    Map<@Nullable Object, @Nullable Object> converted = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      ops.budget().spend(1);
      Fit key = fit(ops, entry.getKey(), argument(type, 0));
      Fit value = fit(ops, entry.getValue(), argument(type, 1));
      if (key == null || value == null) {
        return null;
      }
      converted.put(key.value, value.value);
    }
    return new Fit(converted, CONVERTED);
  }

  private static Type argument(Type type, int position) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[position]
        : Object.class;
  }

  private static Class<?> erase(Type type) {
    if (type instanceof ParameterizedType generic) {
      return erase(generic.getRawType());
    }
    if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).arrayType();
    }
    if (type instanceof WildcardType wildcard) {
      return erase(wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable<?> variable
        ? erase(variable.getBounds()[0])
        : (Class<?>) type;
  }
}
