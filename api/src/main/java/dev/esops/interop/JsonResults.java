package dev.esops.interop;

import dev.esops.ErrorType;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.ByteRange;
import dev.esops.spi.Budget;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoUnit;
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
      if (object instanceof DateView
          && value instanceof JsString text
          && isShortened(object, text)) {
        return unwrap(object);
      }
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
        Instant instant = DateView.momentOf(object);
        yield instant == null ? JsValue.NULL : JsValue.of(textOf(instant));
      }
      default -> object;
    };
  }

  /** Whether the text is the date's usual one, and so has lost any digits beyond milliseconds. */
  private static boolean isShortened(JsObject date, JsString text) {
    Instant instant = DateView.momentOf(date);
    return instant != null
        && !isWholeMillis(instant)
        && ISO_WITH_MILLISECONDS.format(instant).equals(text.value());
  }

  private static boolean isWholeMillis(Instant instant) {
    return instant.equals(instant.truncatedTo(ChronoUnit.MILLIS));
  }

  private static String textOf(Instant instant) {
    return isWholeMillis(instant) ? ISO_WITH_MILLISECONDS.format(instant) : instant.toString();
  }

  /** A number in Java data that no script has replaced, which needs no reading; or null. */
  private @Nullable Number untouchedNumber(JsObject holder, PropertyKey key) {
    if (holder instanceof JavaView view
        && view.untouchedMember(key) instanceof Number number
        && JavaNumbers.isFixed(number)
        && !view.values.adapters.take(number)
        && !((number instanceof Double || number instanceof Float)
            && !Double.isFinite(number.doubleValue()))) {
      JavaResults.payForMembers(ops, 1);
      return number;
    }
    return null;
  }

  private @Nullable Object copy(JsValue value) {
    ops.budget().allocate(Budget.OBJECT_BYTES);
    ops.budget().spendOnReading(value);
    if (value instanceof JsNumber number) {
      if (JavaInstance.numberOf(number) instanceof BigDecimal passedAlong) {
        return passedAlong;
      }
      return Double.isFinite(number.value()) ? JavaNumbers.narrowest(number.value()) : null;
    }
    if (!(value instanceof JsObject object)) {
      return value.isNullish() ? null : ops.toJava(value);
    }
    ByteBuffer buffer = object instanceof ByteRange range ? JavaBytes.bufferOf(ops, range) : null;
    if (buffer != null) {
      return buffer;
    }
    if (!open.add(object)) {
      throw ops.error(ErrorType.TYPE, "JSON has no form for a value that contains itself");
    }
    ops.budget().check(Limit.NESTING, open.size());
    Object tree = TypedResults.isArray(ops, object) ? elements(object) : members(object);
    open.remove(object);
    return tree;
  }

  private List<@Nullable Object> elements(JsObject array) {
    List<@Nullable Object> list = new ArrayList<>();
    for (long i = 0, length = TypedResults.lengthOf(ops, array); i < length; i++) {
      Number whole = array instanceof JavaView ? untouchedNumber(array, PropertyKey.of(i)) : null;
      list.add(whole != null ? whole : copy(prepare(Long.toString(i), array.get(ops, i))));
    }
    return list;
  }

  private Map<String, @Nullable Object> members(JsObject object) {
    List<JsString> names = new ArrayList<>();
    for (PropertyKey key : object.ownKeys(ops)) {
      ops.budget().spend(1);
      PropertyDescriptor property = JavaData.attributesOf(ops, object, key);
      if (key instanceof JsString name && property != null && property.isEnumerable()) {
        ops.budget().spendOnReading(name);
        names.add(name);
      }
    }
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (JsString name : names) {
      Number whole = untouchedNumber(object, name);
      JsValue member = whole != null ? JsValue.NULL : prepare(name.value(), object.get(ops, name));
      if (!member.isUndefined()) {
        ops.budget().allocate(Budget.OBJECT_BYTES);
        map.put(name.value(), whole != null ? whole : copy(member));
      }
    }
    return map;
  }
}
