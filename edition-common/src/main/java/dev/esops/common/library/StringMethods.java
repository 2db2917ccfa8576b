package dev.esops.common.library;

import dev.esops.JsString;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.UnsupportedException;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;

/** The methods of {@code String.prototype}. */
final class StringMethods {
  private StringMethods() {}

  static JsValue call(Invocation in) {
    return switch (in.name()) {
      case "toString", "valueOf" -> in.thisPrimitive(JsType.STRING);
      case "match", "search" -> withPattern(in, /* takesTwo= */ false);
      case "split", "replace" -> withPattern(in, /* takesTwo= */ true);
      case "substr" ->
          substr(
              in,
              in.ops().toString(in.has(LibraryRule.SUBSTR_OF_NULLISH) ? in.self() : receiver(in)));
      default -> callOn(in, in.ops().toString(receiver(in)));
    };
  }

  private static JsValue withPattern(Invocation in, boolean takesTwo) {
    JsValue receiver = receiver(in);
    JsValue delegated = PatternHooks.delegate(in, takesTwo);
    return delegated != null ? delegated : callOn(in, in.ops().toString(receiver));
  }

  private static JsValue callOn(Invocation in, String text) {
    return switch (in.name()) {
      case "charAt" -> unitAt(text, in.integer(in.arg(0)), JsValue.of(""));
      case "at" -> at(text, in.integer(in.arg(0)));
      case "charCodeAt" -> codeAt(text, in.integer(in.arg(0)));
      case "concat" -> concat(in, text);
      case "indexOf" -> JsValue.of(indexOf(in, text, in.ops().toString(in.arg(0))));
      case "includes" -> JsValue.of(indexOf(in, text, PatternHooks.plainText(in)) >= 0);
      case "lastIndexOf" -> JsValue.of(lastIndexOf(in, text));
      case "startsWith" -> JsValue.of(startsWith(in, text));
      case "endsWith" -> JsValue.of(endsWith(in, text));
      case "localeCompare" ->
          JsValue.of(UnicodeText.compare(in.budget(), text, in.ops().toString(in.arg(0))));
      case "slice" -> slice(in, text);
      case "substring" -> substring(in, text);
      case "split" -> StringRewriting.split(in, text);
      case "replace" -> StringRewriting.replace(in, text);
      case "match", "search" ->
          throw UnsupportedException.outOfScope("String.prototype." + in.name());
      case "repeat" -> repeat(in, text);
      case "padStart" -> pad(in, text, /* atStart= */ true);
      case "padEnd" -> pad(in, text, /* atStart= */ false);
      case "toLowerCase", "toLocaleLowerCase" -> UnicodeText.toLowerCase(in, text);
      case "toUpperCase", "toLocaleUpperCase" -> UnicodeText.toUpperCase(in, text);
      case "trim" -> trim(in, text, /* leading= */ true, /* trailing= */ true);
      case "trimStart" -> trim(in, text, /* leading= */ true, /* trailing= */ false);
      case "trimEnd" -> trim(in, text, /* leading= */ false, /* trailing= */ true);
      default -> throw in.unknown();
    };
  }

  /** Whether an optional argument takes its default. */
  static boolean isOmitted(Invocation in, int index) {
    return in.has(LibraryRule.UNDEFINED_MEANS_OMITTED)
        ? in.arg(index).isUndefined()
        : index >= in.count();
  }

  /** The code units from {@code start} up to {@code end}; none if they are the wrong way round. */
  static JsString part(Invocation in, String text, long start, long end) {
    in.budget().allocateString(Math.max(end - start, 0));
    return JsValue.of(start < end ? text.substring((int) start, (int) end) : "");
  }

  private static JsValue receiver(Invocation in) {
    if (in.self().isNullish()) {
      throw in.wrongReceiver("String");
    }
    return in.self();
  }

  private static JsValue unitAt(String text, double index, JsValue outside) {
    return index >= 0 && index < text.length() ? JsValue.of(text.charAt((int) index)) : outside;
  }

