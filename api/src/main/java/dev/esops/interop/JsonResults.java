package dev.esops.interop;

import dev.esops.ErrorType;
import dev.esops.JsBigInt;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.spi.Budget;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies a value into a tree that any JSON library writes as {@code JSON.stringify} would. */
public final class JsonResults {
  private static final JsString TO_JSON = JsValue.of("toJSON");
  private static final DateTimeFormatter ISO_WITH_MILLISECONDS =
      new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

  private final Operations ops;
  private final Set<JsObject> open = new HashSet<>();

  private JsonResults(Operations ops) {
    this.ops = ops;
  }

  public static @Nullable Object of(Operations ops, JsValue value) {
    JsonResults results = new JsonResults(ops);
    return results.copy(results.prepare("", value));
  }

  /** The value after {@code toJSON} and unwrapping; undefined if JSON has no form for it. */
  private JsValue prepare(String key, JsValue given) {
    ops.budget().spend(1);
    JsValue value = given;
    if (value instanceof JsObject object && object.get(ops, TO_JSON) instanceof JsFunction toJson) {
      value = toJson.call(ops, object, JsValue.of(key));
    }
    if (value.isSymbol() || value instanceof JsFunction) {
      return JsValue.UNDEFINED;
    }
    return value instanceof JsObject object ? unwrap(object) : value;
  }

  private JsValue unwrap(JsObject object) {
    JsValue held = object.internalValue();
    return switch (object.className()) {
      case "Number" -> JsValue.of(ops.toNumber(object));
      case "String" -> ops.toJsString(object);
      case "Boolean", "BigInt" -> held == null ? object : held;
      case "Date" -> {
        // Before ES5, dates have no toJSON.
        Instant instant = TypedResults.instantOf(object);
        yield instant == null ? JsValue.NULL : JsValue.of(ISO_WITH_MILLISECONDS.format(instant));
      }
      default -> object;
    };
  }

  private @Nullable Object copy(JsValue value) {
    ops.budget().allocate(Budget.OBJECT_BYTES);
    ops.budget().spendOnReading(value);
    if (value instanceof JsNumber number) {
      return number(number.value());
    }
    if (value instanceof JsBigInt big) {
      return big.value();
    }
    if (!(value instanceof JsObject object)) {
      return value.isNullish() ? null : ops.toJava(value);
    }
    if (!open.add(object)) {
      throw ops.error(ErrorType.TYPE, "JSON has no form for a value that contains itself");
    }
    ops.budget().check(Limit.NESTING, open.size());
    Object tree = TypedResults.isArray(object) ? elements(object) : members(object);
    open.remove(object);
    return tree;
  }

  private static @Nullable Object number(double value) {
    if (value == (int) value) {
      return (int) value;
    }
    if (ExactNumbers.isSafeInteger(value)) {
      return (long) value;
    }
    return Double.isFinite(value) ? value : null;
  }

  private List<@Nullable Object> elements(JsObject array) {
    List<@Nullable Object> list = new ArrayList<>();
    for (long i = 0, length = TypedResults.lengthOf(ops, array); i < length; i++) {
      list.add(copy(prepare(Long.toString(i), array.get(ops, i))));
    }
    return list;
  }

  private Map<String, @Nullable Object> members(JsObject object) {
    List<JsString> names = new ArrayList<>();
    for (PropertyKey key : object.ownKeys()) {
      ops.budget().spend(1);
      PropertyDescriptor property = object.getOwnProperty(key);
      if (key instanceof JsString name && property != null && property.isEnumerable()) {
        ops.budget().spendOnReading(name);
        names.add(name);
      }
    }
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (JsString name : names) {
      JsValue member = prepare(name.value(), object.get(ops, name));
      if (!member.isUndefined()) {
        ops.budget().allocate(Budget.OBJECT_BYTES);
        map.put(name.value(), copy(member));
      }
    }
    return map;
  }
}
