package dev.esops.internal.printing;

import static dev.esops.internal.Internals.ACCESS;

import dev.esops.JsBigInt;
import dev.esops.JsBoolean;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.ByteRange;
import dev.esops.internal.Exotic;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.ShortestDecimal;
import dev.esops.internal.Slots;
import dev.esops.interop.JavaData;
import dev.esops.interop.LateRead;
import java.time.Instant;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Prints values as literals. It reads only own data properties, so no script's code runs, and it
 * cuts objects short, so a huge or cyclic one prints quickly.
 */
public final class Display {
  private static final int MAX_DEPTH = 3;
  private static final int FEW_MEMBERS = 10;
  private static final int MANY_MEMBERS = 100;
  private static final int KEYS_SEEN_PER_MEMBER = 10;
  private static final int LOGGED_CHARACTERS = 10_000;
  private static final Pattern PLAIN_KEY =
      Pattern.compile("[A-Za-z_$][\\w$]{0,80}|0|[1-9]\\d{0,14}");

  /** How many more characters are wanted. Members beyond that are left out. */
  private int room;

  private final int maxMembers;

  private Display(int room, int maxMembers) {
    this.room = room;
    this.maxMembers = maxMembers;
  }

  /** As {@link #of}, with room for what a script logs. */
  public static String logged(JsValue value) {
    return value instanceof JsObject object
        ? new Display(LOGGED_CHARACTERS, MANY_MEMBERS).object(object, 0)
        : of(value);
  }

  public static String preview(JsObject object, int characters) {
    return new Display(characters, FEW_MEMBERS).object(object, 0);
  }

  public static String of(JsValue value) {
    return switch (value.type()) {
      case UNDEFINED -> "undefined";
      case NULL -> "null";
      case BOOLEAN -> String.valueOf(((JsBoolean) value).value());
      case NUMBER -> number(((JsNumber) value).value());
      case STRING -> Printing.quote(((JsString) value).value());
      case SYMBOL ->
          "Symbol("
              + Printing.visible(Printing.shorten(((JsSymbol) value).description().orElse("")))
              + ")";
      case BIGINT -> ((JsBigInt) value).value() + "n";
      case OBJECT -> new Display(Integer.MAX_VALUE, FEW_MEMBERS).object((JsObject) value, 0);
    };
  }

  private static String number(double value) {
    return value == 0 && 1 / value < 0 ? "-0" : ShortestDecimal.toString(value);
  }

  private String object(JsObject object, int depth) {
    Exotic proxy = Exotic.of(object);
    JsObject target = proxy == null ? null : proxy.target();
    if (target != null && Exotic.of(target) == null) {
      return object(target, depth);
    }
    String name = ACCESS.displayName(object);
    if (name != null) {
      return name;
    }
    if (object instanceof JsFunction) {
      String own = text(object, "name");
      return own == null || own.isEmpty() ? "[function]" : "[function " + own + "]";
    }
    if (object instanceof ByteRange range) {
      return range.className() + " " + (depth == MAX_DEPTH ? "[…]" : bytes(range));
    }
    JsValue inner = object.internalValue();
    if (inner != null) {
      return wrapper(object.className(), inner);
    }
    return switch (object.className()) {
      case "Array" -> depth == MAX_DEPTH ? "[…]" : array(object, depth);
      case "Error" -> error(object);
      case "Object" -> members(object, depth);
      default -> object.className() + " " + members(object, depth);
    };
  }

  private static String wrapper(String className, JsValue inner) {
    if (inner.isSymbol() || inner.isBigInt()) {
      return "Object(" + Printing.brief(inner) + ")";
    }
    if (className.equals("Date") && inner instanceof JsNumber time && !Double.isNaN(time.value())) {
      return "new Date(\"" + Instant.ofEpochMilli((long) time.value()) + "\")";
    }
    return "new " + className + "(" + Printing.brief(inner) + ")";
  }