  private static JsValue at(String text, double index) {
    return unitAt(text, index < 0 ? text.length() + index : index, JsValue.UNDEFINED);
  }

  private static JsValue codeAt(String text, double index) {
    return JsValue.of(
        index >= 0 && index < text.length() ? (double) text.charAt((int) index) : Double.NaN);
  }

  private static JsValue concat(Invocation in, String text) {
    JsString result = JsValue.of(text);
    for (int i = 0; i < in.count(); i++) {
      in.budget().spend(1);
      result = result.concat(in.ops(), in.ops().toJsString(in.arg(i)));
    }
    return result;
  }

  private static int indexOf(Invocation in, String text, String sought) {
    return TextSearch.first(in.budget(), text, sought, position(in, 1, text));
  }

  private static int lastIndexOf(Invocation in, String text) {
    String sought = in.ops().toString(in.arg(0));
    double from = in.ops().toNumber(in.arg(1));
    long start = Double.isNaN(from) ? text.length() : in.clamped(JsValue.of(from), text.length());
    return TextSearch.last(in.budget(), text, sought, (int) start);
  }

  private static boolean startsWith(Invocation in, String text) {
    String sought = PatternHooks.plainText(in);
    return TextSearch.matchesAt(in.budget(), text, sought, position(in, 1, text));
  }

  private static boolean endsWith(Invocation in, String text) {
    String sought = PatternHooks.plainText(in);
    return TextSearch.matchesAt(in.budget(), text, sought, endPosition(in, text) - sought.length());
  }

  private static JsValue slice(Invocation in, String text) {
    long start = in.relative(in.arg(0), text.length());
    return part(
        in, text, start, isOmitted(in, 1) ? text.length() : in.relative(in.arg(1), text.length()));
  }

  private static JsValue substring(Invocation in, String text) {
    int start = position(in, 0, text);
    int end = endPosition(in, text);
    return part(in, text, Math.min(start, end), Math.max(start, end));
  }

  private static JsValue substr(Invocation in, String text) {
    long start = in.relative(in.arg(0), text.length());
    long rest = text.length() - start;
    return part(in, text, start, start + (isOmitted(in, 1) ? rest : in.clamped(in.arg(1), rest)));
  }

  private static int position(Invocation in, int index, String text) {
    return (int) in.clamped(in.arg(index), text.length());
  }

  private static int endPosition(Invocation in, String text) {
    return isOmitted(in, 1) ? text.length() : position(in, 1, text);
  }

  private static JsValue repeat(Invocation in, String text) {
    double count = in.integer(in.arg(0));
    if (count < 0 || Double.isInfinite(count)) {
      throw in.rangeError(
          "A string cannot be repeated " + Printing.brief(JsValue.of(count)) + " times");
    }
    in.budget().allocateString((long) (count * text.length()));
    return JsValue.of(text.repeat((int) count));
  }

  private static JsValue pad(Invocation in, String text, boolean atStart) {
    long length = in.ops().toLength(in.arg(0));
    if (length <= text.length()) {
      return JsValue.of(text);
    }
    String filler = isOmitted(in, 1) ? " " : in.ops().toString(in.arg(1));
    if (filler.isEmpty()) {
      return JsValue.of(text);
    }
    in.budget().allocateString(length);
    int missing = (int) length - text.length();
    String whole = filler.repeat(missing / filler.length());
    String rest = filler.substring(0, missing % filler.length());
    return JsValue.of(atStart ? whole + rest + text : text + whole + rest);
  }

  private static JsValue trim(Invocation in, String text, boolean leading, boolean trailing) {
    NumericGrammar grammar = in.realm().grammar();
    int start = leading ? grammar.start(text) : 0;
    int end = trailing ? grammar.end(text, start) : text.length();
    in.budget().spend(text.length() - (end - start));
    return part(in, text, start, end);
  }
}
