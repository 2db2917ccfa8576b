package dev.esops.compare;

import dev.esops.Edition;
import dev.esops.ErrorType;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.compare.Parting.Side;
import dev.esops.trace.Call;
import dev.esops.trace.Snapshot;
import dev.esops.trace.Span;
import dev.esops.trace.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The first point at which two traces of the same work part: an expression that ends differently,
 * or one whose parts are evaluated differently.
 */
final class Fork {
  private static final Pattern FUNCTION_NAME = Pattern.compile("\\[function [^\\]]*]");

  private static final Set<String> CALLS =
      Set.of("call", "EvaluateCall", "EvaluateDirectCall", "new", "EvaluateNew");

  /** A step of a call, and the step that made the call. */
  private record Path(Call call, Step step, @Nullable Path outer) {}

  /** The start or end of an expression; or outside a script, of an outermost call. */
  private static final class Event {
    final Call call;
    final @Nullable Path within;
    final boolean isEnd;

    /** The call that gave its value: itself, or for a reference, the GetValue that read it. */
    Call valueFrom;

    Event(Call call, @Nullable Path within, boolean isEnd) {
      this.call = call;
      this.within = within;
      this.isEnd = isEnd;
      this.valueFrom = call;
    }

    boolean isAt(Event other) {
      return isEnd == other.isEnd && call.span().equals(other.call.span());
    }
  }

  /** What one trace did at the fork, in words and as a step of a call within an expression. */
  private record Branch(String did, Call expression, Call call, @Nullable Step step) {}

  private enum Kind {
    /** The same operation on the same arguments gave different results. */
    RESULT,
    /** The same expression gave different results, by different operations. */
    VALUE,
    ORDER
  }

  private final Kind kind;
  private final Branch one;
  private final Branch other;

  private Fork(Kind kind, Branch one, Branch other) {
    this.kind = kind;
    this.one = one;
    this.other = other;
  }

