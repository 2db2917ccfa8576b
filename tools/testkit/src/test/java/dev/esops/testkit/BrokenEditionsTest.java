package dev.esops.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.LessThan;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.spi.Dialect;
import dev.esops.spi.Operand;
import dev.esops.trace.Clause;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each law of the kit catches an edition made to break it. */
class BrokenEditionsTest {
  private abstract static class Broken extends Dialect {
    Broken(Clause... clauses) {
      super("broken", "es2019", clauses);
    }
  }

  @Test
  void aLopsidedEquality() {
    assertCaught(
        EditionConformance::comparisonsAreSymmetric,
        "mirror image",
        new Broken() {
          @Override
          public boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
            return (x.isNull() && y.isNumber()) || super.looselyEqual(ops, x, y);
          }
        });
  }

  @Test
  void anInequalityThatIsNotTheNegation() {
    assertCaught(
        EditionConformance::comparisonsAreSymmetric,
        "not negated by !=",
        new Broken() {
          @Override
          public JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
            return super.binary(
                ops, op == BinaryOp.NOT_EQUAL ? BinaryOp.STRICT_NOT_EQUAL : op, left, right);
          }
        });
  }

  @Test
  void anOrderOfSideEffectsThatDependsOnTracing() {
    assertCaught(
        EditionConformance::tracingChangesNothing,
        "but traced",
        new Broken() {
          @Override
          public LessThan lessThan(Operations ops, JsValue x, JsValue y, boolean leftFirst) {
            return super.lessThan(ops, x, y, leftFirst || !ops.isTracing());
          }
        });
  }

  @Test
  void stepsThatAreUndeclaredOrUnreachable() {
    Clause clause = Clause.of("1", "Same", "x, y", "1 compare them\n2 never");
    assertCaught(
        EditionConformance::stepsAreDeclaredAndReached,
        "never reaches step 2",
        sameValueAt(clause, "1", clause));
    assertCaught(
        EditionConformance::stepsAreDeclaredAndReached,
        "does not declare a step 3",
        sameValueAt(clause, "3", clause));
    assertCaught(
        EditionConformance::stepsAreDeclaredAndReached,
        "not among the provider's clauses",
        sameValueAt(clause, "1"));
  }

  @Test
  void anOperationDeclaredButMissing() {
    assertCaught(
        EditionConformance::refusesExactlyWhatItLacks,
        "ToNumeric is declared",
        toggling(Operation.TO_NUMERIC));
  }

  @Test
  void aTypePresentButUndeclared() {
    assertCaught(
        EditionConformance::refusesExactlyWhatItLacks,
        "Symbol type is not declared",
        toggling(JsType.SYMBOL));
  }

  @Test
  void stateSharedBetweenThreads() {
    assertCaught(
        EditionConformance::isThreadSafe,
        "among threads",
        new Broken() {
          private volatile double scratch;

          @Override
          public int toInt32(Operations ops, JsValue value) {
            scratch = ops.toNumber(value);
            LockSupport.parkNanos(1); // Gives another thread its turn.
            return super.toInt32(ops, JsValue.of(scratch));
          }
        });
  }

  @Test
  void javasOwnNumberPrinting() {
    assertCaught(
        EditionConformance::passesTheVectors,
        "passes the vectors of es2019",
        new Broken() {
          @Override
          public JsString toString(Operations ops, JsValue value) {
            return value instanceof JsNumber number
                ? JsValue.of(Double.toString(number.value()))
                : super.toString(ops, value);
          }
        });
  }

  private static Dialect sameValueAt(Clause traced, String label, Clause... declared) {
    return new Broken(declared) {
      @Override
      public boolean sameValue(Operations ops, JsValue x, JsValue y) {
        return traced.enter(ops, x, y).step(label).returns(x.equals(y));
      }
    };
  }

  private static Dialect toggling(Capability capability) {
    return new Broken() {
      @Override
      public Set<Capability> capabilities() {
        Set<Capability> changed = new HashSet<>(super.capabilities());
        if (!changed.remove(capability)) {
          changed.add(capability);
        }
        return changed;
      }
    };
  }

  private static void assertCaught(
      Consumer<EditionConformance> law, String complaint, Dialect broken) {
    Edition edition = Edition.of(broken);
    EditionConformance kit =
        new EditionConformance() {
          @Override
          protected Edition edition() {
            return edition;
          }
        };
    String message = assertThrows(AssertionError.class, () -> law.accept(kit)).getMessage();
    assertTrue(message.contains(complaint), message);
  }
}
