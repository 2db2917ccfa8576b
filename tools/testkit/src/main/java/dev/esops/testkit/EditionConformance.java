package dev.esops.testkit;

import dev.esops.Edition;
import org.junit.jupiter.api.Test;

/**
 * The laws that every edition must obey, and the vectors of the edition it derives from, as JUnit
 * tests. Extend it in a plugin's tests:
 *
 * <pre>{@code
 * class MyDialectTest extends EditionConformance {
 *   protected Edition edition() {
 *     return Edition.of("my-dialect");
 *   }
 * }
 * }</pre>
 */
public abstract class EditionConformance {
  /** A kit for the edition that the subclass gives. */
  protected EditionConformance() {}

  /** The edition under test. */
  protected abstract Edition edition();

  /**
   * The id of the edition whose vectors apply: by default its own, or else those of its nearest
   * ancestor that has any.
   */
  protected String derivesFrom() {
    return VectorLaw.nearestWithVectors(edition());
  }

  /**
   * Whether the edition means to give another answer to the vector with this id. A dialect or
   * derived edition need not list those whose trace passes through a clause of its own.
   */
  protected boolean departsFrom(String vectorId) {
    return false;
  }

  /** How thinly the two slow laws sample. A plugin always gets every probe. */
  int oneIn() {
    return 1;
  }

  /** Each equality is symmetric, {@code !=} negates {@code ==}, and {@code >} mirrors {@code <}. */
  @Test
  public final void comparisonsAreSymmetric() {
    SymmetryLaw.check(edition());
  }

  /** Tracing changes no result, no error and no order of side effects. */
  @Test
  public final void tracingChangesNothing() {
    TracingLaws.checkAgreement(edition(), oneIn());
  }

  /** Traces show only declared clauses and steps, and every step of a comparison can be reached. */
  @Test
  public final void stepsAreDeclaredAndReached() {
    TracingLaws.checkSteps(edition(), oneIn());
  }

  /** What the edition declares works, and what it does not declare is refused. */
  @Test
  public final void refusesExactlyWhatItLacks() {
    CapabilityLaw.check(edition());
  }

  /** Threads that share the edition get the answers that one thread gets. */
  @Test
  public final void isThreadSafe() {
    ThreadSafetyLaw.check(edition(), oneIn());
  }

  /** Every vector of {@link #derivesFrom} has its expected outcome, traced and not. */
  @Test
  public final void passesTheVectors() {
    VectorLaw.check(edition(), derivesFrom(), this::departsFrom);
  }
}
