package dev.esops.script.modules;

import dev.esops.EsopsException;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.library.promise.Await;
import dev.esops.common.library.promise.Coroutine;
import dev.esops.common.library.promise.PromiseObject;
import dev.esops.common.realm.Attempt;
import dev.esops.internal.Internals;
import dev.esops.internal.limits.CallFailures;
import dev.esops.script.eval.Code;
import dev.esops.script.ir.Routine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * How far one module has run. Modules run after those that they import, and a cycle ends as one. A
 * module that awaits holds up only those that import it.
 */
final class Evaluation {
  private enum Status {
    LINKED,
    EVALUATING,
    EVALUATING_ASYNC,
    EVALUATED
  }

  /** Only the order of its numbers within a realm matters. */
  private static final AtomicLong ASYNC_COUNT = new AtomicLong();

  private final ModuleRecord module;
  private final List<Evaluation> asyncParents = new ArrayList<>();
  private Status status = Status.LINKED;
  private @Nullable JsException error;
  private @Nullable PromiseObject topLevel;
  private Evaluation cycleRoot = this;
  private int ancestorIndex;
  private int pendingDependencies;

  /** When it began to wait; 0 if it does not. */
  private long asyncOrder;

  Evaluation(ModuleRecord module) {
    this.module = module;
  }

  boolean hasSucceeded() {
    return status == Status.EVALUATED && error == null && cycleRoot.error == null;
  }

  /** For the copy of a module that {@link #hasSucceeded}. */
  void skip() {
    status = Status.EVALUATED;
  }

  /** Evaluate. */
  PromiseObject start(Operations ops) {
    if (!cycleRoot.equals(this)) {
      return cycleRoot.start(ops);
    }
    if (topLevel != null) {
      return topLevel;
    }
    PromiseObject promise = PromiseObject.create(ops);
    topLevel = promise;
    List<Evaluation> stack = new ArrayList<>();
    JsException thrown = Attempt.of(ops, () -> visit(ops, stack));
    if (thrown != null) {
      thrown.value(ops);
      for (Evaluation unfinished : stack) {
        unfinished.status = Status.EVALUATED;
        unfinished.error = thrown;
      }
      promise.reject(ops, thrown);
    } else if (status == Status.EVALUATED) {
      promise.resolve(ops, JsValue.UNDEFINED);
    }
    return promise;
  }

  /** InnerModuleEvaluation. A module's place on the stack serves as its index. */
  private void visit(Operations ops, List<Evaluation> stack) {
    rethrow();
    if (status != Status.LINKED) {
      return;
    }
    int index = stack.size();
    status = Status.EVALUATING;
    ancestorIndex = index;
    stack.add(this);
    for (ModuleRecord required : module.dependencies.values()) {
      visitRequired(ops, stack, required.evaluation);
    }
    if (pendingDependencies > 0 || module.code.awaits()) {
      asyncOrder = ASYNC_COUNT.incrementAndGet();
      if (pendingDependencies == 0) {
        executeAsync(ops);
      }
    } else {
      execute(ops);
    }
    while (ancestorIndex == index && stack.size() > index) {
      Evaluation member = stack.remove(stack.size() - 1);
      member.status = member.asyncOrder == 0 ? Status.EVALUATED : Status.EVALUATING_ASYNC;
      member.cycleRoot = this;
    }
  }

  private void visitRequired(Operations ops, List<Evaluation> stack, Evaluation required) {
    if (!ops.budget().enterInPlace()) {
      throw CallFailures.tooDeep(ops);
    }
    try {
      required.visit(ops, stack);
    } finally {
      ops.budget().leave();
    }
    if (required.status == Status.EVALUATING) {
      ancestorIndex = Math.min(ancestorIndex, required.ancestorIndex);
    }
    Evaluation awaited = required.cycleRoot;
    awaited.rethrow();
    if (awaited.asyncOrder != 0) {
      pendingDependencies++;
      awaited.asyncParents.add(this);
    }
  }

  private void rethrow() {
    if (error != null) {
      throw Internals.ACCESS.again(error);
    }
  }

  private void execute(Operations ops) {
    Code code = module.code.code();
    try {
      code.run(ops, module.scope);
    } catch (EsopsException failure) {
      throw code.leaving(ops, failure);
    }
  }

  private void executeAsync(Operations ops) {
    Coroutine body =
        module.code.code().start(ops, null, module.scope, JsValue.UNDEFINED, Routine.NO_ARGUMENTS);
    Await.start(ops, body).then(ops, (later, ended) -> end(later, ended.rejection(later)));
  }

  /** AsyncModuleExecutionFulfilled, or with a reason AsyncModuleExecutionRejected. */
  private void end(Operations ops, @Nullable JsException reason) {
    if (status == Status.EVALUATED) {
      return;
    }
    if (reason != null) {
      fail(ops, reason);
      return;
    }
    succeed(ops);
    for (Evaluation ready : availableAncestors()) {
      if (ready.status != Status.EVALUATED) {
        ready.executeLate(ops);
      }
    }
  }

  private void executeLate(Operations ops) {
    if (module.code.awaits()) {
      executeAsync(ops);
      return;
    }
    JsException thrown = Attempt.of(ops, () -> execute(ops));
    if (thrown == null) {
      succeed(ops);
    } else {
      fail(ops, thrown);
    }
  }

  private void succeed(Operations ops) {
    asyncOrder = 0;
    status = Status.EVALUATED;
    if (topLevel != null) {
      topLevel.resolve(ops, JsValue.UNDEFINED);
    }
  }

  private void fail(Operations ops, JsException reason) {
    reason.value(ops);
    Deque<Evaluation> rest = new ArrayDeque<>(List.of(this));
    while (!rest.isEmpty()) {
      Evaluation next = rest.pop();
      if (next.status != Status.EVALUATED) {
        next.error = reason;
        next.status = Status.EVALUATED;
        next.asyncOrder = 0;
        if (next.topLevel != null) {
          next.topLevel.reject(ops, reason);
        }
        rest.addAll(next.asyncParents);
      }
    }
  }

  /** GatherAvailableAncestors, in the order in which they began to wait. */
  private List<Evaluation> availableAncestors() {
    List<Evaluation> ready = new ArrayList<>();
    Queue<Evaluation> rest = new ArrayDeque<>(asyncParents);
    while (!rest.isEmpty()) {
      Evaluation parent = rest.remove();
      if (parent.error == null
          && parent.cycleRoot.error == null
          && --parent.pendingDependencies == 0) {
        ready.add(parent);
        rest.addAll(parent.module.code.awaits() ? List.of() : parent.asyncParents);
      }
    }
    ready.sort(Comparator.comparingLong(each -> each.asyncOrder));
    return ready;
  }
}
