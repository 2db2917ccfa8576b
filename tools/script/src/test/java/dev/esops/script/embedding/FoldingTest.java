package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.Folding;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.UnaryOp;
import dev.esops.UnsupportedException;
import dev.esops.script.Script;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FoldingTest {
  private final Folding everywhere = Folding.targeting(Edition.all());
  private final Folding modern = Folding.targeting("es2025");

  @Test
  void foldsOnlyWhatAllTargetsAgreeOn() {
    assertEquals(Optional.of(JsValue.of(Double.NaN)), everywhere.fold(UnaryOp.PLUS, "12d"));
    assertEquals(Optional.of(JsValue.of(-0.0)), everywhere.fold(BinaryOp.MULTIPLY, 0, -1));
    assertEquals(Optional.of(JsValue.of(3)), modern.fold(UnaryOp.PLUS, "0b11"));
    assertEquals(Optional.empty(), everywhere.fold(UnaryOp.PLUS, "0b11"));
    assertEquals(Optional.empty(), everywhere.fold(BinaryOp.STRICT_EQUAL, 1, 1));
  }

  @Test
  void neverFoldsAnErrorOrRunsCode() {
    JsObject trap =
        JsObject.builder()
            .valueOf(
                () -> {
                  throw new AssertionError();
                })
            .build();
    assertEquals(Optional.empty(), modern.fold(BinaryOp.ADD, trap, 1));
    assertEquals(Optional.empty(), modern.fold(BinaryOp.ADD, JsValue.bigInt(BigInteger.ONE), 1));
    assertEquals(
        Optional.empty(),
        modern.fold(
            BinaryOp.EXPONENTIATE,
            JsValue.bigInt(BigInteger.TWO),
            JsValue.bigInt(BigInteger.TEN.pow(12))));
  }

  @Test
  void neverFoldsWhatAnImplementationMayChoose() {
    assertEquals(Optional.empty(), modern.fold(BinaryOp.EXPONENTIATE, 10, -5));
    assertEquals(Optional.empty(), modern.fold(BinaryOp.EXPONENTIATE, "2", 3));
    assertEquals(Optional.empty(), modern.fold(BinaryOp.ADD, 0.1 + 0.2, ""));
    assertEquals(Optional.empty(), modern.fold(UnaryOp.PLUS, "9007199254740993.00000000001"));
    assertEquals(Optional.of(JsValue.of(1)), modern.fold(BinaryOp.EXPONENTIATE, 10, 0));
    assertEquals(Optional.of(JsValue.of(-0.0)), modern.fold(BinaryOp.EXPONENTIATE, -0.0, 3));
    assertEquals(Optional.of(JsValue.of("0.1")), modern.fold(BinaryOp.ADD, 0.1, ""));
  }

  @Test
  void specialValuesReadBack() {
    for (Object value :
        Arrays.asList(
            null,
            JsValue.UNDEFINED,
            true,
            -0.0,
            Double.NaN,
            Double.NEGATIVE_INFINITY,
            "\u000b\u2028\u200d\0" + "1</script>")) {
      assertReadsBack(JsValue.fromJava(value));
    }
    assertEquals("(-1n)", modern.toSource(JsValue.bigInt(BigInteger.valueOf(-1))));
    assertThrows(
        UnsupportedException.class, () -> everywhere.toSource(JsValue.bigInt(BigInteger.ONE)));
    assertThrows(IllegalArgumentException.class, () -> modern.toSource(JsSymbol.create("s")));
  }

  @Property(seed = "262", tries = 300)
  void anyStringOrNumberReadsBack(@ForAll String text, @ForAll long seed) {
    assertReadsBack(JsValue.of(text));
    assertReadsBack(JsValue.of(Double.longBitsToDouble(new SplittableRandom(seed).nextLong())));
  }

  private void assertReadsBack(JsValue value) {
    for (Edition edition : Edition.all()) {
      assertEquals(value, Script.compile(edition, everywhere.toSource(value)).run(edition));
    }
  }
}
