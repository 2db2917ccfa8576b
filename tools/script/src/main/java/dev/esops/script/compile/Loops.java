package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.ATHROW;

import dev.esops.JsException;
import dev.esops.common.realm.Enumeration;
import dev.esops.common.realm.Iteration;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Statement;
import dev.esops.script.fast.Variable;
import dev.esops.script.statement.ForIn;
import dev.esops.script.statement.ForOf;
import dev.esops.script.statement.Loop;
import dev.esops.script.statement.LoopBody;
import dev.esops.script.statement.LoopTarget;
import dev.esops.spi.Feature;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/** Generates loops. */
final class Loops {
  private final Unit unit;

  Loops(Unit unit) {
    this.unit = unit;
  }

  /** False if the statement is no loop, or one that must be run as a node. */
  boolean emit(Statement statement) {
    if (forgetsValues()) {
      return false;
    }
    if (statement instanceof Loop loop) {
      unit.variables.enter(loop.layout());
      unit.statements.emitIgnored(loop.start());
      unit.statements.open();
      unit.variables.nextTurn(loop.layout());
      turns(loop, loop.testsFirst());
      unit.variables.leave(loop.layout());
      return true;
    }
    if (statement instanceof ForOf loop && isPlain(loop.target())) {
      overValues(loop);
      return true;
    }
    if (statement instanceof ForIn loop && isPlain(loop.target())) {
      overKeys(loop);
      return true;
    }
    return false;
  }

  /** A loop that a node has entered, whose scope is the one given. */
  void rest(Loop loop) {
    turns(loop, true);
  }

  /**
   * In the older editions, what a loop completes with depends on the turn; see {@link LoopBody}.
   */
  private boolean forgetsValues() {
    return unit.statements.completion != null
        && !unit.edition.supports(Feature.UNDEFINED_COMPLETIONS);
  }

  private void turns(Loop loop, boolean testsFirst) {
    Assembler out = unit.out;
    Label test = new Label();
    Label body = new Label();
    Label end = new Label();
    if (!testsFirst) {
      out.jump(body);
    }
    out.place(test);
    if (loop.test() != null) {
      unit.conditions.jumpIf(false, loop.test(), end);
    }
    out.place(body);
    unit.jumps.leading(loop.body().exit(), end, () -> turn(loop.body()));
    unit.variables.nextTurn(loop.layout());
    if (loop.update() != null) {
      unit.expressions.perform(loop.update());
    }
    out.jump(test);
    out.place(end);
  }

  private void turn(LoopBody body) {
    Label next = new Label();
    unit.out.spend(body.work());
    unit.jumps.leading(body.next(), next, () -> unit.statements.emit(body.statement()));
    unit.out.place(next);
  }

  private void overKeys(ForIn loop) {
    Assembler out = unit.out;
    unit.statements.emit(loop.start());
    Local keys = out.call(Enumeration.class, "of", subject(loop.target(), loop.subject()));
    Label next = new Label();
    Label end = new Label();
    unit.statements.open();
    out.jumpIfNull(keys, end);
    out.place(next);
    Local key = out.call(Enumeration.class, "next", keys);
    out.jumpIfNull(key, end);
    unit.jumps.leading(loop.body().exit(), end, () -> receive(loop.target(), key, loop.body()));
    out.jump(next);
    out.place(end);
  }

  private void overValues(ForOf loop) {
    Assembler out = unit.out;
    Local iteration = out.call(ForOf.class, "open", subject(loop.target(), loop.subject()));
    Label next = new Label();
    Label start = new Label();
    Label stop = new Label();
    Label handler = new Label();
    Label end = new Label();
    unit.statements.open();
    out.place(next);
    Local value = out.call(Iteration.class, "next", iteration);
    out.jumpIfNull(value, end);
    out.place(start);
    out.places.withOwnHandlers(
        () -> {
          unit.jumps.leading(
              loop.body().exit(),
              end,
              () ->
                  unit.jumps.closing(iteration, () -> receive(loop.target(), value, loop.body())));
          out.jump(next);
        });
    out.place(stop);
    // Declared after those of the loops inside, as the JVM takes the first handler that fits.
    out.code.visitTryCatchBlock(start, stop, handler, Type.getInternalName(JsException.class));
    out.place(handler);
    out.invoke(ForOf.class, "abandon", out.pop(out.newLocal(JsException.class)), iteration);
    out.code.visitInsn(ATHROW);
    out.place(end);
  }

  private static boolean isPlain(LoopTarget target) {
    return target instanceof LoopTarget.Declared || target instanceof LoopTarget.Stored;
  }

  private Value subject(LoopTarget target, Node subject) {
    Layout head = target instanceof LoopTarget.Declared declared ? declared.layout() : Layout.EMPTY;
    unit.variables.enter(head);
    Value value = unit.expressions.value(subject);
    unit.variables.leave(head);
    return value;
  }

  private void receive(LoopTarget target, Local value, LoopBody body) {
    Variables variables = unit.variables;
    if (target instanceof LoopTarget.Declared declared) {
      variables.enter(declared.layout());
      variables.initialize(declared.layout().size() - 1, Value.in(value));
      turn(body);
      variables.leave(declared.layout());
    } else {
      Variable variable = ((LoopTarget.Stored) target).variable();
      variables.write(variable, variables.unusual(variable), Value.in(value));
      turn(body);
    }
  }
}
