package dev.esops.trace;

import dev.esops.trace.StepChanges.Added;
import dev.esops.trace.StepChanges.Change;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hears one run of a base's clause, and tells it on in the steps of a derived edition. */
final class Relabeller implements Recorder {
  private final StepChanges changes;
  private final Recorder next;

  /** The steps begun and not yet left: the present one, and those above it. */
  private final List<Change> open = new ArrayList<>();

  private @Nullable Change current;
  private @Nullable Snapshot value;
  private @Nullable String shown;

  Relabeller(StepChanges changes, Recorder next) {
    this.changes = changes;
    this.next = next;
  }

  @Override
  public void begin(String label) {
    Change change = changes.of(label);
    while (!open.isEmpty() && !label.startsWith(open.get(open.size() - 1).step.label() + ".")) {
      pass(open.remove(open.size() - 1).after);
    }
    pass(change.before);
    if (change.label != null && change.label.equals(shown) && change != current) {
      // It goes on with the step before, whose test no longer has the last word.
      next.test(true);
    } else if (change.label != null) {
      show(change.label);
    }
    keepVariable();
    current = change;
    open.add(change);
    if (!change.step.isTest()) {
      pass(change.under);
    }
  }

  @Override
  public void test(boolean held) {
    if (current != null && current.label != null) {
      next.test(held);
      if (held && current.step.isTest()) {
        pass(current.under);
      }
    }
  }

  @Override
  public void give(Snapshot given) {
    value = given;
    if (current != null && current.label != null) {
      next.give(given);
    }
  }

  @Override
  public void bind(String name, Snapshot bound) {
    next.bind(name, bound);
  }

  @Override
  public void argument(Snapshot argument) {
    next.argument(argument);
  }

  @Override
  public void finish(@Nullable Snapshot result) {
    if (current != null && current.last) {
      pass(current.after);
    }
    next.finish(result);
  }

  private void pass(List<Added> steps) {
    for (Added step : steps) {
      show(step.label);
      keepVariable();
    }
  }

  private void show(String label) {
    shown = label;
    next.begin(label);
  }

  /** Later steps may name the variable of one that was dropped, joined or reworded. */
  private void keepVariable() {
    String variable = current == null ? null : current.step.variable();
    if (variable != null && value != null) {
      next.bind(variable, value);
    }
    value = null;
  }
}
