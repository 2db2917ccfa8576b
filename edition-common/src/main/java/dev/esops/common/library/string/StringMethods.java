package dev.esops.common.library.string;

import static dev.esops.common.realm.Declaration.alias;
import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsString;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.KnownPrimitives;
import dev.esops.common.realm.WrapperObject;
import dev.esops.internal.text.CharRange;
import dev.esops.trace.Reason;
import java.util.List;

/** {@code String.prototype}: the methods that cut and join. The others have their own files. */
public final class StringMethods {
  public static final Blueprint PROTOTYPE =
      Blueprint.object("String.prototype", StringMethods::members)
          .madeBy(realm -> WrapperObject.prototype(realm, JsValue.of("")))
          .converting(new KnownPrimitives.Unwrapping(JsType.STRING));

  private static final JsString EMPTY = JsValue.of("");

  private StringMethods() {}

  private static List<Declaration> members() {
    return Declaration.all(
        ownMembers(),
        StringSearch.members(),
        StringPatterns.members(),
        CodePoints.members(),
        HtmlMethods.members(),
        UnicodeText.members(),
        StringIterators.members());
  }

  private static List<Declaration> ownMembers() {
    Declaration.Method trimStart =
        method("trimStart", 0, 2019, in -> trim(in, /* leading= */ true, /* trailing= */ false));
    Declaration.Method trimEnd =
        method("trimEnd", 0, 2019, in -> trim(in, /* leading= */ false, /* trailing= */ true));
    return List.of(
        constructor(() -> StringConstructor.STRING),
        method("toString", 0, 1997, StringMethods::valueOf),
        method("valueOf", 0, 1997, StringMethods::valueOf),
        method("charAt", 1, 1997, in -> unitAt(self(in), in.integer(in.arg(0)), EMPTY)),
        method("charCodeAt", 1, 1997, StringMethods::charCodeAt),
        method("substring", 2, 1997, StringMethods::substring),
        method("concat", 1, 1999, StringMethods::concat),
        method("slice", 2, 1999, StringMethods::slice),
        method("substr", 2, 1999, StringMethods::substr),
        method("trim", 0, 2009, in -> trim(in, /* leading= */ true, /* trailing= */ true)),
        method("repeat", 1, 2015, StringMethods::repeat),
        method("padStart", 1, 2017, in -> pad(in, /* atStart= */ true)),
        method("padEnd", 1, 2017, in -> pad(in, /* atStart= */ false)),
        trimStart,
        trimEnd,
        alias("trimLeft", 2019, trimStart),
        alias("trimRight", 2019, trimEnd),
        method("at", 1, 2022, StringMethods::at));
  }

  /** The receiver as a string. */
  static JsString self(BuiltinCall in) {
    requireReceiver(in);
    return in.toJsString(in.self());
  }

  static void requireReceiver(BuiltinCall in) {
    if (!Perform.isObjectCoercible(in.ops(), in.self())) {
      throw in.wrongReceiver("String");
    }
  }

  /** An argument as a place in a string of this length. */
  static int position(BuiltinCall in, int index, int length) {
    return (int) in.clamped(in.arg(index), length);
  }

  /** The second argument as a place, which by default is the end. */
  static int endPosition(BuiltinCall in, int length) {
    return in.isOmitted(1) ? length : position(in, 1, length);
  }

  private static JsValue valueOf(BuiltinCall in) {
    return in.thisPrimitive(JsType.STRING);
  }

  private static JsValue unitAt(JsString text, double index, JsValue outside) {
    return index >= 0 && index < text.length() ? JsValue.of(text.charAt((int) index)) : outside;
  }

  private static JsValue at(BuiltinCall in) {
    JsString text = self(in);
    double index = in.integer(in.arg(0));
    return unitAt(text, index < 0 ? text.length() + index : index, JsValue.UNDEFINED);
  }

  private static JsValue charCodeAt(BuiltinCall in) {
    JsString text = self(in);
    double index = in.integer(in.arg(0));
    return JsValue.of(
        index >= 0 && index < text.length() ? (double) text.charAt((int) index) : Double.NaN);
  }

  private static JsValue concat(BuiltinCall in) {
    JsString result = self(in);
    for (int i = 0; i < in.count(); i++) {
      in.budget().spend(1);
      result = result.concat(in.ops(), in.toJsString(in.arg(i)));
    }
    return result;
  }

  private static JsValue slice(BuiltinCall in) {
    JsString text = self(in);
    long start = in.relative(in.arg(0), text.length());
    long end = in.isOmitted(1) ? text.length() : in.relative(in.arg(1), text.length());
    return text.substring(in.ops(), (int) start, (int) Math.max(start, end));
  }

  private static JsValue substring(BuiltinCall in) {
    JsString text = self(in);
    int start = position(in, 0, text.length());
    int end = endPosition(in, text.length());
    if (Reason.isWanted(in.ops())) {
      StringReasons.takesSubstring(in, start, end);
    }
    return text.substring(in.ops(), Math.min(start, end), Math.max(start, end));
  }

  private static JsValue substr(BuiltinCall in) {
    JsString text = in.has(LibraryRule.SUBSTR_OF_NULLISH) ? in.toJsString(in.self()) : self(in);
    int start = (int) in.relative(in.arg(0), text.length());
    return text.substring(in.ops(), start, start + endPosition(in, text.length() - start));
  }

  private static JsValue repeat(BuiltinCall in) {
    String text = self(in).value();
    double count = in.integer(in.arg(0));
    if (count < 0 || Double.isInfinite(count)) {
      throw in.rangeError(
          "A string cannot be repeated " + Printing.brief(JsValue.of(count)) + " times");
    }
    in.checkRoomForString((long) (count * text.length()));
    return in.string(text.repeat((int) count));
  }

  private static JsValue pad(BuiltinCall in, boolean atStart) {
    JsString text = self(in);
    long length =
        in.takesShortcuts() ? in.clamped(in.arg(0), Long.MAX_VALUE) : in.ops().toLength(in.arg(0));
    if (length <= text.length()) {
      return text;
    }
    String filler = in.isOmitted(1) ? " " : in.text(1);
    if (filler.isEmpty()) {
      return text;
    }
    in.checkRoomForString(length);
    int missing = (int) length - text.length();
    String padding =
        filler
            .repeat(missing / filler.length())
            .concat(filler.substring(0, missing % filler.length()));
    return in.string(atStart ? padding.concat(text.value()) : text.value().concat(padding));
  }

  private static JsValue trim(BuiltinCall in, boolean leading, boolean trailing) {
    JsString string = self(in);
    CharRange text = CharRange.of(string);
    NumericGrammar grammar = in.catalogue().grammar();
    int start = leading ? grammar.start(text.base(), text.start(), text.end()) : text.start();
    int end = trailing ? grammar.end(text.base(), start, text.end()) : text.end();
    in.chargeScan(string.length() - (end - start));
    return string.substring(in.ops(), start - text.start(), end - text.start());
  }
}
