package dev.esops.common.library.json;

import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.OwnKeys;
import dev.esops.common.realm.Properties;
import dev.esops.common.realm.StandardRealm;
import dev.esops.common.realm.TextBuilder;
import dev.esops.internal.Internals;
import dev.esops.interop.JavaData;
import dev.esops.interop.JavaInstance;
import dev.esops.interop.PlainMembers;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;
import dev.esops.trace.Reason;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One call of {@code JSON.stringify}. */
final class JsonWriter {
  private static final int WIDEST_GAP = 10;

  private static final int WORK_PER_MEMBER = 1;
  private static final int WORK_OF_KEY = 3;
  private static final int WORK_OF_NESTING = 3;
  private static final int SCANNED_LEVELS = 16;
  private static final JsString TO_JSON = JsValue.of("toJSON");

  private final BuiltinCall in;
  private final Operations ops;
  private final @Nullable Set<PropertyKey> chosenKeys;
  private final String gap;

  // The objects being written. Hashing pays only for those deep down.
  private final List<JsObject> open = new ArrayList<>();
  private @Nullable Set<JsObject> deeplyOpen;

  private final TextBuilder out;

  /** Goes up wherever a script might run, and so outdate the members that were read before. */
  private long chancesToChange;

  JsonWriter(BuiltinCall in) {
    this.in = in;
    this.ops = in.ops();
    this.chosenKeys =
        in.arg(1) instanceof JsObject list && Perform.isArray(in.ops(), list)
            ? keysIn(in, list)
            : null;
    this.gap = gapOf(in, unwrapText(ops, in.arg(2)));
    this.out = new TextBuilder(in.budget());
  }

  /** The text, or undefined if JSON has no form for the value. Only a replacer sees the holder. */
  JsValue write(JsValue holder, JsString key, JsValue given) {
    JsValue value = prepare(holder, key, 0, given);
    if (!hasForm(value)) {
      if (Reason.isWanted(ops)) {
        JsonReasons.hasNoText(ops, value);
      }
      return JsValue.UNDEFINED;
    }
    writeValue(value);
    return out.build();
  }

