package dev.esops.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One numbered step of an algorithm as it ran, with its values and the calls that it made. */
public final class Step {
  /** A reason, and how many calls the step had made when it was given. */
  record Given(Reason reason, int calls) {}

  private final DeclaredStep declared;
  final List<Call> calls = new ArrayList<>(0);
  List<Given> given = List.of();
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

  /**
   * The reasons that built-ins and statements gave during the step, after this many of its {@link
   * #calls} had begun and before the next.
   */
  public List<Reason> reasonsAfter(int calls) {
    // They are in order, and a step that sorts or maps may have thousands.
    int low = 0;
    for (int high = given.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (given.get(middle).calls < calls) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return given.subList(low, given.size()).stream()
        .takeWhile(each -> each.calls == calls)
        .map(Given::reason)
        .toList();
  }

  void add(Reason reason) {
    if (given.isEmpty()) {
      given = new ArrayList<>(1);
    }
    given.add(new Given(reason, calls.size()));
  }

  @Override
  public String toString() {
    return label() + " " + text();
  }
}
