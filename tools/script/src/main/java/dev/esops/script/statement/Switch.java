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
import dev.esops.script.expression.PrimitiveLiteral;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * {@code switch}, whose cases share one scope.
 *
 * @param literals where each value leads, if the selectors are many and all literals
 */
public record Switch(
    Node subject,
    List<Case> cases,
    Layout layout,
    Jump exit,
    @Nullable Map<JsValue, Integer> literals)
    implements Statement {
  private static final int FEW_CASES = 8;

  /** One {@code case}, or without a selector the {@code default}. */
  public record Case(@Nullable Node selector, Statement body) {}

  public Switch(Node subject, List<Case> cases, Layout layout, Jump exit) {
    this(subject, cases, layout, exit, null);
  }

  @Override
  public @Nullable Object execute(Operations ops, Scope outer, Completion completion) {
    JsValue input = subject.value(ops, outer);
    Scope scope = layout.enter(ops, outer);
    completion.open();
    for (int i = firstToRun(ops, scope, input); i < cases.size(); i++) {
      Object jump = cases.get(i).body.execute(ops, scope, completion);
      if (jump != null) {
        return jump == exit ? null : jump;
      }
    }
    return null;
  }

  @Override
  public Statement fast(Lowering lowering) {
    List<Case> fast = new ArrayList<>();
    Map<JsValue, Integer> table = cases.size() > FEW_CASES ? new HashMap<>() : null;
    for (Case each : cases) {
      JsValue literal =
          each.selector instanceof PrimitiveLiteral written ? written.written() : null;
      table = (each.selector == null || isHashed(literal)) ? table : null;
      if (table != null) {
        table.putIfAbsent(literal != null ? literal : JsValue.UNDEFINED, fast.size());
      }
      Node selector =
          each.selector == null ? null : lowering.alternative(fast.size(), each.selector);
      fast.add(new Case(selector, lowering.alternative(fast.size(), each.body)));
    }
    return new Switch(lowering.value(subject), fast, layout, exit, table);
  }

  /** The position of the case to start at, or else the number of cases. */
  public int firstToRun(Operations ops, Scope scope, JsValue input) {
    if (literals != null && isHashed(input)) {
      ops.budget().spendOnReading(input);
      // Adding zero makes -0 the 0 that a literal would be. The default is filed under undefined.
      Integer found =
          literals.get(input instanceof JsNumber number ? JsValue.of(number.value() + 0.0) : input);
      return found != null ? found : literals.getOrDefault(JsValue.UNDEFINED, cases.size());
    }
    int fallback = cases.size();
    for (int i = 0; i < cases.size(); i++) {
      Node selector = cases.get(i).selector;
      if (selector == null) {
        fallback = i;
      } else if (ops.strictlyEqual(input, selector.value(ops, scope))) {
        return i;
      }
    }
    return fallback;
  }

  private static boolean isHashed(@Nullable JsValue value) {
    return value instanceof JsString || value instanceof JsNumber;
  }
}
