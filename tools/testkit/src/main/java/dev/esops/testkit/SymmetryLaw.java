package dev.esops.testkit;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Outcome;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

/** Swapping or negating a comparison does what its sign suggests. */
final class SymmetryLaw {
  private static final Map<BinaryOp, BinaryOp> MIRRORS =
      new EnumMap<>(
          Map.of(
              BinaryOp.EQUAL,
              BinaryOp.EQUAL,
              BinaryOp.STRICT_EQUAL,
              BinaryOp.STRICT_EQUAL,
              BinaryOp.LESS,
              BinaryOp.GREATER,
              BinaryOp.LESS_OR_EQUAL,
              BinaryOp.GREATER_OR_EQUAL));
  private static final Map<BinaryOp, BinaryOp> NEGATIONS =
      new EnumMap<>(
          Map.of(
              BinaryOp.EQUAL,
              BinaryOp.NOT_EQUAL,
              BinaryOp.STRICT_EQUAL,
              BinaryOp.STRICT_NOT_EQUAL));

  private final Edition edition;
  private final Breaches breaches = new Breaches();

  private SymmetryLaw(Edition edition) {
    this.edition = edition;
  }

  static void check(Edition edition) {
    SymmetryLaw law = new SymmetryLaw(edition);
    List<JsValue> values = new Samples(edition).values;
    values.forEach(x -> values.forEach(y -> law.check(x, y)));
    law.breaches.assertNone(edition, "comparisons are symmetric");
  }

  private void check(JsValue x, JsValue y) {
    MIRRORS.forEach(
        (op, mirror) ->
            same(
                op,
                x,
                y,
                "differs from its mirror image",
                () -> edition.test(op, x, y),
                () -> edition.test(mirror, y, x)));
    NEGATIONS.forEach(
        (op, not) ->
            same(
                op,
                x,
                y,
                "is not negated by " + not.symbol(),
                () -> edition.test(op, x, y),
                () -> !edition.test(not, x, y)));
    symmetric(Operation.LOOSELY_EQUAL, x, y, edition::looselyEqual);
    symmetric(Operation.STRICTLY_EQUAL, x, y, edition::strictlyEqual);
    symmetric(Operation.SAME_VALUE, x, y, edition::sameValue);
    symmetric(Operation.SAME_VALUE_ZERO, x, y, edition::sameValueZero);
  }

  private void symmetric(
      Operation operation, JsValue x, JsValue y, BiPredicate<JsValue, JsValue> equal) {
    same(
        operation,
        x,
        y,
        "differs from its mirror image",
        () -> equal.test(x, y),
        () -> equal.test(y, x));
  }

  private void same(
      Capability capability,
      JsValue x,
      JsValue y,
      String fault,
      Supplier<Boolean> one,
      Supplier<Boolean> other) {
    if (edition.supports(capability) && !Outcome.of(one).agreesWith(Outcome.of(other))) {
      breaches.add(capability.description() + " on " + x + " and " + y + " " + fault);
    }
  }
}
