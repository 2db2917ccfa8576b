package dev.esops.script.folding;

import dev.esops.JsBigInt;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Exactness;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The built-ins that may be folded: they change nothing, read nothing but their arguments, and have
 * a result that the standard fixes. What is not listed is never folded.
 *
 * <p>Left out on purpose: all of Date, {@code Math.random}, the locale methods, Math's approximated
 * functions ({@code sqrt} was one for most editions), sorting, whatever depends on the order of
 * keys or gives a function's text, {@code normalize}, and what only Annex B has.
 */
final class PureBuiltIns {
  /** When the result of a call is fixed. */
  interface Condition {
    boolean holds(Operations ops, JsValue self, List<JsValue> arguments);
  }

  /** Some editions let an implementation give a meaning to arguments beyond the most. */
  private record Entry(int mostArguments, Condition condition) {}

  private static final int ANY = Integer.MAX_VALUE;
  private static final Pattern LEADING_ZERO = Pattern.compile("[^0-9]*+0[0-9]");

  private static final Set<String> VALUES =
      Set.of(
          "undefined",
          "NaN",
          "Infinity",
          "Math.E",
          "Math.LN10",
          "Math.LN2",
          "Math.LOG10E",
          "Math.LOG2E",
          "Math.PI",
          "Math.SQRT1_2",
          "Math.SQRT2",
          "Number.EPSILON",
          "Number.MAX_SAFE_INTEGER",
          "Number.MIN_SAFE_INTEGER",
          "Number.MAX_VALUE",
          "Number.NaN",
          "Number.NEGATIVE_INFINITY",
          "Number.POSITIVE_INFINITY");

  private static final Map<String, Entry> FUNCTIONS = new HashMap<>();
  private static final Set<String> METHOD_NAMES = new HashSet<>();

  static {
    Condition always = (ops, self, arguments) -> true;
    Condition numbers = PureBuiltIns::readsNumbers;
    Condition either = PureBuiltIns::readsNumbersOrText;

    functions("", "Boolean", 1, always);
    functions("", "Number isNaN isFinite", 1, numbers);
    functions("", "String BigInt parseFloat", 1, either);
    functions("", "encodeURI encodeURIComponent decodeURI decodeURIComponent", 1, either);
    functions("", "parseInt", 2, PureBuiltIns::isFixedInteger);
    functions("Array.", "isArray", 1, always);
    functions("Object.", "is", 2, always);
    functions("Math.", "abs ceil clz32 floor fround round sign trunc", 1, numbers);
    functions("Math.", "imul", 2, numbers);
    functions("Math.", "max min", ANY, numbers);
    functions("Math.", "pow", 2, PureBuiltIns::isFixedPower);
    functions("Number.", "isFinite isInteger isNaN isSafeInteger", 1, always);
    functions("Number.", "parseFloat", 1, either);
    functions("Number.", "parseInt", 2, PureBuiltIns::isFixedInteger);
    functions("String.", "fromCharCode fromCodePoint", ANY, numbers);

    methods("Array", "toString", 0, either);
    methods("Array", "at join", 1, either);
    methods("Array", "includes indexOf lastIndexOf slice", 2, either);
    methods("Array", "concat", ANY, always);
    methods("BigInt", "toString", 1, PureBuiltIns::isDecimal);
    methods("Boolean", "toString valueOf", 0, always);
    methods("Number", "valueOf", 0, always);
    methods("Number", "toString", 1, PureBuiltIns::isDecimal);
    methods("Number", "toExponential toFixed toPrecision", 1, PureBuiltIns::hasFixedDigits);
    methods("String", "isWellFormed toString toWellFormed valueOf", 0, always);
    methods("String", "at charAt charCodeAt codePointAt repeat", 1, numbers);
    methods("String", "slice substring", 2, numbers);
    methods("String", "endsWith includes indexOf lastIndexOf startsWith", 2, either);
    methods("String", "padEnd padStart split", 2, either);
    methods("String", "concat", ANY, either);
    methods("String", "replace replaceAll", 2, PureBuiltIns::isPlainReplacement);
    methods("String", "toLowerCase toUpperCase trim trimEnd trimStart", 0, PureBuiltIns::isAscii);
  }

  private PureBuiltIns() {}

