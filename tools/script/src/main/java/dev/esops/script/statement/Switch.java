package dev.esops.script.statement;

import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Literal;
import dev.esops.script.fast.Constant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * {@code switch}, whose cases share one scope.
 *
 * @param selectors null for the {@code default}
 * @param literals where each value leads, if the selectors are many and all literals
 */
public record Switch(
    Node subject,
    @Nullable Node[] selectors,
    Statement[] bodies,
    Layout layout,
    Jump exit,
    @Nullable Map<JsValue, Integer> literals)
    implements Statement {
  private static final int FEW_CASES = 4;

  /** One {@code case}, or without a selector the {@code default}. */
  public record Case(@Nullable Node selector, List<Statement> statements) {}

  public static Statement of(Node subject, List<Case> cases, Layout layout, Jump exit) {
    @Nullable Node[] selectors = new Node[cases.size()];
    Statement[] bodies = new Statement[cases.size()];
    for (int i = 0; i < cases.size(); i++) {
      selectors[i] = cases.get(i).selector;
      bodies[i] = new Block(cases.get(i).statements, Layout.EMPTY);
    }
    return new Switch(subject, selectors, bodies, layout, exit, null);
  }

  @Override
  public @Nullable Object execute(Operations ops, Scope outer, Completion completion) {
    JsValue input = subject.value(ops, outer);
    Scope scope = layout.enter(ops, outer);
    completion.open();
    for (int i = firstToRun(ops, scope, input); i < bodies.length; i++) {
      ops.budget().spend(1);
      Object jump = bodies[i].execute(ops, scope, completion);
      if (jump != null) {
        return jump == exit ? null : jump;
      }
    }
    return null;
  }

  @Override
  public Statement fast(Lowering lowering) {
    @Nullable Node[] fastSelectors = new Node[bodies.length];
    Statement[] fastBodies = new Statement[bodies.length];
    Map<JsValue, Integer> table = bodies.length > FEW_CASES ? new HashMap<>() : null;
    for (int i = 0; i < bodies.length; i++) {
      Node selector = selectors[i];
      JsValue literal = selector instanceof Literal written ? written.written() : null;
      if (selector != null) {
        fastSelectors[i] = literal != null ? new Constant(literal) : lowering.alternative(selector);
        table = isHashed(literal) ? table : null;
      }
      if (table != null) {
        table.putIfAbsent(literal != null ? literal : JsValue.UNDEFINED, i);
      }
      fastBodies[i] = lowering.alternative(bodies[i]);
    }
    return new Switch(lowering.value(subject), fastSelectors, fastBodies, layout, exit, table);
  }

  private static boolean isHashed(@Nullable JsValue value) {
    return value instanceof JsString || value instanceof JsNumber;
  }

  private int firstToRun(Operations ops, Scope scope, JsValue input) {
    if (literals != null && isHashed(input)) {
      ops.budget().spendOnReading(input);
      // Adding zero makes -0 the 0 that a literal would be. The default is filed under undefined.
      Integer found =
          literals.get(input instanceof JsNumber number ? JsValue.of(number.value() + 0.0) : input);
      return found != null ? found : literals.getOrDefault(JsValue.UNDEFINED, bodies.length);
    }
    int fallback = bodies.length;
    for (int i = 0; i < selectors.length; i++) {
      Node selector = selectors[i];
      ops.budget().spend(i & 1);
      if (selector == null) {
        fallback = i;
      } else if (ops.strictlyEqual(input, selector.value(ops, scope))) {
        return i;
      }
    }
    return fallback;
  }
}
