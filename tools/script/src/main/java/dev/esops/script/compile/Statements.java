package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.ATHROW;

import dev.esops.BinaryOp;
import dev.esops.script.eval.Charged;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Placed;
import dev.esops.script.eval.Statement;
import dev.esops.script.pattern.Bind;
import dev.esops.script.statement.Block;
import dev.esops.script.statement.Bodies;
import dev.esops.script.statement.If;
import dev.esops.script.statement.Labelled;
import dev.esops.script.statement.Rethrows;
import dev.esops.script.statement.Simple;
import dev.esops.script.statement.Switch;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Generates statements, but for loops. One that is not known here is run as the node it is. */
final class Statements {
  private final Unit unit;

  /** The {@link Completion}, where something can see it. */
  @Nullable Local completion;

  Statements(Unit unit) {
    this.unit = unit;
  }

  /** As {@link Bodies.Completing#value}. */
  Value completing(Statement statements) {
    Local kept = unit.out.call(Completion.class, "start");
    completion = kept;
    emit(statements);
    return Value.in(unit.out.call(Completion.class, "result", kept));
  }

  void emit(Statement statement) {
    Assembler out = unit.out;
    int mark = out.mark();
    if (statement instanceof Block block) {
      unit.variables.enter(block.layout());
      block.statements().forEach(this::emit);
      unit.variables.leave(block.layout());
    } else if (statement instanceof Charged.Run charged) {
      out.spend(charged.work());
      emit(charged.statement());
    } else if (statement instanceof Placed.Run placed) {
      out.places.run(placed.place(), () -> emit(placed.statement()));
    } else if (statement instanceof If choice) {
      choose(choice);
    } else if (statement instanceof Switch cases) {
      select(cases);
    } else if (statement instanceof Labelled labelled) {
      Label end = new Label();
      unit.jumps.leading(labelled.exit(), end, () -> emit(labelled.body()));
      out.place(end);
    } else if (!simple(statement) && !unit.loops.emit(statement)) {
      asNode(statement);
    }
    out.release(mark);
  }

  /** Generates a statement whose value nothing sees. */
  void emitIgnored(Statement statement) {
    Local kept = completion;
    completion = null;
    emit(statement);
    completion = kept;
  }

  /** Starts a compound statement. */
  void open() {
    if (completion != null) {
      unit.out.invoke(Completion.class, "open", completion);
    }
  }

  private void asNode(Statement statement) {
    Object kept = completion != null ? completion : Completion.IGNORED;
    unit.jumps.follow(
        unit.out.call(Statement.class, "execute", statement, unit.variables.scopeForNode(), kept));
  }

  private boolean simple(Statement statement) {
    Expressions expressions = unit.expressions;
    if (statement instanceof Simple.Evaluate evaluate) {
      if (completion == null) {
        expressions.perform(evaluate.expression());
      } else {
        Value value = expressions.value(evaluate.expression());
        unit.out.invoke(Completion.class, "set", completion, value);
      }
    } else if (statement instanceof Simple.Perform perform) {
      expressions.perform(perform.expression());
    } else if (statement instanceof Simple.Initialize declaration) {
      unit.variables.initialize(declaration.name().slot(), expressions.value(declaration.value()));
    } else if (statement instanceof Bind bind) {
      unit.shapes.accept(bind.pattern(), expressions.value(bind.value()));
    } else if (statement instanceof Simple.Return result) {
      unit.jumps.leave(expressions.value(result.result()));
    } else if (statement instanceof Simple.Throw thrown) {
      unit.out.invoke(Rethrows.class, "throwing", expressions.value(thrown.thrown()));
      unit.out.places.guard(() -> unit.out.code.visitInsn(ATHROW));
    } else if (statement instanceof Simple.Goto jump) {
      if (jump.target() != null) {
        unit.jumps.take(jump.target());
      }
    } else {
      return false;
    }
    return true;
  }

  private void choose(If statement) {
    Label end = new Label();
    for (int i = 0; i < statement.tests().size(); i++) {
      Label next = new Label();
      unit.conditions.jumpIf(false, statement.tests().get(i), next);
      open();
      emit(statement.branches().get(i));
      unit.out.jump(end);
      unit.out.place(next);
    }
    open();
    emit(statement.otherwise());
    unit.out.place(end);
  }

  private void select(Switch statement) {
    Assembler out = unit.out;
    List<Switch.Case> cases = statement.cases();
    Label[] starts = Stream.generate(Label::new).limit(cases.size()).toArray(Label[]::new);
    Label end = new Label();
    Value input = unit.expressions.kept(unit.expressions.value(statement.subject()));
    unit.variables.enterUnordered(statement.layout());
    open();
    if (statement.literals() != null) {
      out.invoke(Switch.class, "firstToRun", statement, unit.variables.top, input);
      out.code.visitTableSwitchInsn(0, starts.length - 1, end, starts);
    } else {
      Label fallback = end;
      for (int i = 0; i < starts.length; i++) {
        Node selector = cases.get(i).selector();
        if (selector == null) {
          fallback = starts[i];
        } else {
          unit.conditions.compare(
              true, BinaryOp.STRICT_EQUAL, input, unit.expressions.value(selector), starts[i]);
        }
      }
      out.jump(fallback);
    }
    for (int i = 0; i < starts.length; i++) {
      Statement body = cases.get(i).body();
      out.place(starts[i]);
      unit.jumps.leading(statement.exit(), end, () -> emit(body));
    }
    out.place(end);
    unit.variables.leave(statement.layout());
  }
}
