package dev.esops.trace;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.spi.Form;
import dev.esops.spi.UpdateOp;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The statements that led to one expression: a dynamic slice, found by walking back from it. A
 * trace has no variables, so a read is matched to a write by name and value, and an object by
 * identity.
 */
final class Slice {
  /** Whoever reads this property is affected by a write to any element. */
  private static final String LENGTH = "length";

  /** A change to an object, made through another name than the one that it was read by. */
  record Alias(Term change, Term changedAs, Term readAs) {}

  /** What was read of an object, and how it looked when it was next seen. */
  private static final class Use {
    final Term read;
    final Set<String> keys = new HashSet<>();
    boolean whole;
    String text;

    Use(Term read, String text) {
      this.read = read;
      this.text = text;
    }
  }

  /** In the order of evaluation, without the expression itself. */
  final Deque<Term> causes = new ArrayDeque<>();

  /** Those of the causes whose value went into a variable that was read. */
  final List<Term> definitions = new ArrayList<>();

  final List<Alias> aliases = new ArrayList<>();

  /** Calls such as {@code s.trim()} on a string that was read, whose result nothing took. */
  final List<Term> discarded = new ArrayList<>();

  private final Flow flow;
  private final List<Term> path;

  /** The variables whose values are not yet accounted for. */
  private final Map<String, Snapshot> wanted = new HashMap<>();

  private final Map<JsObject, Use> objects = new HashMap<>();
  private final Set<String> propertyValues = new HashSet<>();
  private final Set<Term> callers = new HashSet<>();
  private final Set<Span> testsSeen = new HashSet<>();

  Slice(Flow flow, Term target) {
    this.flow = flow;
    this.path = new ArrayList<>(flow.around(target));
    callers.addAll(path);
    path.add(target);
    noteReads(target, true);
    for (int i = flow.startOf(target) - 1; i >= 0; i--) {
      consider(flow.steps.get(i));
    }
  }

  private void consider(Term step) {
    if (flow.isArgument(step)) {
      if (callers.contains(flow.around(step).get(0)) && passesWanted(step)) {
        keep(step);
      }
    } else if (defines(step)) {
      definitions.add(step);
      keepWantedPart(step);
    } else if (step.parts().anyMatch(this::changes) || decides(step)) {
      keep(step);
    } else if (isDiscarded(step)) {
      discarded.add(step);
    }
    step.parts().forEach(this::see);
  }

  private boolean passesWanted(Term argument) {
    Snapshot value = argument.value;
    return value != null
        && !(value.get() instanceof JsFunction)
        && wanted.values().stream().anyMatch(value::isSame);
  }

  private boolean defines(Term step) {
    String declared = step.declared;
    boolean defines =
        (declared.startsWith("{") || declared.startsWith("["))
            ? wanted.keySet().removeAll(Spans.namesIn(declared))
            : takes(declared, step.value);
    for (Term part : step.parts().toList()) {
      Term target = part.target();
      if (target != null && target.is(Form.IDENTIFIER)) {
        // What x++ gives is not what it stores.
        defines |=
            part.kind() instanceof UpdateOp
                ? wanted.remove(target.written().text()) != null
                : takes(target.written().text(), part.value);
      }
    }
    return defines;
  }

  private boolean takes(String name, @Nullable Snapshot stored) {
    Snapshot read = wanted.get(name);
    return read != null && stored != null && read.isSame(stored) && wanted.remove(name) != null;
  }

  /**
   * Whether it assigns a property that was read, or is a method call after which its object
   * differed.
   */
  private boolean changes(Term part) {
    Term target = part.target();
    Term owner =
        target != null ? target.owner() : part.is(ExpressionKind.CALL) ? part.owner() : null;
    if (owner == null || owner.value == null) {
      return false;
    }
    Use use = objects.get(owner.object());
    if (use == null) {
      return target != null && wanted.containsKey(owner.written().text());
    }
    boolean changes =
        target != null
            ? use.whole || use.keys.contains(target.key()) || use.keys.contains(LENGTH)
            : !use.text.equals(owner.value.text());
    if (changes
        && isNamed(owner)
        && isNamed(use.read)
        && !owner.written().equals(use.read.written())) {
      aliases.add(new Alias(part, owner, use.read));
    }
    return changes;
  }

  private static boolean isNamed(Term term) {
    Term owner = term.owner();
    return term.is(Form.IDENTIFIER)
        || (term.is(ExpressionKind.PROPERTY_ACCESS) && owner != null && isNamed(owner));
  }

