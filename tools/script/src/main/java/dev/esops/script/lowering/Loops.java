package dev.esops.script.lowering;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.library.generator.OpenIterator;
import dev.esops.common.realm.Enumeration;
import dev.esops.common.realm.Iteration;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Statement;
import dev.esops.script.ir.Builder;
import dev.esops.script.ir.Label;
import dev.esops.script.runtime.Absent;
import dev.esops.script.runtime.Effect;
import dev.esops.script.statement.ForIn;
import dev.esops.script.statement.ForOf;
import dev.esops.script.statement.Loop;
import dev.esops.script.statement.LoopBody;
import dev.esops.script.statement.LoopTarget;
import dev.esops.script.statement.Simple;

/** Lowers one loop. */
final class Loops {
  private final Lowering to;
  private final Builder code;

  /** The completion value from before the loop. */
  private final int before;

  Loops(Lowering to) {
    this.to = to;
    this.code = to.code;
    this.before = to.completion.saveIfNeeded();
  }

  void of(Statement node) {
    if (node instanceof Loop loop) {
      counted(loop);
    } else if (node instanceof ForIn loop) {
      overKeys(loop);
    } else if (((ForOf) node).awaits()) {
      overAwaited((ForOf) node);
    } else {
      overValues((ForOf) node);
    }
  }

  private void counted(Loop node) {
    to.variables.enter(node.layout());
    // Only an expression could leave a value, which the start of a loop does not keep.
    if (node.start() instanceof Simple.Evaluate start) {
      effect(start.expression());
    } else {
      to.statements.of(node.start());
    }
    to.completion.open();
    to.variables.nextTurn(node.layout());
    Label end = to.jumps.expect(node.body().exit());
    Label head = code.loop(end);
    int testNodes = node.testsFirst() ? test(node, end) : 0;
    Meter.Account turn = to.meter.open();
    to.meter.count(testNodes);
    body(node.body());
    to.variables.nextTurn(node.layout());
    if (node.update() != null) {
      effect(node.update());
    }
    to.meter.count(node.testsFirst() ? 0 : test(node, end));
    to.meter.close(turn, -1);
    code.jump(head);
    code.bind(end);
    to.variables.leave(node.layout());
  }

  /** Gives the nodes that each turn must pay for. A large test pays for itself. */
  private int test(Loop node, Label end) {
    if (node.test() == null) {
      return 0;
    }
    Meter.Account account = to.meter.open();
    to.expressions.jumpIf(node.test(), false, end);
    to.meter.close(account, Meter.FREE_NODES);
    return to.meter.withdraw(account);
  }

  private void overKeys(ForIn node) {
    to.statements.of(node.start());
    int keys =
        code.apply(
            (Operations ops, JsValue value) -> Absent.ifNull(Enumeration.of(ops, value)),
            subject(node.target(), node.subject()));
    to.completion.open();
    Label end = to.jumps.expect(node.body().exit());
    code.jumpIf(code.test(Absent::is, keys), true, end);
    Label head = code.loop(end);
    int key = code.apply((Operations ops, Enumeration all) -> Absent.ifNull(all.next()), keys);
    code.jumpIf(code.test(Absent::is, key), true, end);
    turn(node.target(), key, node.body());
    code.jump(head);
    code.bind(end);
  }

  private void overValues(ForOf node) {
    int iteration =
        code.apply(
            (Operations ops, JsValue value) -> Iteration.open(ops, value),
            subject(node.target(), node.subject()));
    to.completion.open();
    Label end = to.jumps.expect(node.body().exit());
    Label outer = code.handler;
    Label failed = new Label(code.register());
    Label head = code.loop(end);
    int value = code.apply((Operations ops, Iteration all) -> Absent.ifNull(all.next()), iteration);
    code.jumpIf(code.test(Absent::is, value), true, end);
    code.handler = failed;
    to.jumps.openCleanup();
    turn(node.target(), value, node.body());
    code.handler = outer;
    code.jump(head);
    to.jumps.leaveCleanup(() -> code.apply(new Effect<>(Iteration::close), iteration));
    code.bind(failed);
    code.apply(new Effect<>(Iteration::closeQuietly), iteration);
    code.raise(failed.caught);
    code.bind(end);
  }

  private void overAwaited(ForOf node) {
    Suspensions waits = to.suspensions;
    int iterator = code.apply(OpenIterator::async, subject(node.target(), node.subject()));
    to.completion.open();
    Label end = to.jumps.expect(node.body().exit());
    Label outer = code.handler;
    Label failed = new Label(code.register());
    Label head = code.loop(end);
    int result = waits.next(iterator);
    code.jumpIf(code.test(PerformIteration::iteratorComplete, result), true, end);
    int value = code.apply(PerformIteration::iteratorValue, result);
    code.handler = failed;
    to.jumps.openCleanup();
    turn(node.target(), value, node.body());
    code.handler = outer;
    code.jump(head);
    to.jumps.leaveCleanup(() -> waits.close(iterator));
    code.bind(failed);
    waits.closeQuietly(iterator);
    code.raise(failed.caught);
    code.bind(end);
  }

  /** A name that the loop declares is there, but unusable, in its subject. */
  private int subject(LoopTarget target, Node subject) {
    Layout layout =
        target instanceof LoopTarget.Declared declared ? declared.layout() : Layout.EMPTY;
    int result = code.register();
    to.variables.enter(layout);
    to.expressions.into(result, subject, Integer.MAX_VALUE);
    to.variables.leave(layout);
    return result;
  }

  private void turn(LoopTarget target, int value, LoopBody body) {
    Meter.Account turn = to.meter.open();
    if (target instanceof LoopTarget.Declared declared) {
      to.variables.enter(declared.layout());
      to.variables.initialize(declared.layout().size() - 1, value, Integer.MAX_VALUE);
      body(body);
      to.variables.leave(declared.layout());
    } else {
      to.targets
          .of(((LoopTarget.Assigned) target).target(), Targets.Between.NOTHING)
          .write(value, Integer.MAX_VALUE);
      body(body);
    }
    to.meter.close(turn, -1);
  }

  /** Lowers the body, and goes on after it or after a {@code continue}. */
  private void body(LoopBody body) {
    to.meter.count(1);
    Completions completion = to.completion;
    if (!completion.mayBeEmpty()) {
      Label next = to.jumps.expect(body.next());
      to.statements.of(body.statement());
      code.bind(next);
      return;
    }
    int earlierTurns = completion.save();
    Label end = new Label();
    completion.empty();
    to.jumps.openCleanup();
    Label next = to.jumps.expect(body.next());
    to.statements.of(body.statement());
    code.bind(next);
    completion.fill(earlierTurns);
    code.jump(end);
    to.jumps
        .closeCleanup()
        .forEach(
            (jump, label) -> {
              code.bind(label);
              // In the older editions, a jump to an outer statement forgets earlier turns' values.
              completion.fill(
                  jump == body.exit() || completion.defaultsToUndefined() ? earlierTurns : before);
              to.jumps.go(jump);
            });
    code.bind(end);
  }

  private void effect(Node expression) {
    int mark = code.mark();
    to.expressions.value(expression);
    code.release(mark);
  }
}
