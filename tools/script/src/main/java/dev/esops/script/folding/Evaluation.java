package dev.esops.script.folding;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.Settings;
import dev.esops.syntax.tree.ConditionalExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.LogicalExpression;
import dev.esops.syntax.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates nodes under one edition, each at most once. No step changes an object, so an outcome
 * can be kept. The stack is its own, since a chain of operators nests without limit.
 */
public final class Evaluation {
  private record Frame(Expression node, List<Expression> operands, List<JsValue> values) {}

  private final Forms forms;
  private final Supplier<Operations> afterLimit;
  private final IdentityHashMap<Expression, Outcome<JsValue>> outcomes = new IdentityHashMap<>(4);
  private Steps steps;

  private Evaluation(Forms forms, Operations ops, Supplier<Operations> afterLimit) {
    this.forms = forms;
    this.steps = new Steps(forms, ops);
    this.afterLimit = afterLimit;
  }

  /** Under the budget of an evaluation that is under way. */
  public static Evaluation within(Operations ops, Forms forms) {
    return new Evaluation(forms, ops, () -> ops);
  }

  /**
   * For a part and all inside it, with a budget in proportion to its length: under the whole limits
   * a short program could have a thousand parts that each take a second.
   */
  public static Evaluation of(Edition edition, Forms forms, Node part) {
    return new Evaluation(
        forms, begin(edition, part.end() - part.start()), () -> begin(edition, 0));
  }

  private static Operations begin(Edition edition, int length) {
    long size = 1024L + length;
    Settings settings = edition.settings();
    settings = atMost(settings, Limit.WORK, 32 * size);
    settings = atMost(settings, Limit.STRING_LENGTH, 8 * size);
    settings = atMost(settings, Limit.BIGINT_BITS, 8 * size);
    settings = atMost(settings, Limit.ALLOCATION, 256 * size);
    return edition.with(settings).begin();
  }

  private static Settings atMost(Settings settings, Limit limit, long maximum) {
    return settings.withLimit(limit, Math.min(maximum, settings.maximum(limit)));
  }

  /** It is {@code Unsupported} if the node is not constant under the edition. */
  public Outcome<JsValue> outcomeOf(Expression root) {
    Deque<Frame> frames = new ArrayDeque<>();
    Outcome<JsValue> last = enter(root, frames);
    while (!frames.isEmpty()) {
      Frame frame = frames.getFirst();
      if (last == null || last.failure().isEmpty()) {
        if (last != null) {
          frame.values.add(last.get());
        }
        Outcome<@Nullable Expression> next = Outcome.<@Nullable Expression>of(() -> next(frame));
        Expression operand = next.failure().isEmpty() ? next.get() : null;
        if (operand != null) {
          last = enter(operand, frames);
          continue;
        }
        last = next.failure().map(Evaluation::failed).orElseGet(() -> finish(frame));
        if (last.failure().orElse(null) instanceof LimitException) {
          // The operands beside this one may yet be folded by themselves.
          steps = new Steps(forms, afterLimit.get());
        }
      }
      outcomes.put(frames.pop().node, last);
    }
    return Objects.requireNonNull(last);
  }

  /** The outcome if it is known, or else null, with a new frame. */
  private @Nullable Outcome<JsValue> enter(Expression node, Deque<Frame> frames) {
    Outcome<JsValue> known = outcomes.get(node);
    if (known != null) {
      return known;
    }
    if (!forms.isCandidate(node)) {
      return failed(Steps.notConstant());
    }
    frames.push(new Frame(node, Objects.requireNonNull(forms.operandsOf(node)), new ArrayList<>()));
    return null;
  }

  private @Nullable Expression next(Frame frame) {
    int done = frame.values.size();
    if (frame.node instanceof LogicalExpression logical && done == 1) {
      return steps.needsRight(logical.operator(), frame.values.get(0)) ? logical.right() : null;
    }
    if (frame.node instanceof ConditionalExpression && done > 0) {
      return done == 1 ? frame.operands.get(steps.isTruthy(frame.values.get(0)) ? 1 : 2) : null;
    }
    return done < frame.operands.size() ? frame.operands.get(done) : null;
  }

  private Outcome<JsValue> finish(Frame frame) {
    return Outcome.of(() -> steps.valueOf(frame.node, frame.values));
  }

  private static Outcome<JsValue> failed(EsopsException failure) {
    return Outcome.of(
        () -> {
          throw failure;
        });
  }
}