  /** A typed array's elements, or the bytes of a buffer or DataView. */
  private String bytes(ByteRange range) {
    int length = range instanceof IntegerIndexed array ? array.length() : range.byteLength();
    StringJoiner elements = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < Math.min(length, maxMembers); i++) {
      elements.add(
          range instanceof IntegerIndexed
              ? member(range, PropertyKey.of(i), 0)
              : Integer.toString(range.data()[range.byteOffset + i] & 0xFF));
    }
    if (length > maxMembers) {
      elements.add("… " + (length - maxMembers) + " more");
    }
    return elements.toString();
  }

  private static String error(JsObject error) {
    String name = null;
    JsObject link = error;
    for (int i = 0; i < MAX_DEPTH && link != null && name == null; i++) {
      name = text(link, "name");
      link = ACCESS.ownPrototype(link);
    }
    String message = text(error, "message");
    return (name == null ? "Error" : name)
        + (message == null || message.isEmpty() ? "" : ": " + message);
  }

  private String array(JsObject array, int depth) {
    PropertyDescriptor size = array.getOwnProperty(JsValue.of("length"));
    long length =
        size != null && size.value() instanceof JsNumber number ? (long) number.value() : 0;
    StringJoiner elements = new StringJoiner(", ", "[", "]");
    String last = null;
    for (int i = 0; i < Math.min(length, maxMembers); i++) {
      last = member(array, PropertyKey.of(i), depth);
      elements.add(last == null ? "" : last);
    }
    if (length > maxMembers) {
      elements.add("… " + (length - maxMembers) + " more");
    } else if (length > 0 && last == null) {
      elements.add(""); // A hole at the end needs a comma of its own.
    }
    return elements.toString();
  }

  private String members(JsObject object, int depth) {
    StringJoiner members = new StringJoiner(", ", "{", "}");
    int shown = 0;
    int seen = 0;
    int maxSeen = KEYS_SEEN_PER_MEMBER * maxMembers;
    try {
      for (PropertyKey key :
          object instanceof JavaData view
              ? view.firstKeys(maxSeen + 1)
              : Slots.keys(object, maxSeen + 1)) {
        if (depth == MAX_DEPTH || shown == maxMembers || ++seen > maxSeen) {
          return members.add("…").toString();
        }
        String member = member(object, key, depth);
        if (member != null) {
          members.add(key(key) + ": " + member);
          shown++;
        }
      }
    } catch (IllegalArgumentException foreignKey) {
      members.add("…");
    }
    return members.toString();
  }

  private static String key(PropertyKey key) {
    if (!(key instanceof JsString name)) {
      return "[" + key + "]";
    }
    return PLAIN_KEY.matcher(name.value()).matches() ? name.value() : Printing.brief(name);
  }

  private @Nullable String member(JsObject object, PropertyKey key, int depth) {
    if (room < 0) {
      return "…";
    }
    PropertyDescriptor property;
    try {
      property = object.getOwnProperty(key);
    } catch (IllegalArgumentException foreignValue) {
      // Printing must not fail where the operation being traced would not have looked.
      return "[Java object]";
    }
    int before = room;
    String shown = property == null ? null : content(object, property, depth);
    room = before - (shown == null ? 0 : shown.length());
    return shown;
  }

  private String content(JsObject object, PropertyDescriptor property, int depth) {
    if (property.isAccessor()) {
      return property.getter() instanceof LateRead ? "[Java object]" : "[accessor]";
    }
    if (object.equals(property.value())) {
      return "[circular]";
    }
    if (maxMembers == MANY_MEMBERS
        && property.value() instanceof JsString text
        && text.length() < room) {
      return of(text);
    }
    return property.value() instanceof JsObject inner
        ? object(inner, depth + 1)
        : Printing.brief(property.value());
  }

  private static @Nullable String text(JsObject object, String name) {
    PropertyDescriptor property;
    try {
      property = object.getOwnProperty(JsValue.of(name));
    } catch (IllegalArgumentException unreadable) {
      return null; // An error may inherit from a Java map.
    }
    return property != null && property.value() instanceof JsString text
        ? Printing.visible(Printing.shorten(text))
        : null;
  }
}
