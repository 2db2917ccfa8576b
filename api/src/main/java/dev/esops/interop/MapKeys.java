package dev.esops.interop;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.internal.ShortestDecimal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The names of a map's keys: a number's digits, or the text that scripts read the key as. */
final class MapKeys {
  /** Reading a numeral takes quadratic time, so no longer one is a name. */
  private static final int LONGEST_NUMERAL = 100;

  private static final Object ABSENT = new Object();

  /** Made on first use, since linking these lambdas would slow every start. */
  private static final class Numbers {
    static final List<Function<BigDecimal, Number>> CLASSES =
        List.of(
            BigDecimal::intValue,
            BigDecimal::longValue,
            BigDecimal::doubleValue,
            BigDecimal::shortValue,
            BigDecimal::byteValue,
            BigDecimal::floatValue,
            BigDecimal::unscaledValue,
            number -> number);
  }

  private MapKeys() {}

  static JsString name(@Nullable Object key) {
    return JsValue.of(text(key));
  }

  /** A new list of the names, in the map's order. */
  static List<PropertyKey> names(Map<?, ?> map) {
    // A synchronized map makes the array under its lock, which its iterator does not take.
    Object[] keys = map.keySet().toArray();
    List<PropertyKey> names = new ArrayList<>(keys.length);
    boolean allStrings = true;
    Class<?> common = null;
    for (Object key : keys) {
      names.add(name(key));
      allStrings &= key instanceof String;
      Class<?> type = KeyTypes.of(Objects.requireNonNull(key));
      if (common != null && common != type) {
        throw new IllegalArgumentException(
            "A Map's keys must all be strings and numbers, or else all of one type");
      }
      common = type;
    }
    if (!allStrings && new HashSet<>(names).size() < names.size()) {
      throw new IllegalArgumentException("Two of a Map's keys have the same name");
    }
    if (map instanceof Properties properties) {
      properties.stringPropertyNames().stream()
          .filter(name -> !properties.containsKey(name))
          .forEach(name -> names.add(JsValue.of(name)));
    }
    return names;
  }

  /** What the map has under the key with this name: the value, JavaScript's null, or else none. */
  static @Nullable Object find(Map<?, ?> map, String name) {
    Object value = underString(map, name);
    return value != null ? value : underOtherKey(map, name);
  }

  /** As {@link #find}, for a key that is the string itself. */
  static @Nullable Object underString(Map<?, ?> map, String name) {
    Object value = under(map, name);
    return value == null && map instanceof Properties properties
        ? properties.getProperty(name)
        : value;
  }

  static boolean hasString(Map<?, ?> map, String name) {
    return map instanceof Properties ? underString(map, name) != null : map.containsKey(name);
  }

  private static @Nullable Object underOtherKey(Map<?, ?> map, String name) {
    if (map.isEmpty()) {
      return null;
    }
    Class<?> type = KeyTypes.in(map);
    if (type == String.class) {
      return mayBeNumeral(name) ? underNumber(map, name) : null;
    }
    Object key = JavaTexts.parseExactly(name, type);
    return key != null ? under(map, key) : null;
  }

  /** The key that has this name, in the class of the map's others; null if there can be none. */
  static @Nullable Object keyFor(Operations ops, Map<?, ?> map, String name) {
    Object other = under(map, name) != null || map.isEmpty() ? null : KeyTypes.keyOf(map);
    if (other == null || other instanceof String) {
      return name;
    }
    if (!(other instanceof Number)) {
      return JavaTexts.parseExactly(name, JavaTexts.typeOf(other));
    }
    Fit number = mayBeNumeral(name) ? NumberArguments.fit(ops, name, other.getClass()) : null;
    return number != null && text(number.value()).equals(name) ? number.value() : null;
  }

  static @Nullable Object under(Map<?, ?> map, Object key) {
    try {
      Object value = map.get(key);
      if (value != null) {
        return value;
      }
      // With containsKey, a value that another thread has just added would be taken for a null.
      @SuppressWarnings("unchecked") // Nothing is stored.
      Object again = ((Map<?, @Nullable Object>) map).getOrDefault(key, ABSENT);
      return again == ABSENT ? null : Objects.requireNonNullElse(again, JsValue.NULL);
    } catch (ClassCastException sortedByAnotherClass) {
      return null;
    }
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
    for (int i = 0; moderate && i < Numbers.CLASSES.size(); i++) {
      Number key = Numbers.CLASSES.get(i).apply(number);
      Object value = under(map, key);
      if (value != null && text(key).equals(name)) {
        return value;
      }
    }
    return null;
  }

  static String text(@Nullable Object key) {
    if (key instanceof String name) {
      return name;
    }
    String text = key == null ? null : JavaTexts.of(key);
    if (key instanceof Double || key instanceof Float) {
      double number = key instanceof Float real ? JavaNumbers.printed(real) : (Double) key;
      text = Double.isFinite(number) ? ShortestDecimal.toString(number) : null;
    } else if (key != null && JavaNumbers.isFixed(key)) {
      text = key.toString();
    }
    if (text == null) {
      throw new IllegalArgumentException(
          "A Map's keys must be strings, finite numbers, or types that are read as text, but one is "
              + (key == null ? "null" : "a " + key.getClass().getName()));
    }
    return text;
  }
}
