package dev.esops.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a {@link Renumbering} does to the steps of one clause. Read only, once declared. */
final class StepChanges {
  /** A step that the base lacks. */
  static final class Added {
    final String words;
    final boolean isTest;
    String label = "";

    Added(String words) {
      this.words = words;
      this.isTest = DeclaredStep.parse("1 ".concat(words)).isTest();
    }
  }

  /** What becomes of one of the base's steps. */
  static final class Change {
    final DeclaredStep step;
    final List<Added> before = new ArrayList<>();
    final List<Added> under = new ArrayList<>();
    final List<Added> after = new ArrayList<>();

    /** Null if the step is dropped. */
    @Nullable String label;

    /** The step that does this one's work, if it is left only its test. */
    @Nullable Added work;

    /** The step that ends the call in this one's place, unless the condition holds. */
    @Nullable Added otherwise;

    String condition = "";
    boolean inverted;
    boolean last;
    private boolean dropped;
    private @Nullable String words;

    Change(DeclaredStep step) {
      this.step = step;
    }
  }

  /** How far the steps beneath one of the base's have come: a count of its, and a label of ours. */
  private record Position(int count, String label) {}

  private final Clause clause;
  private final Map<String, Change> changes = new LinkedHashMap<>();
  private final Map<String, Position> positions = new HashMap<>();
  private final Map<String, String> declared = new LinkedHashMap<>();

  private @Nullable String parameters;

  StepChanges(Clause clause) {
    this.clause = clause;
    for (DeclaredStep step : clause.steps()) {
      changes.put(step.label(), new Change(step));
    }
  }

  Change of(String label) {
    return Objects.requireNonNull(changes.get(clause.step(label).label()));
  }

  String parameters() {
    return parameters != null ? parameters : String.join(",", clause.parameters());
  }

  /** How many of a call's arguments are shown. */
  int arity() {
    return parameters != null ? parameters.split(",", -1).length : Integer.MAX_VALUE;
  }

  void read(String line) {
    String[] parts = line.split(" +", 3);
    if (parts.length < 2) {
      throw new IllegalArgumentException("Expected a step, and what becomes of it");
    }
    switch (parts[0]) {
      case "drop" -> {
        for (String label : line.substring("drop ".length()).split(",? +", -1)) {
          named(label).dropped = true;
        }
      }
      case "before" -> named(parts[1]).before.add(added(parts));
      case "under" -> named(parts[1]).under.add(added(parts));
      case "after" -> named(parts[1]).after.add(added(parts));
      case "split" -> named(parts[1]).work = added(parts);
      case "invert" -> named(parts[1]).inverted = true;
      case "takes" -> parameters = line.substring("takes ".length());
      case "otherwise" -> {
        String[] rest = line.substring("otherwise ".length()).strip().split(" +", 3);
        Change change = named(parts[1]);
        change.otherwise = added(rest);
        change.condition = rest[1];
        if (change.condition.indexOf('=') < 1) {
          throw new IllegalArgumentException("Expected a condition, such as result=true");
        }
      }
      default -> {
        if (!parts[1].equals("->")) {
          named(parts[0]).words = line.substring(parts[0].length()).strip();
        } else if (parts.length == 3) {
          relabel(parts[0].split("\\.\\.", 2), parts[2].split(" +", 2));
        } else {
          throw new IllegalArgumentException("Expected a label after the arrow");
        }
      }
    }
  }

  private void relabel(String[] range, String[] labelAndWords) {
    List<Change> all = new ArrayList<>(changes.values());
    int first = all.indexOf(named(range[0]));
    int last = all.indexOf(named(range[range.length - 1]));
    if (last < first) {
      throw new IllegalArgumentException("Step " + range[1] + " comes before step " + range[0]);
    }
    for (Change change : all.subList(first, last + 1)) {
      change.label = labelAndWords[0];
    }
    if (labelAndWords.length > 1) {
      all.get(first).words = labelAndWords[1];
    }
  }

  /** Gives every step its label, and writes them as {@link Clause#of} takes them. Call it once. */
  String declaration() {
    int left = changes.size();
    for (Change change : changes.values()) {
      change.last = --left == 0;
      number(change);
    }
    List<String> labels = new ArrayList<>(declared.keySet());
    if (labels.stream().allMatch(label -> StepLabels.path(label).length > 0)) {
      labels.sort(StepLabels::compare);
    }
    StringBuilder lines = new StringBuilder();
    for (String label : labels) {
      lines.append(label).append(' ').append(declared.get(label)).append('\n');
    }
    return lines.toString();
  }

  private void number(Change change) {
    String old = change.step.label();
    boolean numbered = StepLabels.path(old).length > 0;
    List<Added> before = joined(change.before, change.work);
    List<Added> after = joined(change.after, change.otherwise);
    String label = change.label;
    if (label == null) {
      label = numbered ? following(old) : old;
      label = label == null ? null : StepLabels.next(label, before.size());
    }
    if (label == null) {
      return;
    }
    if (!before.isEmpty()) {
      boolean firstBeneath = StepLabels.path(label).length > 1 && StepLabels.last(label) == 1;
      declare(
          before,
          firstBeneath
              ? StepLabels.next(StepLabels.parent(label), 1 - before.size())
              : StepLabels.next(label, -before.size()));
    }
    change.label = null;
    if (!change.dropped) {
      change.label = label;
      if (change.words != null || !declared.containsKey(label)) {
        declared.put(label, change.words != null ? change.words : change.step.words());
      }
      if (!change.under.isEmpty()) {
        declare(change.under, StepLabels.child(label, 1));
        positions.put(old, new Position(1, StepLabels.child(label, change.under.size() + 1)));
      }
    }
    String next = StepLabels.next(label, change.dropped ? 0 : 1);
    declare(after, next);
    if (numbered) {
      positions.put(
          StepLabels.parent(old),
          new Position(StepLabels.last(old) + 1, StepLabels.next(next, after.size())));
    }
  }

  /** The label that a step gets by following on from the others; null beneath a dropped step. */
  private @Nullable String following(String old) {
    String parent = StepLabels.parent(old);
    Position position = positions.get(parent);
    if (position != null) {
      return StepLabels.next(position.label, StepLabels.last(old) - position.count);
    }
    Change above = changes.get(parent);
    String start = above != null ? above.label : parent.isEmpty() ? "" : following(parent);
    return start == null ? null : StepLabels.child(start, StepLabels.last(old));
  }

  private void declare(List<Added> steps, String first) {
    for (int i = 0; i < steps.size(); i++) {
      Added step = steps.get(i);
      step.label = StepLabels.next(first, i);
      if (declared.put(step.label, step.words) != null) {
        throw new IllegalArgumentException(clause + " would have two steps " + step.label);
      }
    }
  }

  private Change named(String label) {
    Change change = changes.get(label);
    if (change == null) {
      throw new IllegalArgumentException(clause + " has no step " + label);
    }
    return change;
  }

  private static List<Added> joined(List<Added> steps, @Nullable Added last) {
    List<Added> all = new ArrayList<>(steps);
    if (last != null) {
      all.add(last);
    }
    return all;
  }

  private static Added added(String[] parts) {
    if (parts.length < 3) {
      throw new IllegalArgumentException("A step that is added needs words");
    }
    return new Added(parts[2]);
  }
}
