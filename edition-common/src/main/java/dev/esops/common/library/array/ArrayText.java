package dev.esops.common.library.array;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.Hint;
import dev.esops.JsFunction;
import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.object.ObjectMethods;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.KnownPrimitives;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.Locales;
import dev.esops.common.realm.Properties;
import dev.esops.common.realm.TextBuilder;
import dev.esops.internal.Internals;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.trace.Reason;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An array as a string, which is how it takes part in most conversions. */
final class ArrayText {
  private static final int WORK_OF_NESTING = 4;
  private static final int MAX_KNOWN_ELEMENTS = 16;
  private static final int MAX_KNOWN_LENGTH = 256;

  /** A long sparse array would fill a trace with the same reason. */
  private static final int MOST_EXPLAINED = 16;

  private static final JsString TO_LOCALE_STRING = JsValue.of("toLocaleString");
  private static final JsString EMPTY = JsValue.of("");
  private static final JsString JOIN = JsValue.of("join");

  private ArrayText() {}

  /** The arrays that a realm is in the middle of joining. */
  private static final class BeingJoined implements Copyable {
    final Set<JsObject> arrays = new HashSet<>();

    /** There are none between scripts. */
    @Override
    public BeingJoined copy(Copier copier) {
      return new BeingJoined();
    }
  }

  static List<Declaration> members() {
    return List.of(
        method("toString", 0, 1997, ArrayText::toText),
        method("join", 1, 1997, ArrayText::join),
        method(
            "toLocaleString",
            0,
            1999,
            Locales.method(
                0, in -> toLocaleText(in), (in, intl) -> toLocaleText(in, in.arg(0), in.arg(1)))));
  }

  private static JsValue toText(BuiltinCall in) {
    Elements array = receiver(in);
    if (!in.has(LibraryRule.TO_STRING_CALLS_JOIN)) {
      return join(in, array, array.length(), ",", /* localeArguments= */ null);
    }
    JsFunction join = in.ifCallable(Perform.get(in.ops(), array.object, JOIN));
    return join != null
        ? Perform.call(in.ops(), join, array.object)
        : ObjectMethods.describe(in, array.object);
  }

  private static JsValue toLocaleText(BuiltinCall in, JsValue... localeArguments) {
    Elements array = receiver(in);
    return join(in, array, array.length(), ",", localeArguments);
  }

  private static Elements receiver(BuiltinCall in) {
    Elements array = Elements.of(in);
    if (in.has(LibraryRule.ARRAY_ONLY_TO_STRING) && !ArrayObject.isArray(array.object)) {
      throw in.wrongReceiver("Array");
    }
    return array;
  }

  private static JsValue join(BuiltinCall in) {
    Elements array = Elements.of(in);
    long length = array.length();
    return join(in, array, length, in.isOmitted(0) ? "," : in.text(0), /* localeArguments= */ null);
  }

  /** With arguments for it, each element is converted by its {@code toLocaleString}. */
  private static JsString join(
      BuiltinCall in,
      Elements array,
      long length,
      String separator,
      JsValue @Nullable [] localeArguments) {
    // By the text, joining an array that contains itself never ends. Engines give "" for the inner.
    BeingJoined open = in.realm().kept(BeingJoined.class);
    if (open != null && open.arrays.contains(array.object)) {
      return EMPTY;
    }
    if (length == 1) {
      return element(in, array, 0, localeArguments);
    }

    in.budget()
        .checkStringLength(
            (long) Math.min((double) (length - 1) * separator.length(), Long.MAX_VALUE / 2.0));
    TextBuilder text = new TextBuilder(in.budget());
    for (long k = 0; k < length; k++) {
      if (k > 0) {
        text.append(separator);
      }
      text.append(element(in, array, k, localeArguments).value());
    }
    return text.build();
  }

  private static JsString element(
      BuiltinCall in, Elements array, long index, JsValue @Nullable [] localeArguments) {
    JsValue element = array.get(index);
    if (element.isNullish()) {
      if (index < MOST_EXPLAINED && Reason.isWanted(in.ops())) {
        ArrayReasons.joinsBlank(in);
      }

      return EMPTY;
    }

    if (!element.isObject() && localeArguments == null) {
      return in.toJsString(element);
    }
    Set<JsObject> open = in.realm().kept(BeingJoined.class, BeingJoined::new).arrays;
    in.budget().spend(WORK_OF_NESTING);
    open.add(array.object);
    try {
      return in.ops()
          .toJsString(
              localeArguments == null
                  ? element
                  : Properties.invoke(in, element, TO_LOCALE_STRING, localeArguments));
    } finally {
      open.remove(array.object);
    }
  }

  /** What an array that converts only by what it inherits gives, if that is quick to tell. */
  static @Nullable JsValue known(Operations ops, JsObject instance, Hint hint) {
    if (!ArrayObject.isArray(instance) || !KnownPrimitives.inherits(instance)) {
      return null;
    }
    return instance instanceof ArrayObject array
            && array.length() == 1
            && array.element(0) instanceof JsString only
        ? only
        : joined(ops, instance);
  }

  /** A short array of short strings and numbers, with no hole and no getter. */
  private static @Nullable JsValue joined(Operations ops, JsObject array) {
    double length =
        array instanceof ArrayObject own
            ? (double) own.length()
            : stored(array, LibraryObject.LENGTH) instanceof JsNumber size ? size.value() : -1;
    if (!(length >= 0 && length <= MAX_KNOWN_ELEMENTS && length == (int) length)) {
      return null;
    }
    JsString text = null;
    for (int i = 0; i < length; i++) {
      JsValue element =
          array instanceof ArrayObject own ? own.plain(i) : stored(array, PropertyKey.of(i));
      if (!(element instanceof JsNumber
          || (element instanceof JsString string && string.length() <= MAX_KNOWN_LENGTH))) {
        return null;
      }
      Internals.ACCESS.spend(ops, 1);
      text =
          text == null
              ? ops.toJsString(element)
              : text.concat(ops, JsValue.of(",")).concat(ops, ops.toJsString(element));
    }
    return text != null ? text : JsValue.of("");
  }

  private static @Nullable JsValue stored(JsObject object, PropertyKey key) {
    PropertyDescriptor property = object.getOwnProperty(key);
    return property == null ? null : property.value();
  }
}