  /** The fork; null if the traces agree as far as both go. */
  static @Nullable Fork of(Explanation<?> one, Explanation<?> other) {
    List<Event> left = events(one);
    List<Event> right = events(other);
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      Event a = left.get(i);
      Event b = right.get(i);
      if (!a.isAt(b)) {
        return new Fork(Kind.ORDER, onTheWayTo(one, a), onTheWayTo(other, b));
      }
      if (a.isEnd && !endAlike(a.valueFrom, b.valueFrom)) {
        return inResult(one, a, other, b);
      }
    }
    return null;
  }

  @Nullable Span place() {
    return one.expression.span().orElse(null);
  }

  /** Whether one operation, with steps of its own, answered the same question differently. */
  boolean isInOperation() {
    return kind == Kind.RESULT && !isInBuiltIn();
  }

  /** A script's own function would have shown the difference in one of its expressions. */
  boolean isInBuiltIn() {
    return kind != Kind.ORDER && CALLS.contains(one.call.clause().operation());
  }

  List<Side> sides(Edition first, Edition second) {
    return one.step == null || other.step == null
        ? List.of()
        : List.of(
            new Side(first, one.expression, one.call, one.step),
            new Side(second, other.expression, other.call, other.step));
  }

  String sentence() {
    String subject = "The expression";
    if (isInBuiltIn()) {
      subject = "The built-in that it calls";
    } else if (kind == Kind.RESULT && one.call.span().isEmpty()) {
      subject = one.call.toString();
    }
    return subject + " " + one.did + ", but " + other.did + ".";
  }

  /** Prefers the innermost operation that both called alike and that answered differently. */
  private static Fork inResult(Explanation<?> one, Event a, Explanation<?> other, Event b) {
    Map<String, Deque<Call>> counterparts = new HashMap<>();
    for (Call call : operations(b.valueFrom, new ArrayList<>())) {
      counterparts.computeIfAbsent(signature(call), unused -> new ArrayDeque<>()).add(call);
    }
    for (Call left : operations(a.valueFrom, new ArrayList<>())) {
      Call right = counterparts.getOrDefault(signature(left), new ArrayDeque<>()).poll();
      if (right != null && !endAlike(left, right)) {
        return new Fork(Kind.RESULT, ending(one, a.call, left), ending(other, b.call, right));
      }
    }
    return new Fork(
        Kind.VALUE, ending(one, a.call, a.valueFrom), ending(other, b.call, b.valueFrom));
  }

  private static Branch ending(Explanation<?> run, Call expression, Call call) {
    List<Step> steps = call.steps();
    String did =
        call.failure()
            .map(failure -> "throws " + failure.replaceFirst("^Thrown: |: .*", ""))
            .orElse(
                call.result()
                    .flatMap(Snapshot::value)
                    .map(unused -> "gives " + call.outcomeText())
                    .orElse("finishes"));
    Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    return new Branch(did + " in " + run.edition(), expression, call, last);
  }

  /** The step of the enclosing expression, or of its own algorithm, that led to the event. */
  private static Branch onTheWayTo(Explanation<?> run, Event event) {
    if (event.isEnd) {
      return ending(run, event.call, event.call);
    }
    String next = event.call.span().map(Parting::excerpt).orElseGet(event.call::toString);
    String did = "goes on to evaluate " + next + " in " + run.edition();
    if (event.within == null) {
      return new Branch(did, event.call, event.call, null);
    }
    Path path = event.within;
    Path algorithm = null;
    while (path.call.span().isEmpty() && path.outer != null) {
      algorithm = path;
      path = path.outer;
    }
    Path shown =
        algorithm != null && Algorithms.isHelper(algorithm.call.clause()) ? algorithm : path;
    return new Branch(did, path.call, shown.call, shown.step);
  }

  /** The calls that an expression makes but for its operands, each after those inside it. */
  private static List<Call> operations(Call call, List<Call> found) {
    for (Step step : call.steps()) {
      for (Call inner : step.calls()) {
        if (inner.span().isEmpty()) {
          operations(inner, found);
        }
      }
    }
    found.add(call);
    return found;
  }

  /** Later editions add arguments, so only two count. */
  private static String signature(Call call) {
    return Algorithms.family(call.clause())
        + call.arguments().stream().limit(2).map(Snapshot::text).toList();
  }

  /** Editions word errors, name functions and print references each in their own way. */
  private static boolean endAlike(Call one, Call other) {
    if (one.failure().isPresent() || other.failure().isPresent()) {
      String a = one.failure().orElse("").split(":", 2)[0];
      String b = other.failure().orElse("").split(":", 2)[0];
      boolean untyped = List.of(a, b).contains(ErrorType.RUNTIME.errorName());
      return a.equals(b) || (untyped && !a.isEmpty() && !b.isEmpty());
    }
    JsValue a = one.result().flatMap(Snapshot::value).orElse(null);
    JsValue b = other.result().flatMap(Snapshot::value).orElse(null);
    if (a == null || b == null) {
      return true;
    }
    return FUNCTION_NAME
        .matcher(one.outcomeText())
        .replaceAll("[function]")
        .equals(FUNCTION_NAME.matcher(other.outcomeText()).replaceAll("[function]"));
  }

  private static List<Event> events(Explanation<?> run) {
    List<Event> events = new ArrayList<>();
    boolean script = run.trace().calls().stream().anyMatch(call -> call.span().isPresent());
    Map<String, Event> unread = new HashMap<>();
    for (Call call : run.trace().calls()) {
      collect(call, null, !script, events, unread);
    }
    // The ends after the last start are those of the calls that the cut left open.
    while (run.trace().isCut() && !events.isEmpty() && events.get(events.size() - 1).isEnd) {
      events.remove(events.size() - 1);
    }
    return events;
  }

  private static void collect(
      Call call,
      @Nullable Path within,
      boolean always,
      List<Event> events,
      Map<String, Event> unread) {
    String operation = call.clause().operation();
    if (operation.equals("GetValue") && !call.arguments().isEmpty()) {
      Event reference = unread.remove(call.arguments().get(0).text());
      if (reference != null) {
        reference.valueFrom = call;
      }
    }
    // The first edition has no clause for parentheses.
    boolean counts = always || (call.span().isPresent() && !operation.equals("parentheses"));
    if (counts) {
      events.add(new Event(call, within, /* isEnd= */ false));
    }
    for (Step step : call.steps()) {
      for (Call inner : step.calls()) {
        collect(inner, new Path(call, step, within), false, events, unread);
      }
    }
    if (counts) {
      Event end = new Event(call, within, /* isEnd= */ true);
      events.add(end);
      call.result()
          .filter(result -> result.value().isEmpty())
          .ifPresent(reference -> unread.put(reference.text(), end));
    }
  }
}
