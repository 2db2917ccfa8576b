package dev.esops.interop;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.PropertyKey;
import dev.esops.internal.ShortestDecimal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The names of a map's keys: a string is itself, an enum its name, and a number its digits. */
final class MapKeys {
  /** Reading a numeral takes quadratic time, so no longer one is a name. */
  private static final int LONGEST_NUMERAL = 100;

  private static final List<Function<BigDecimal, Number>> NUMBERS =
      List.of(
          BigDecimal::intValue,
          BigDecimal::longValue,
          BigDecimal::doubleValue,
          BigDecimal::shortValue,
          BigDecimal::byteValue,
          BigDecimal::floatValue,
          BigDecimal::unscaledValue,
          number -> number);

  private MapKeys() {}

  static JsString name(@Nullable Object key) {
    return JsValue.of(text(key));
  }

  /** A new list of the names, in the map's order. */
  static List<PropertyKey> names(Map<?, ?> map) {
    List<PropertyKey> names = new ArrayList<>();
    int strings = 0;
    int constants = 0;
    for (Object key : map.keySet()) {
      names.add(name(key));
      strings += key instanceof String ? 1 : 0;
      constants += key instanceof Enum ? 1 : 0;
    }
    if (constants > 0 && constants < names.size()) {
      throw new IllegalArgumentException("A Map's keys must be all enums or none");
    }
    if (strings < names.size() && new HashSet<>(names).size() < names.size()) {
      throw new IllegalArgumentException("Two of a Map's keys have the same name");
    }
    return names;
  }

  /** For a name with no value under it as a string: the value, JavaScript's null, or else none. */
  static @Nullable Object search(Map<?, ?> map, String name) {
    if (map.isEmpty()) {
      return null;
    }
    Object first = map.keySet().iterator().next();
    if (first instanceof String && !mayBeNumeral(name)) {
      return map.containsKey(name) ? JsValue.NULL : null;
    }
    return searchOtherKeys(map, first, name);
  }

  private static @Nullable Object searchOtherKeys(
      Map<?, ?> map, @Nullable Object first, String name) {
    if (first instanceof Enum) {
      return underConstant(map, name);
    }
    // A map keyed by something else would otherwise look empty instead of being refused.
    text(first);
    if (holds(map, name)) {
      return JsValue.NULL;
    }
    return mayBeNumeral(name) ? underNumber(map, name) : null;
  }

  private static @Nullable Object underConstant(Map<?, ?> map, String name) {
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (text(entry.getKey()).equals(name)) {
        return Objects.requireNonNullElse(entry.getValue(), JsValue.NULL);
      }
    }
    return null;
  }

  private static boolean mayBeNumeral(String name) {
    char first = name.isEmpty() ? ' ' : name.charAt(0);
    return ((first >= '0' && first <= '9') || first == '-') && name.length() <= LONGEST_NUMERAL;
  }

  /** Tries each class of number that has this name, as a large map must not be walked. */
  private static @Nullable Object underNumber(Map<?, ?> map, String name) {
    BigDecimal number;
    try {
      number = new BigDecimal(name);
    } catch (NumberFormatException notNumeral) {
      return null;
    }
    // An exponent could make the conversions to integers take any time.
    boolean moderate = Math.abs((long) number.scale()) <= 4 * LONGEST_NUMERAL;
    for (int i = 0; moderate && i < NUMBERS.size(); i++) {
      Number key = NUMBERS.get(i).apply(number);
      if (holds(map, key) && text(key).equals(name)) {
        return Objects.requireNonNullElse(map.get(key), JsValue.NULL);
      }
    }
    return null;
  }

  private static boolean holds(Map<?, ?> map, Object key) {
    try {
      return map.containsKey(key);
    } catch (ClassCastException sortedByAnotherClass) {
      return false;
    }
  }

  private static String text(@Nullable Object key) {
    if (key instanceof String name) {
      return name;
    }
    if (key instanceof Enum<?> constant) {
      return constant.name();
    }
    if (key instanceof Integer
        || key instanceof Long
        || key instanceof Short
        || key instanceof Byte
        || key instanceof BigInteger
        || key instanceof BigDecimal) {
      return key.toString();
    }
    if ((key instanceof Double || key instanceof Float)
        && Double.isFinite(((Number) key).doubleValue())) {
      return ShortestDecimal.toString(((Number) key).doubleValue());
    }
    throw new IllegalArgumentException(
        "A Map's keys must be strings, finite numbers or enums, but one is "
            + (key == null ? "null" : "a " + key.getClass().getName()));
  }
}
