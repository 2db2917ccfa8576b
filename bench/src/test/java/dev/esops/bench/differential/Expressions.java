package dev.esops.bench.differential;

import dev.esops.Edition;
import dev.esops.JsType;
import dev.esops.Outcome;
import dev.esops.script.Script;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Seeded random scripts, each of which reports a value or error and the side effects on the way.
 */
final class Expressions {
  private static final List<String> NUMBERS =
      words(
          "0 -0 1 -1 2 3 10 31 32 0.5 -1.5 2.5 1.005 255 1e21 1e-7 5e-324 2147483647 2147483648 4294967295 4294967296 9007199254740992 NaN Infinity -Infinity");
  private static final List<String> STRINGS =
      words(
          "'' '\\x20' '0' '-0' '1' '10' '9' '1.5' '1e3' '.5' '0x1f' '-0x1' '0b11' '\\n1\\t' '\\uFEFF2' '1d' '1_0' 'Infinity' 'a' 'abc' 'length' 'null' '1,2'");
  private static final List<String> OTHERS =
      words(
          "true false null undefined [] [0] [[]] [1,2] [null] [,1] ({}) Object(1) Object('1') Object(false) Object.create(null) a b");
  private static final List<String> UNARY = words("+ - ~ ! typeof void");
  private static final List<String> BINARY =
      words("+ + - * / % << >> >>> & | ^ < > <= >= == == != === !== && || ,");
  private static final List<String> ASSIGNMENTS = words("= += -= *= %= >>>= |=");
  private static final List<String> CALLS =
      words(
          """
      Number(#) String(#) Boolean(#) isNaN(#) isFinite(#) parseFloat(#) parseInt(#,10) parseInt(#,16) Math.round(#) Math.ceil(#) Math.floor(#) Math.abs(#)
      Math.sqrt(#) Math.max(+#,+#) Math.min(+#,+#) [#,#].join(#) [#,#].indexOf(#) [#,#].lastIndexOf(#) 'abcdef'.slice(#,#) 'abcdef'.substring(#,#)
      'abcdef'.charAt(#) [1,2,3].slice(#,#) String.fromCharCode(#) (#?#:#) a++ --b [7,8][#]""");
  private static final List<String> CALLS_2019 =
      words(
          """
      Object.is(#,#) [#,#].includes(#) `${#}` Math.sign(#) Math.trunc(#) Math.fround(#) Math.clz32(#) Math.imul(#,#) Number.isInteger(#) JSON.stringify([#])
      Number(#).toFixed(2) Number(#).toPrecision(3) Number(#).toExponential() 'abc'.startsWith(#,#) ((#)**2) Symbol.iterator exotic(#) new\\Set([#,#]).size""");
  private static final List<String> CALLS_2025 =
      words(
          """
      0n 1n -3n 9007199254740993n Object(2n) BigInt(#) BigInt.asIntN(8,#) ((#)??#) (#)?.length (a||=#) (b&&=#) (a??=#) [1,2,3].at(#) 1_000""");

  private final SplittableRandom random;
  private final boolean hasBigInt;
  private final List<String> calls = new ArrayList<>(CALLS);

  Expressions(long seed, Edition edition) {
    random = new SplittableRandom(seed);
    if (edition.supports(JsType.SYMBOL)) {
      calls.addAll(CALLS_2019);
    }
    hasBigInt = edition.supports(JsType.BIGINT);
    if (hasBigInt) {
      calls.addAll(CALLS_2025);
    }
    calls.removeIf(form -> cameLater(edition, form));
  }

  private static boolean cameLater(Edition edition, String form) {
    return Outcome.of(() -> Script.compile(edition, form.replace("#", "1")).evaluate())
        .failure()
        .filter(refusal -> refusal.getMessage().contains(" added "))
        .isPresent();
  }

  /** A script on one line whose completion value describes what {@code expression} did. */
  static String report(String expression) {
    return """
        (function () { var log = '', a = '1', b = 2, r;
          function watch(n, v, s) { return { valueOf: function () { log += n + 'v'; return v; }, toString: function () { log += n + 's'; return s; } }; }
          function exotic(v) { var o = {}; o[Symbol.toPrimitive] = function (hint) { log += hint; return v; }; return o; }
          try { r = (%s);
            r = typeof r + ' ' + (r === 0 ? 1 / r : Object(r) === r ? Object.prototype.toString.call(r) : escape(String(r)));
          } catch (e) { r = e.name; }
          return r + ' after ' + log; })()"""
        .replace("\n", "")
        .formatted(expression);
  }

  static List<String> words(String text) {
    return Arrays.stream(text.split("\\s+", -1))
        .map(word -> word.replace("new\\", "new "))
        .toList();
  }

  String next() {
    return expression(random.nextInt(1, 4));
  }

  private String expression(int depth) {
    if (depth == 0) {
      return "(" + pick(List.of(NUMBERS, STRINGS, OTHERS).get(random.nextInt(3))) + ")";
    }
    String form =
        switch (random.nextInt(10)) {
          case 0 -> "(" + pick(UNARY) + " #)";
          case 1 -> "watch(" + random.nextInt(10) + ",#,#)";
          case 2 -> "(" + pick(List.of("a", "b")) + pick(ASSIGNMENTS) + "#)";
          case 3, 4, 5 -> "(" + pick(calls) + ")";
          default -> binary(pick(BINARY));
        };
    StringBuilder out = new StringBuilder();
    form.chars()
        .forEach(
            c ->
                out.append(
                    c == '#' ? expression(depth - 1 - random.nextInt(depth) / 2) : (char) c));
    return out.toString();
  }

  /** The comments mark the comparisons that oracle/answer.js must correct for BigInts. */
  private String binary(String operator) {
    return (hasBigInt && operator.matches("[<>]=?"))
        ? "/*order*/(# /*by*/" + operator + " #)"
        : "(# " + operator + " #)";
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
