package dev.esops.common.library.json;

import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Properties;
import dev.esops.common.realm.TextBuilder;
import dev.esops.spi.Budget;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One call of {@code JSON.stringify}. */
final class JsonWriter {
  private static final int WIDEST_GAP = 10;

  /** Making an index's key and looking it up cost about this much. */
  private static final int WORK_PER_MEMBER = 2;

  private final BuiltinCall in;
  private final Operations ops;
  private final @Nullable Set<PropertyKey> chosenKeys;
  private final String gap;
  private final Set<JsObject> open = new HashSet<>();
  private final TextBuilder out;

  JsonWriter(BuiltinCall in) {
    this.in = in;
    this.ops = in.ops();
    this.chosenKeys =
        in.arg(1) instanceof JsObject list && ArrayObject.isArray(list) ? keysIn(in, list) : null;
    this.gap = gapOf(in, unwrapText(ops, in.arg(2)));
    this.out = new TextBuilder(in.budget());
  }

  /** The text for a property, or undefined if JSON has no form for its value. */
  JsValue write(JsObject holder, PropertyKey key) {
    JsValue value = prepare(holder, key);
    if (!hasForm(value)) {
      return JsValue.UNDEFINED;
    }
    writeValue(value);
    return out.build();
  }

  private static Set<PropertyKey> keysIn(BuiltinCall in, JsObject list) {
    Set<PropertyKey> keys = new LinkedHashSet<>();
    long length = in.lengthOf(list);
    for (long i = 0; i < length; i++) {
      in.budget().spend(WORK_PER_MEMBER);
      JsValue item = list.get(in.ops(), i);
      JsValue primitive = primitiveIn(item);
      if ((primitive.isString() || primitive.isNumber()) && keys.add(in.ops().toJsString(item))) {
        in.budget().allocate(Budget.OBJECT_BYTES);
      }
    }
    return keys;
  }

  private static String gapOf(BuiltinCall in, JsValue space) {
    if (space instanceof JsString text) {
      return text.value().substring(0, Math.min(text.length(), WIDEST_GAP));
    }
    return space.isNumber() ? " ".repeat((int) in.clamped(space, WIDEST_GAP)) : "";
  }

  /** What a wrapper holds; any other value as it is. */
  private static JsValue primitiveIn(JsValue value) {
    JsValue held =
        value instanceof JsObject object && !object.className().equals("Date")
            ? object.internalValue()
            : null;
    return held == null || held.isSymbol() ? value : held;
  }

  /** Number and String objects are converted, which runs their methods. */
  private static JsValue unwrapText(Operations ops, JsValue value) {
    if (!value.isObject()) {
      return value;
    }
    JsValue held = primitiveIn(value);
    if (held.isNumber()) {
      return JsValue.of(ops.toNumber(value));
    }
    return held.isString() ? ops.toJsString(value) : held;
  }

  private static boolean hasForm(JsValue value) {
    return !value.isUndefined() && !value.isSymbol() && !(value instanceof JsFunction);
  }

  /** A property's value after {@code toJSON}, the replacer and unwrapping. */
  private JsValue prepare(JsObject holder, PropertyKey key) {
    in.budget().spend(WORK_PER_MEMBER);
    JsValue value = holder.get(ops, key);
    if (value.isObject() || value.isBigInt()) {
      JsObject object = value instanceof JsObject itself ? itself : ops.toObject(value);
      if (object.get(ops, JsValue.of("toJSON"), value) instanceof JsFunction toJson) {
        value = toJson.call(ops, value, key.asValue());
      }
    }
    if (in.arg(1) instanceof JsFunction replacer) {
      value = replacer.call(ops, holder, key.asValue(), value);
    }
    return unwrapText(ops, value);
  }

  private void writeValue(JsValue value) {
    if (value instanceof JsObject object) {
      writeNested(object);
    } else if (value instanceof JsString text) {
      writeString(text.value());
    } else if (value.isBigInt()) {
      throw in.typeError("JSON has no form for a BigInt");
    } else {
      out.append(
          value instanceof JsNumber number && !Double.isFinite(number.value())
              ? "null"
              : ops.toString(value));
    }
  }

  private void writeNested(JsObject object) {
    if (!open.add(object)) {
      throw in.typeError("JSON has no form for a value that contains itself");
    }
    boolean array = ArrayObject.isArray(object);
    out.append(array ? '[' : '{');
    int start = out.length();
    JsonObject.descend(in);
    try {
      if (array) {
        writeElements(object, start);
      } else {
        writeMembers(object, start);
      }
    } finally {
      in.budget().leave();
    }
    open.remove(object);
    if (out.length() > start) {
      breakLine();
    }
    out.append(array ? ']' : '}');
  }

  private void writeElements(JsObject array, int start) {
    long length = in.lengthOf(array);
    for (long i = 0; i < length; i++) {
      JsValue element = prepare(array, PropertyKey.of(i));
      separate(start);
      writeValue(hasForm(element) ? element : JsValue.NULL);
    }
  }

  private void writeMembers(JsObject object, int start) {
    for (PropertyKey key :
        chosenKeys != null ? chosenKeys : Properties.enumerableKeys(ops, object)) {
      JsValue member = prepare(object, key);
      if (hasForm(member)) {
        separate(start);
        writeValue(key.asValue());
        out.append(gap.isEmpty() ? ":" : ": ");
        writeValue(member);
      }
    }
  }

  private void separate(int start) {
    if (out.length() > start) {
      out.append(',');
    }
    breakLine();
  }

  private void breakLine() {
    if (!gap.isEmpty()) {
      out.append("\n" + gap.repeat(open.size()));
    }
  }

  private void writeString(String text) {
    in.chargeScan(text.length());
    boolean wellFormed = in.has(LibraryRule.WELL_FORMED_JSON);
    out.append('"');
    int written = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (c < ' '
          || c == '"'
          || c == '\\'
          || (wellFormed && Character.isBmpCodePoint(c) && Character.isSurrogate((char) c))) {
        out.append(text, written, at);
        int letter = JsonParser.ESCAPED.indexOf(c);
        out.append(
            letter >= 0
                ? "\\" + JsonParser.ESCAPE_LETTERS.charAt(letter)
                : "\\u" + HexFormat.of().toHexDigits((char) c));
        written = at + 1;
      }
      at += Character.charCount(c);
    }
    out.append(text, written, text.length());
    out.append('"');
  }
}
