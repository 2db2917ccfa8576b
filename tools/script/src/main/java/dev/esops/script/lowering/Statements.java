package dev.esops.script.lowering;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ErrorObject;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.ObjectScope;
import dev.esops.script.eval.Placed;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Name;
import dev.esops.script.expression.PrimitiveLiteral;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Builder;
import dev.esops.script.ir.Label;
import dev.esops.script.pattern.Bind;
import dev.esops.script.runtime.Cases;
import dev.esops.script.runtime.Comparison;
import dev.esops.script.statement.Block;
import dev.esops.script.statement.BlockFunction;
import dev.esops.script.statement.EndedByLine;
import dev.esops.script.statement.FunctionBody;
import dev.esops.script.statement.If;
import dev.esops.script.statement.Labelled;
import dev.esops.script.statement.Simple;
import dev.esops.script.statement.Switch;
import dev.esops.script.statement.Try;
import dev.esops.script.statement.ValueOnJump;
import dev.esops.script.statement.With;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lowers statements, but for loops and {@code try}. */
final class Statements {
  /**
   * Later statements of a block are less sure to be reached, so the large ones pay for themselves.
   */
  private static final int FIRST_FEW = 4;

  private static final int FEW_CASES = 8;

  private final Lowering to;

  Statements(Lowering to) {
    this.to = to;
  }

  void of(Statement node) {
    int mark = to.code.mark();
    if (!simple(node, mark)) {
      to.meter.count(1);
      compound(node);
    }
    to.code.release(mark);
  }

  /** A statement that may be skipped, and so pays for itself if it has more nodes than are free. */
  void branch(Statement node, int freeNodes) {
    Meter.Account account = to.meter.open();
    of(node);
    to.meter.close(account, freeNodes);
  }

  /** False, with nothing done, for a statement that contains others. */
  private boolean simple(Statement node, int mark) {
    Builder code = to.code;
    if (node instanceof Simple.Evaluate evaluate) {
      to.completion.set(to.expressions.value(evaluate.expression()));
    } else if (node instanceof Simple.AssignVariable variable) {
      Span outer = to.at(variable.name().span);
      to.meter.count(1);
      Targets.Target target = to.targets.of(variable.name(), Targets.Between.of(variable.value()));
      int free = code.mark();
      target.write(to.expressions.named(variable.value(), variable.name().identifier()), free);
      code.place = outer;
    } else if (node instanceof Simple.Initialize first) {
      to.meter.count(1);
      to.variables.initialize(
          first.name().slot(),
          to.expressions.named(first.value(), first.name().identifier()),
          mark);
    } else if (node instanceof Simple.Return exit) {
      to.jumps.give(to.expressions.value(exit.result()));
    } else if (node instanceof Simple.Goto jump) {
      if (jump.target() != null) {
        to.meter.count(1);
        to.jumps.go(jump.target());
      }
    } else if (node instanceof Simple.Throw failure) {
      code.raise(code.apply(ErrorObject::throwing, to.expressions.value(failure.thrown())));
    } else if (node instanceof Bind bind) {
      new Patterns(to)
          .bind(bind.pattern(), to.expressions.value(bind.value(), /* mayChange= */ true));
    } else if (node instanceof BlockFunction function) {
      if (function.isHoisted()) {
        code.apply(
            (Operations ops, Scope scope) -> {
              scope.hoistBlockFunction(ops, function.name());
              return scope;
            },
            to.variables.wholeScope());
      }
    } else if (node instanceof Placed placed) {
      Span outer = to.at(placed.place());
      of(placed.statement());
      code.place = outer;
    } else if (node instanceof EndedByLine ended) {
      of(ended.statement());
    } else {
      return false;
    }
    return true;
  }

  private void compound(Statement node) {
    if (node instanceof Block block) {
      to.variables.enter(block.layout());
      for (int i = 0; i < block.statements().size(); i++) {
        branch(block.statements().get(i), i < FIRST_FEW ? Integer.MAX_VALUE : Meter.FREE_NODES);
      }
      to.variables.leave(block.layout());
    } else if (node instanceof If choice) {
      choose(choice);
    } else if (node instanceof Switch choice) {
      choose(choice);
    } else if (node instanceof Labelled labelled) {
      Label end = to.jumps.expect(labelled.exit());
      of(labelled.body());
      to.code.bind(end);
    } else if (node instanceof Try attempt) {
      new Tries(to).of(attempt);
    } else if (node instanceof With with) {
      with(with);
    } else if (node instanceof FunctionBody body) {
      functionBody(body);
    } else if (node instanceof ValueOnJump kept) {
      valueOnJump(kept);
    } else if (node instanceof ValueOnJump.Branch branch) {
      to.completion.empty();
      of(branch.statement());
    } else {
      new Loops(to).of(node);
    }
  }