  private static Set<PropertyKey> keysIn(BuiltinCall in, JsObject list) {
    Set<PropertyKey> keys = new LinkedHashSet<>();
    long length = in.lengthOf(list);
    for (long i = 0; i < length; i++) {
      in.budget().spend(WORK_OF_KEY);
      JsValue item = Perform.get(in.ops(), list, i);
      JsValue primitive = primitiveIn(item);
      if ((primitive.isString() || primitive.isNumber()) && keys.add(in.ops().toJsString(item))) {
        in.budget().allocate(Budget.PROPERTY_BYTES, keys);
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

  /** A value after {@code toJSON}, the replacer and unwrapping. With no key, it is an element. */
  private JsValue prepare(JsValue holder, @Nullable PropertyKey key, long index, JsValue given) {
    in.budget().spend(WORK_PER_MEMBER);
    if (!(in.arg(1) instanceof JsFunction) && standsForItself(given)) {
      return given;
    }
    chancesToChange++;
    JsValue value = given;
    if (value.isObject() || value.isBigInt()) {

      JsFunction toJson = in.ifCallable(Perform.getV(ops, value, TO_JSON));
      if (toJson != null) {
        value = Perform.call(ops, toJson, value, nameOf(key, index));
        if (Reason.isWanted(ops)) {
          JsonReasons.usesToJson(ops, given, value);
        }
      }
    }
    if (in.arg(1) instanceof JsFunction replacer) {
      value = Perform.call(ops, replacer, holder, nameOf(key, index), value);
    }
    return unwrapText(ops, value);
  }

  /** Whether the value is sure to have no {@code toJSON}, and to be no wrapper. */
  private boolean standsForItself(JsValue value) {
    if (!(value instanceof JsObject object)) {
      return !value.isBigInt();
    }
    StandardRealm realm = in.realm();
    if (!realm.isUntouched()) {
      return false;
    }
    if (object instanceof JavaData view && JavaData.isUsual(view, Intrinsic.OBJECT_PROTOTYPE)) {
      return ops.realm() == realm && view.lacks(TO_JSON);
    }
    return ArrayObject.isUsual(in, object)
        || (Internals.ACCESS.isPlainObjectOf(realm, object)
            && object.getOwnProperty(TO_JSON) == null);
  }

  private JsValue nameOf(@Nullable PropertyKey key, long index) {
    return key != null ? key.asValue() : in.string(Long.toString(index));
  }

  private void writeValue(JsValue value) {
    String digits = JavaInstance.digitsOf(value);
    if (digits != null) {
      in.chargeScan(digits.length());
      out.append(digits);
    } else if (value instanceof RawJson raw) {
      out.append(raw.text.value());
    } else if (value instanceof JsObject object) {
      writeNested(object);
    } else if (value instanceof JsString text) {
      writeString(text.value());
    } else if (value.isBigInt()) {
      throw in.typeError("JSON has no form for a BigInt");
    } else if (value instanceof JsNumber number && !Double.isFinite(number.value())) {
      if (Reason.isWanted(ops)) {
        JsonReasons.blanksNumber(ops, number);
      }
      out.append("null");
    } else {
      out.append(in.toJsString(value).value());
    }
  }

  private void writeNested(JsObject object) {
    in.budget().spend(WORK_OF_NESTING);
    if (isOpen(object)) {
      throw in.typeError("JSON has no form for a value that contains itself");
    }
    if (Reason.isWanted(ops)) {
      JsonReasons.writesObject(ops, object);
    }
    open.add(object);
    boolean array = Perform.isArray(in.ops(), object);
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
    open.remove(open.size() - 1);
    if (deeplyOpen != null) {
      deeplyOpen.remove(object);
    }
    if (out.length() > start) {
      breakLine();
    }
    out.append(array ? ']' : '}');
  }

  /** Whether the object is being written already. If not, it is noted as being so where need be. */
  private boolean isOpen(JsObject object) {
    if (open.size() < SCANNED_LEVELS) {
      return open.contains(object);
    }
    if (deeplyOpen == null) {
      deeplyOpen = new HashSet<>();
    }
    return open.subList(0, SCANNED_LEVELS).contains(object) || !deeplyOpen.add(object);
  }

  private void writeElements(JsObject array, int start) {
    long length = in.lengthOf(array);
    boolean keyed = !(array instanceof ArrayObject own && own.holesAreEmpty());
    for (long i = 0; i < length; i++) {
      in.budget().spend(keyed ? WORK_OF_KEY : 0);
      chancesToChange += keyed && !JavaData.isUsual(array, Intrinsic.ARRAY_PROTOTYPE) ? 1 : 0;
      JsValue element = prepare(array, null, i, Perform.get(ops, array, i));
      if (!hasForm(element) && Reason.isWanted(ops)) {
        JsonReasons.blanksElement(ops, i, element);
      }
      separate(start);
      writeValue(hasForm(element) ? element : JsValue.NULL);
    }
  }

  private void writeMembers(JsObject object, int start) {
    PlainMembers plain = chosenKeys == null ? OwnKeys.plain(in, object) : null;
    if (plain != null) {
      long whenRead = chancesToChange;
      for (int i = 0; i < plain.size(); i++) {
        JsString key = JsValue.of(plain.name(i));
        writeMember(
            object, key, chancesToChange == whenRead ? plain.value(i) : read(object, key), start);
      }
      return;
    }
    for (PropertyKey key :
        chosenKeys != null ? chosenKeys : Properties.enumerableKeys(ops, object)) {
      writeMember(object, (JsString) key, read(object, key), start);
    }
  }

  private JsValue read(JsObject object, PropertyKey key) {
    chancesToChange++;
    return Perform.get(ops, object, key);
  }

  private void writeMember(JsObject object, JsString key, JsValue given, int start) {
    JsValue member = prepare(object, key, 0, given);
    if (hasForm(member)) {
      separate(start);
      writeString(key.value());
      out.append(':');
      if (!gap.isEmpty()) {
        out.append(' ');
      }
      writeValue(member);
    } else if (Reason.isWanted(ops)) {
      JsonReasons.dropsMember(ops, key, member);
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
    out.append('"');
    int written = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (!JsonParser.isPlain(c) || (Character.isSurrogate(c) && isEscapedHalf(text, at))) {
        in.budget().spend(1);
        out.append(text, written, at);
        int letter = JsonParser.ESCAPED.indexOf(c);
        out.append('\\');
        if (letter >= 0) {
          out.append(JsonParser.ESCAPE_LETTERS.charAt(letter));
        } else {
          out.append('u');
          out.append(HexFormat.of().toHexDigits(c));
        }
        written = at + 1;
      }
    }
    out.append(text, written, text.length());
    out.append('"');
  }

  private boolean isEscapedHalf(String text, int at) {
    boolean paired =
        Character.isHighSurrogate(text.charAt(at))
            ? Character.isSupplementaryCodePoint(text.codePointAt(at))
            : Character.isSupplementaryCodePoint(text.codePointBefore(at + 1));
    return !paired && in.has(LibraryRule.WELL_FORMED_JSON);
  }
}
