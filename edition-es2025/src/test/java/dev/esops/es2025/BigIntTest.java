package dev.esops.es2025;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BigIntTest {
  private static final Edition ES2025 = Edition.of("es2025");

  private static JsValue big(String digits) {
    return JsValue.bigInt(new BigInteger(digits));
  }

  private static JsValue apply(String left, String operator, String right) {
    return ES2025.apply(BinaryOp.ofSymbol(operator).orElseThrow(), big(left), big(right));
  }

  @ParameterizedTest
  @CsvSource({
    "9007199254740992, +, 1, 9007199254740993",
    "3, -, 5, -2",
    "-7, /, 2, -3",
    "-7, %, 2, -1",
    "7, %, -2, 1",
    "2, **, 64, 18446744073709551616",
    "0, **, 0, 1",
    "-1, **, 100000000000000000001, -1",
    "0, **, 100000000000000000000, 0",
    "-5, >>, 1, -3",
    "5, <<, -1, 2",
    "1, >>, -3, 8",
    "-5, >>, 100000000000000000000, -1",
    "0, <<, 100000000000000000000, 0",
    "-6, &, 3, 2",
    "-6, |, 3, -5",
    "-6, ^, -3, 7"
  })
  void arithmeticIsExact(String left, String operator, String right, String expected) {
    assertEquals(big(expected), apply(left, operator, right));
  }

  @ParameterizedTest
  @CsvSource({
    "1, /, 0, RangeError",
    "1, %, 0, RangeError",
    "2, **, -1, RangeError",
    "1, >>>, 0, TypeError"
  })
  void someOperationsHaveNoAnswer(String left, String operator, String right, String error) {
    assertEquals(error, assertThrows(JsException.class, () -> apply(left, operator, right)).name());
  }

  @ParameterizedTest
  @CsvSource({"2, **, 1099511627776", "3, **, 1000000", "1, <<, 1099511627776", "1, >>, -2000000"})
  void aHugeResultIsRefusedBeforeItIsComputed(String left, String operator, String right) {
    assertThrows(LimitException.class, () -> apply(left, operator, right));
  }

  @Test
  void arithmeticDoesNotMixWithNumbers() {
    assertEquals(
        "Cannot mix a BigInt and a number in 1n + 1; convert one with BigInt() or Number()",
        assertThrows(JsException.class, () -> ES2025.apply(BinaryOp.ADD, big("1"), 1))
            .getMessage());
    assertThrows(JsException.class, () -> ES2025.apply(UnaryOp.PLUS, big("1")));
    assertEquals(JsValue.of("-1a"), ES2025.apply(BinaryOp.ADD, big("-1"), "a"));
  }

  @Test
  void comparisonWithANumberOrStringRoundsNothing() {
    JsValue odd = big("9007199254740993");
    assertFalse(ES2025.looselyEqual(odd, 0x1p53));
    assertEquals(LessThan.TRUE, ES2025.lessThan(0x1p53, odd));
    assertTrue(ES2025.looselyEqual(" 9007199254740993 ", odd));
    assertEquals(LessThan.TRUE, ES2025.lessThan(big("-1"), -0.5));
    assertEquals(LessThan.FALSE, ES2025.lessThan(big("0"), -0.5));
    assertEquals(LessThan.UNDEFINED, ES2025.lessThan(big("1"), "1.5"));
    assertEquals(
        LessThan.TRUE,
        ES2025.lessThan(JsValue.bigInt(BigInteger.TEN.pow(400)), Double.POSITIVE_INFINITY));
  }

  @Test
  void conversionAcceptsBooleansAndIntegerStringsOnly() {
    assertEquals(BigInteger.ONE, ES2025.toBigInt(true));
    assertEquals(BigInteger.valueOf(255), ES2025.toBigInt("0xff"));
    assertEquals(
        "SyntaxError", assertThrows(JsException.class, () -> ES2025.toBigInt("1n")).name());
    assertEquals("TypeError", assertThrows(JsException.class, () -> ES2025.toBigInt(1)).name());
    assertEquals(new BigInteger("18446744073709551615"), ES2025.toBigUint64("-1"));
    assertEquals(BigInteger.valueOf(Long.MIN_VALUE), ES2025.toBigInt64("9223372036854775808"));
  }

  @Property(tries = 100, seed = "2025")
  void bitByBitGivesWhatWholeWordsDo(
      @ForAll @BigRange(min = "-999999999999999999999999", max = "999999999999999999999999")
          BigInteger x,
      @ForAll long y) {
    for (BinaryOp op : List.of(BinaryOp.BITWISE_AND, BinaryOp.BITWISE_XOR, BinaryOp.BITWISE_OR)) {
      Function<Operations, JsValue> work =
          ops -> ops.apply(op, JsValue.bigInt(x), JsValue.bigInt(BigInteger.valueOf(y)));
      assertEquals(work.apply(ES2025), ES2025.explain(work).result());
    }
  }
}