  private void choose(If node) {
    Label end = new Label();
    for (int i = 0; i < node.tests().size(); i++) {
      Label otherwise = new Label();
      Meter.Account account = to.meter.open();
      to.expressions.jumpIf(node.tests().get(i), false, otherwise);
      to.meter.close(account, Meter.freeAt(i));
      to.completion.open();
      branch(node.branches().get(i), Meter.freeAt(i));
      to.code.jump(end);
      to.code.bind(otherwise);
    }
    to.completion.open();
    branch(node.otherwise(), Meter.FREE_NODES);
    to.code.bind(end);
  }

  private void choose(Switch node) {
    Builder code = to.code;
    List<Switch.Case> cases = node.cases();
    int input = to.expressions.value(node.subject(), /* mayChange= */ true);
    if (!node.layout().isEmpty()) {
      to.variables.keepInHeap(node.layout());
    }
    to.variables.enter(node.layout());
    to.completion.open();
    List<Label> starts = new ArrayList<>();
    int otherwise = cases.size();
    for (int i = 0; i < cases.size(); i++) {
      starts.add(new Label());
      otherwise = cases.get(i).selector() == null ? i : otherwise;
    }
    starts.add(to.jumps.expect(node.exit()));
    Map<JsValue, Integer> literals = to.isStepwise ? null : literals(cases);
    if (literals != null) {
      code.select(Cases.of(literals, otherwise), input, starts);
    } else {
      for (int i = 0; i < cases.size(); i++) {
        tryCase(input, cases.get(i).selector(), starts.get(i), Meter.freeAt(i));
      }
      code.jump(starts.get(otherwise));
    }
    for (int i = 0; i < cases.size(); i++) {
      code.bind(starts.get(i));
      branch(cases.get(i).body(), Meter.freeAt(i));
    }
    code.bind(starts.get(cases.size()));
    to.variables.leave(node.layout());
  }

  private void tryCase(int input, @Nullable Node selector, Label start, int freeNodes) {
    if (selector != null) {
      int mark = to.code.mark();
      Meter.Account account = to.meter.open();
      Action.Test2<JsValue, JsValue> same =
          to.isStepwise ? Operations::strictlyEqual : new Comparison(BinaryOp.STRICT_EQUAL);
      int matches = to.code.test(same, input, to.expressions.value(selector));
      to.meter.close(account, freeNodes);
      to.code.jumpIf(matches, true, start);
      to.code.release(mark);
    }
  }

  /** The case for each selector, if they are many, and all strings or numbers; else null. */
  private static @Nullable Map<JsValue, Integer> literals(List<Switch.Case> cases) {
    Map<JsValue, Integer> literals = new HashMap<>();
    for (int i = 0; i < cases.size(); i++) {
      Node selector = cases.get(i).selector();
      if (selector instanceof PrimitiveLiteral literal
          && (literal.value.isString() || literal.value.isNumber())) {
        literals.putIfAbsent(literal.value, i);
      } else if (selector != null) {
        return null;
      }
    }
    return cases.size() > FEW_CASES ? literals : null;
  }

  private void with(With node) {
    int object = to.expressions.value(node.object());
    to.variables.enterObject(
        to.code.apply(
            (Operations ops, Scope outer, JsValue value) ->
                ObjectScope.with(ops, outer, ops.toObject(value)),
            to.variables.scope(),
            object));
    to.completion.open();
    of(node.body());
    to.variables.leave();
  }

  private void functionBody(FunctionBody node) {
    to.variables.enter(node.layout());
    for (Name parameter : node.parameters()) {
      int mark = to.code.mark();
      to.variables.initialize(
          node.layout().slotOf(parameter.identifier()),
          to.variables.read(1, parameter.slot()),
          mark);
      to.code.release(mark);
    }
    of(node.body());
    to.variables.leave(node.layout());
  }

  private void valueOnJump(ValueOnJump node) {
    int before = to.completion.saveIfNeeded();
    Label end = new Label();
    to.jumps.openCleanup();
    of(node.statement());
    to.completion.fill(to.undefined);
    to.code.jump(end);
    to.jumps
        .closeCleanup()
        .forEach(
            (jump, label) -> {
              to.code.bind(label);
              to.completion.fill(before);
              to.jumps.go(jump);
            });
    to.code.bind(end);
  }
}
