package dev.esops.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One step as it ran. */
public final class Step {
  private final DeclaredStep declared;
  final List<Call> calls = new ArrayList<>(0);
  @Nullable Variables variables;
  boolean failed;
  @Nullable Snapshot value;

  Step(DeclaredStep declared) {
    this.declared = declared;
  }

  /** The step as declared. */
  public DeclaredStep declared() {
    return declared;
  }

  /** The step's number, such as {@code 1.c.iii}, or the name of its row in a table. */
  public String label() {
    return declared.label();
  }

  /** What happened, in words, with the values filled in. */
  public String text() {
    return declared.describe(failed, value, variables);
  }

  /** Whether the step was a test that did not hold. */
  public boolean isFailedTest() {
    return failed;
  }

  /** The label of the step that this one jumped to. */
  public Optional<String> jumpedTo() {
    return failed ? Optional.empty() : declared.jumpTarget();
  }

  /** The value that the step computed for later steps. */
  public Optional<Snapshot> value() {
    return Optional.ofNullable(value);
  }

  /** The operations and sub-expressions that the step ran, in order. */
  public List<Call> calls() {
    return Collections.unmodifiableList(calls);
  }

  @Override
  public String toString() {
    return label() + " " + text();
  }
}
