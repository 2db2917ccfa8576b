package dev.esops.script.algorithms;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An algorithm whose cost follows the size of its values charges about that much. */
class CostsTest {
  /** {@code big} has 1024 words of 64 bits, {@code half} 512 and {@code small} 8. */
  private static final Map<String, Object> VALUES =
      Map.of(
          "big", ones(65_536),
          "half", ones(32_768),
          "small", ones(512),
          "blank", " ".repeat(32_000),
          "word", "a".repeat(1_000));

  @ParameterizedTest
  @CsvSource({
    "-big, 8200",
    "~big, 8200",
    "big + 1n, 8200",
    "1n - big, 8200",
    "big & 1n, 8200",
    "big * half, 12300",
    "big / 3n, 8200",
    "big % 3n, 8200",
    "big >> 1n, 8200",
    "half << 32768n, 8200",
    "2n ** 65536n, 8200",
    "3n ** 65536n, 13000",
    "small ** 128n, 8200",
    "`${half}`, 19800"
  })
  void aBigIntOrItsTextIsChargedAsMemory(String source, long bytes) {
    assertCosts(Limit.ALLOCATION, bytes, "es2025", source, false);
  }

  @ParameterizedTest
  @CsvSource({
    "es2025, big * half, 11300",
    "es2025, big / half, 12000",
    "es2025, 2n ** 65536n, 22900",
    "es2025, `${half}`, 22200",
    "es2025, -big, 1030",
    "es2025, ~big, 1030",
    "es2025, big + 1n, 1030",
    "es2025, 1n - big, 1030",
    "es2025, big >> 1n, 1030",
    "es2025, big < big, 130",
    "es2025, 0n == blank, 8000",
    "es5, +blank, 8000",
    "es5, delete Math[blank], 250"
  })
  void longOperandsAreChargedAsWork(String edition, String source, long units) {
    assertCosts(Limit.WORK, units, edition, source, false);
  }

  @ParameterizedTest
  @CsvSource({
    "es2025, small & 1n, 8200",
    "es2025, word < word, 8100",
    "es5, blank == blank, 2000",
    "es5, +blank, 8000"
  })
  void theStepsOverLongOperandsAreChargedAsWork(String edition, String source, long units) {
    assertCosts(Limit.WORK, units, edition, source, true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Number.prototype instanceof Array", "true.missing"})
  void climbingPrototypesIsChargedAsWork(String source) {
    // Scripts of ES5 cannot lengthen the chain above a primitive, so a host does.
    Edition es5 = Edition.of("es5").with(Settings.DEFAULT.withLimit(Limit.WORK, 100));
    Operations realm = es5.withNewRealm();
    Script script = Script.compile(es5, source);
    script.run(realm);
    JsObject chain = realm.realm().newObject();
    for (int i = 0; i < 100; i++) {
      JsObject link = realm.realm().newObject();
      link.setPrototypeOf(realm, chain);
      chain = link;
    }
    for (Object primitive : List.of(1, true)) {
      realm.toObject(primitive).getPrototypeOf(realm).setPrototypeOf(realm, chain);
    }
    assertThrows(LimitException.class, () -> script.run(realm));
  }

  @ParameterizedTest
  @ValueSource(strings = {"es5", "es2019"})
  void aBoundFunctionCountsAsACallUntilItHasAnswered(String id) {
    Edition edition = Edition.of(id).with(Settings.DEFAULT.withLimit(Limit.CALL_DEPTH, 8));
    String oneAfterAnother = "for (var i = 0; i < 20; i++) this instanceof Array.bind()";
    String nested =
        "for (var i = 0, f = Array; i < 20; i++) {"
            + " f = f.bind(); if (Object.setPrototypeOf) Object.setPrototypeOf(f, {bind: f.bind}) }"
            + " this instanceof f";
    assertEquals(false, Script.compile(edition, oneAfterAnother).evaluate());
    assertEquals(
        "RangeError: Too much recursion: instanceof met too long a chain of bound functions",
        Outcome.of(Script.compile(edition, nested)::evaluate).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"big + 1n", "big - -1n", "big * 2n", "half * half * 2n", "2n ** 65536n"})
  void aResultOneBitPastTheLimitIsRefused(String source) {
    Edition tight =
        Edition.of("es2025").with(Settings.DEFAULT.withLimit(Limit.BIGINT_BITS, 65_536));
    assertThrows(LimitException.class, () -> Script.compile(tight, source).run(tight, VALUES));
  }

  @Test
  void aBigIntBeyondTheLimitOrBeyondJavaIsRefused() {
    Edition unlimited =
        Edition.of("es2025").with(Settings.DEFAULT.withLimit(Limit.BIGINT_BITS, Long.MAX_VALUE));
    assertThrows(
        LimitException.class, Script.compile(Edition.of("es2025"), "1n << 4294967296n")::evaluate);
    assertEquals(
        "RangeError: The BigInt would be larger than Java can hold",
        Outcome.of(Script.compile(unlimited, "1n << 4294967296n")::evaluate).toString());
  }

  /** The script finishes with a fifth more than {@code amount}, and not with a fifth less. */
  private static void assertCosts(
      Limit limit, long amount, String id, String source, boolean traced) {
    LongFunction<Object> runWithin =
        maximum -> {
          Edition edition = Edition.of(id).with(Settings.DEFAULT.withLimit(limit, maximum));
          Script script = Script.compile(edition, source);
          return traced ? script.explain(VALUES).result() : script.run(edition, VALUES);
        };
    assertDoesNotThrow(() -> runWithin.apply(amount + amount / 5));
    assertThrows(LimitException.class, () -> runWithin.apply(amount - amount / 5));
  }

  private static JsValue ones(int bits) {
    return JsValue.bigInt(BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE));
  }
}