  /** Whether a global such as {@code NaN}, or a path such as {@code Math.PI}, is a fixed value. */
  static boolean isValue(String path) {
    return VALUES.contains(path);
  }

  static boolean isFunction(String path) {
    return FUNCTIONS.containsKey(path);
  }

  /** Whether some type has a listed method of this name. */
  static boolean isMethodName(String name) {
    return METHOD_NAMES.contains(name);
  }

  static String methodPath(String className, String name) {
    return className + ".prototype." + name;
  }

  static boolean allowsCall(Operations ops, String path, JsValue self, List<JsValue> arguments) {
    Entry entry = FUNCTIONS.get(path);
    return entry != null
        && arguments.size() <= entry.mostArguments
        && entry.condition.holds(ops, self, arguments);
  }

  private static void functions(String prefix, String names, int most, Condition condition) {
    for (String name : names.split(" ", -1)) {
      FUNCTIONS.put(prefix + name, new Entry(most, condition));
    }
  }

  private static void methods(String className, String names, int most, Condition condition) {
    functions(methodPath(className, ""), names, most, condition);
    METHOD_NAMES.addAll(List.of(names.split(" ", -1)));
  }

  private static boolean readsNumbers(Operations ops, JsValue self, List<JsValue> arguments) {
    return arguments.stream().allMatch(each -> Conversions.hasFixedNumber(ops, each));
  }

  private static boolean readsNumbersOrText(Operations ops, JsValue self, List<JsValue> arguments) {
    return Conversions.hasFixedText(ops, self)
        && arguments.stream().allMatch(each -> Conversions.hasFixedText(ops, each))
        && arguments.stream().noneMatch(each -> isLongBigInt(each))
        && readsNumbers(ops, self, arguments);
  }

  /** As text, it could be a numeral of more than 20 digits. */
  private static boolean isLongBigInt(JsValue value) {
    return value instanceof JsBigInt integer && integer.value().bitLength() > Long.SIZE;
  }

  private static boolean isFixedPower(Operations ops, JsValue self, List<JsValue> arguments) {
    return readsNumbers(ops, self, arguments)
        && Exactness.isFixedPower(ops.toNumber(at(arguments, 0)), ops.toNumber(at(arguments, 1)));
  }

  /** Other radixes may be approximated, and ES3 lets a leading zero mean octal or not. */
  private static boolean isFixedInteger(Operations ops, JsValue self, List<JsValue> arguments) {
    if (!readsNumbersOrText(ops, self, arguments)) {
      return false;
    }
    int radix = ops.toInt32(at(arguments, 1));
    return radix == 0
        ? !LEADING_ZERO.matcher(ops.toString(at(arguments, 0))).lookingAt()
        : Set.of(2, 4, 8, 10, 16, 32).contains(radix);
  }

  /** Most editions leave the digits in any other radix to the implementation. */
  private static boolean isDecimal(Operations ops, JsValue self, List<JsValue> arguments) {
    JsValue radix = at(arguments, 0);
    return Exactness.hasFixedText(self) && (radix.isUndefined() || radix.equals(JsValue.of(10)));
  }

  /** With no count of digits, or from 1e21 on, these may give the shortest digits. */
  private static boolean hasFixedDigits(Operations ops, JsValue self, List<JsValue> arguments) {
    boolean rounds = !at(arguments, 0).isUndefined() && Math.abs(ops.toNumber(self)) < 1e21;
    return readsNumbers(ops, self, arguments) && (rounds || Exactness.hasFixedText(self));
  }

  /** Up to ES5.1, {@code $1} with no such group is the implementation's to define. */
  private static boolean isPlainReplacement(Operations ops, JsValue self, List<JsValue> arguments) {
    return readsNumbersOrText(ops, self, arguments)
        && !ops.toString(at(arguments, 1)).contains("$");
  }

  /** Beyond ASCII, cases and spaces depend on the implementation's version of Unicode. */
  private static boolean isAscii(Operations ops, JsValue self, List<JsValue> arguments) {
    ops.budget().spendOnReading(self);
    return ops.toString(self).chars().allMatch(c -> c < 0x80);
  }

  private static JsValue at(List<JsValue> arguments, int index) {
    return index < arguments.size() ? arguments.get(index) : JsValue.UNDEFINED;
  }
}
