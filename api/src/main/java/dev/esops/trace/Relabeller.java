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
  private @Nullable Variables variables;
  private int arguments;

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
    if (change.work != null) {
      show(change.work.label);
    } else if (change.label != null && change.label.equals(shown) && change != current) {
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
      if (current.work != null) {
        show(current.label);
      }
      next.test(held != current.inverted);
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
    variables = new Variables(name, bound, variables);
    next.bind(name, bound);
  }

  @Override
  public void argument(Snapshot argument) {
    if (arguments++ < changes.arity()) {
      next.argument(argument);
    }
  }

  @Override
  public void matters() {
    next.matters();
  }

  @Override
  public void finish(@Nullable Snapshot result) {
    if (current != null && current.last) {
      pass(current.after);
    }
    if (current != null && current.otherwise != null && result != null) {
      variables = new Variables("result", result, variables);
      if (!holds(current.condition)) {
        next.test(false);
        show(current.otherwise.label);
      }
    }
    next.finish(result);
  }

  private boolean holds(String condition) {
    String[] sides = condition.split("=", 2);
    String actual = textOf(sides[0]);
    String wanted = sides[1];
    if (wanted.endsWith("*")) {
      return actual.startsWith(wanted.substring(0, wanted.length() - 1));
    }
    return actual.equals(
        wanted.startsWith("{") ? textOf(wanted.substring(1, wanted.length() - 1)) : wanted);
  }

  private String textOf(String variable) {
    Snapshot found = Variables.find(variables, variable);
    if (found == null) {
      throw new IllegalStateException("A condition names " + variable + ", which no step has set");
    }
    return found.text();
  }

  private void pass(List<Added> steps) {
    for (Added step : steps) {
      show(step.label);
      next.test(!step.isTest);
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
      bind(variable, value);
    }
    value = null;
  }
}