  /**
   * Whether it is the latest test of a statement that the target is in, or that could have set what
   * was read.
   */
  private boolean decides(Term step) {
    Span statement = step.call.decides;
    Span test = step.span;
    if (statement == null || (test != null && !testsSeen.add(test))) {
      return false;
    }
    if (path.stream().anyMatch(term -> term.span != null && Spans.contains(statement, term.span))) {
      return true;
    }
    if (test == null || flow.runsOf(test) > 1) {
      return false;
    }
    return causes.stream()
            .anyMatch(term -> term.span != null && Spans.contains(statement, term.span))
        || !Collections.disjoint(
            wanted.keySet(),
            Spans.assignedIn(new Span(test.source(), test.end(), statement.end())));
  }

  private boolean isDiscarded(Term step) {
    Term owner = step.is(ExpressionKind.CALL) ? step.owner() : null;
    return owner != null
        && owner.value != null
        && step.value != null
        && owner.value.get().isString()
        && step.value.get().isString()
        && !step.value.isSame(owner.value)
        && wanted.containsKey(owner.written().text())
        && step.span != null
        && Spans.startsStatement(step.span);
  }

  /** Of an object that was read only by its properties, the others played no part. */
  private void keepWantedPart(Term step) {
    Use use = objects.get(step.object());
    Term last = step.body.isEmpty() ? null : step.body.get(step.body.size() - 1).unwrapped();
    if (use == null || use.whole) {
      keep(step);
    } else if (step.is(Form.OBJECT, Form.ARRAY)) {
      keepWantedMembers(step);
    } else if (last != null && last.is(Form.OBJECT, Form.ARRAY) && step.object() == last.object()) {
      keepWantedMembers(last);
    } else if (!step.isPromise()) {
      keep(step);
    }
  }

  private void keepWantedMembers(Term literal) {
    for (Term member : literal.operands) {
      if (member.value != null
          && (propertyValues.contains(member.value.text())
              || objects.containsKey(member.object()))) {
        keepWantedPart(member);
      }
    }
  }

  private void keep(Term step) {
    causes.addFirst(step);
    callers.addAll(flow.around(step));
    noteReads(step, true);
  }

  /** {@code whole} is false for an object of which the term around this one reads one property. */
  private void noteReads(Term term, boolean whole) {
    if (term.value != null && term.is(Form.IDENTIFIER)) {
      wanted.putIfAbsent(term.written().text(), term.value);
    }
    JsObject object = term.object();
    if (object != null && term.value != null) {
      objects.putIfAbsent(object, new Use(term, term.value.text()));
      Objects.requireNonNull(objects.get(object)).whole |=
          whole && term.readsData() && !term.is(Form.OBJECT, Form.ARRAY);
    }
    boolean byKey = term.is(ExpressionKind.PROPERTY_ACCESS) && !(object instanceof JsFunction);
    Term walked = walkedArray(term);
    for (Term operand : term.operands) {
      boolean isFirst = operand.equals(term.operands.get(0));
      noteReads(
          isFirst && walked != null ? walked : operand, !isFirst || !(byKey || walked != null));
    }
    if (walked != null) {
      Objects.requireNonNull(objects.get(walked.object())).keys.add(LENGTH);
      term.body.stream()
          .flatMap(Term::parts)
          .map(part -> part.value)
          .filter(Objects::nonNull)
          .forEach(seen -> propertyValues.add(seen.text()));
    }
    Term owner = byKey ? term.owner() : null;
    Use use = owner == null ? null : objects.get(owner.object());
    if (use != null && term.value != null) {
      use.keys.add(term.key());
      propertyValues.add(term.value.text());
    }
    term.body.forEach(inner -> noteReads(inner, true));
  }

  /**
   * For a call such as {@code a.find(f)}, which sees only what {@code f} reads of it: {@code a}.
   */
  private static @Nullable Term walkedArray(Term call) {
    Term owner = call.is(ExpressionKind.CALL) && !call.body.isEmpty() ? call.owner() : null;
    return owner != null && owner.value != null && ValueReasons.isArray(owner.value) ? owner : null;
  }

  private void see(Term part) {
    Use use = objects.get(part.object());
    if (use != null && part.value != null && !part.is(ExpressionKind.CALL)) {
      use.text = part.value.text();
    }
  }
}
