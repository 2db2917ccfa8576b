package dev.esops.script.lowering;

import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.realm.Attempt;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.ObjectScope;
import dev.esops.script.eval.Statement;
import dev.esops.script.ir.Builder;
import dev.esops.script.ir.Label;
import dev.esops.script.ir.Routine;
import dev.esops.script.statement.Try;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Lowers one {@code try}. Its finalizer is there once, and a register says how to go on from it.
 */
final class Tries {
  private static final int ENDED = 0;
  private static final int THREW = 1;

  private final Lowering to;
  private final Builder code;

  /** The completion value from before the statement. */
  private final int before;

  Tries(Lowering to) {
    this.to = to;
    this.code = to.code;
    this.before = to.completion.saveIfNeeded();
  }

  void of(Try node) {
    Statement finalizer = node.finalizer();
    if (finalizer == null) {
      catching(node);
      return;
    }
    Label outer = code.handler;
    Label failed = new Label(code.register());
    int reason = code.register();
    code.handler = failed;
    to.jumps.openCleanup();
    catching(node);
    code.handler = outer;
    Map<Jump, Label> jumps = to.jumps.closeCleanup();

    Label start = new Label();
    List<Label> onward = new ArrayList<>();
    goTo(start, reason, onward);
    code.bind(failed);
    code.setWork(code.charge(), Attempt.WORK_OF_CATCHING);
    goTo(start, reason, onward);
    for (Label leaving : jumps.values()) {
      code.bind(leaving);
      goTo(start, reason, onward);
    }

    code.bind(start);
    run(finalizer, jumps.containsKey(Jumps.RETURN));
    code.select((ops, value) -> (int) ((JsNumber) value).value(), reason, onward);
    code.bind(onward.get(THREW));
    code.raise(failed.caught);
    int next = THREW + 1;
    for (Jump jump : jumps.keySet()) {
      code.bind(onward.get(next++));
      to.jumps.go(jump);
    }
    code.bind(onward.get(ENDED));
  }

  /** Goes to the finalizer, for a reason that is the position of one more label to go on at. */
  private void goTo(Label start, int reason, List<Label> onward) {
    code.move(reason, code.constant(JsValue.of(onward.size())));
    code.jump(start);
    onward.add(new Label());
  }

  /** A finalizer that ends normally leaves neither a value nor a {@code return} of its own. */
  private void run(Statement finalizer, boolean mayBeReturning) {
    int value = to.completion.save();
    int result = mayBeReturning ? code.copy(to.jumps.result()) : to.jumps.result();
    to.completion.restart(before);
    to.statements.of(finalizer);
    to.completion.set(value);
    code.assign(to.jumps.result(), result, Integer.MAX_VALUE);
  }

  private void catching(Try node) {
    Try.Catch handler = node.handler();
    to.completion.restart(before);
    if (handler == null) {
      to.statements.of(node.body());
      return;
    }
    Label outer = code.handler;
    Label failed = new Label(code.register());
    Label end = new Label();
    code.handler = failed;
    to.statements.of(node.body());
    code.handler = outer;
    code.jump(end);
    code.bind(failed);
    code.setWork(code.charge(), Attempt.WORK_OF_CATCHING);
    JsString name = handler.name();
    if (name != null) {
      enter(
          handler.layout(),
          name,
          code.apply(node.rethrows()::caught, Routine.CONTEXT, failed.caught));
    }
    to.completion.restart(before);
    to.statements.branch(handler.body(), Meter.FREE_NODES);
    if (name != null) {
      to.variables.leave();
    }
    code.bind(end);
  }

  /** With an empty layout, the scope of a {@code catch} is an object. */
  private void enter(Layout layout, JsString name, int value) {
    if (layout.isEmpty()) {
      to.variables.enterObject(
          code.apply(ObjectScope::ofCatch, to.variables.scope(), code.constant(name), value));
    } else {
      to.variables.enter(layout);
      to.variables.initialize(0, value, Integer.MAX_VALUE);
    }
  }
}
