package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.UnaryOp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Laws of the operations on random values. The conformance kit checks them on chosen ones. */
class OperationPropertiesTest {
  @Provide
  Arbitrary<Double> doubles() {
    return Arbitraries.oneOf(
        Arbitraries.longs()
            .map(seed -> Double.longBitsToDouble(new SplittableRandom(seed).nextLong())),
        Arbitraries.longs()
            .map(
                seed ->
                    Math.scalb(
                        new SplittableRandom(seed).nextDouble(-1, 1), Math.floorMod(seed, 90))),
        Arbitraries.integers().between(-40, 40).map(n -> n / 4.0),
        Arbitraries.of(
            0.0,
            -0.0,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            0x1p31,
            -0x1p63,
            0x1p63));
  }

  @Provide
  Arbitrary<JsValue> values() {
    Arbitrary<JsValue> primitives =
        Arbitraries.oneOf(
            doubles().map(JsValue::fromJava),
            doubles().map(number -> JsValue.fromJava(Edition.newest().toString(number))),
            Arbitraries.strings()
                .withChars("01.-xbe \u00a0a")
                .ofMaxLength(4)
                .map(JsValue::fromJava),
            Arbitraries.of(JsValue.UNDEFINED, JsValue.NULL, JsValue.TRUE, JsValue.FALSE));
    return Arbitraries.oneOf(
        primitives, primitives, primitives, primitives.list().ofMaxSize(2).map(JsValue::fromJava));
  }

  @Property(seed = "262")
  void looseEqualityIsSymmetricAndInequalityNegatesIt(
      @ForAll("values") JsValue x, @ForAll("values") JsValue y) {
    for (Edition edition : Edition.all()) {
      assertEquals(edition.looselyEqual(x, y), edition.looselyEqual(y, x));
      assertEquals(edition.test(BinaryOp.EQUAL, x, y), !edition.test(BinaryOp.NOT_EQUAL, x, y));
    }
  }

  /** The same values, some as a caller would have them in Java. */
  @Provide
  Arbitrary<Object> operands() {
    return Arbitraries.oneOf(
        values(),
        values().map(Edition.newest()::toJava),
        Arbitraries.of(0, 1, -1, 1L, 1L << 32, Long.MAX_VALUE, 1f, "1", '1'));
  }

  @Property(seed = "262", tries = 1000)
  void everyOperatorGivesTheSameTracedAndNot(
      @ForAll("operands") Object x, @ForAll("operands") Object y) {
    List<Function<Operations, Object>> works =
        new ArrayList<>(
            List.of(
                ops -> ops.toInt32(x),
                ops -> ops.toUint32(x),
                ops -> ops.toString(x),
                ops -> ops.toBoolean(x),
                ops -> ops.toJsString(x),
                ops -> ops.toNumber(x),
                ops -> ops.looselyEqual(x, y),
                ops -> ops.strictlyEqual(x, y),
                ops -> ops.strictlyEqual(x, x),
                ops -> ops.lessThan(x, y)));
    Arrays.stream(UnaryOp.values()).forEach(op -> works.add(ops -> ops.apply(op, x)));
    Arrays.stream(BinaryOp.values()).forEach(op -> works.add(ops -> ops.apply(op, x, y)));
    for (Edition edition : Edition.all()) {
      for (Function<Operations, Object> work : works) {
        Explanation<Object> traced = edition.explain(work);
        assertEquals(
            traced.outcome().toString(),
            Outcome.of(() -> work.apply(edition)).toString(),
            traced::toString);
      }
    }
  }

  @Property(seed = "262")
  void aNumberSurvivesPrintingAndReading(@ForAll("doubles") double number) {
    for (Edition edition : Edition.all()) {
      // Adding zero turns negative zero, which prints as "0", into zero.
      assertEquals(number + 0.0, edition.toNumber(edition.toString(number)));
      assertEquals(
          number + 0.0, edition.explain(ops -> ops.toNumber(ops.toString(number))).result());
    }
  }
}
