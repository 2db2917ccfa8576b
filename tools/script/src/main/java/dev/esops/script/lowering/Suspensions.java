package dev.esops.script.lowering;

import dev.esops.JsException;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.library.generator.FunctionKind;
import dev.esops.common.library.generator.OpenIterator;
import dev.esops.common.library.promise.Await;
import dev.esops.common.library.promise.Coroutine.Pause;
import dev.esops.script.expression.Suspension;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Builder;
import dev.esops.script.ir.Label;
import dev.esops.script.runtime.Operators;
import dev.esops.spi.Feature;
import java.util.List;
import java.util.function.IntConsumer;

/** Lowers {@code await}, {@code yield} and {@code yield*}, for both ways. */
final class Suspensions {
  private static final int NODES_OF_PAUSING = 16;

  private final Lowering to;

  Suspensions(Lowering to) {
    this.to = to;
  }

  int of(Suspension node) {
    int value = to.expressions.value(node.operand);
    return switch (node.kind) {
      case START -> to.code.suspend(Pause.YIELD, value, List.of());
      case AWAIT -> await(value);
      case YIELD -> pause(Pause.YIELD, awaitIfAsync(value), to.jumps::give);
      case DELEGATE -> delegate(value);
    };
  }

  /** The next result of an asynchronous iterator. */
  int next(int iterator) {
    return call(iterator, nextMethod(iterator));
  }

  /** AsyncIteratorClose; or in a synchronous generator, IteratorClose. */
  void close(int iterator) {
    Label end = new Label();
    call(iterator, method(iterator, OpenIterator.RETURN, end));
    to.code.bind(end);
  }

  /** The same while an exception is on its way, which wins over any that closing throws. */
  void closeQuietly(int iterator) {
    Builder code = to.code;
    Label outer = code.handler;
    Label end = new Label(code.register());
    code.handler = to.has(Feature.QUIET_ITERATOR_CLOSE) ? end : outer;
    int method = method(iterator, OpenIterator.RETURN, end);
    code.handler = end;
    call(iterator, method);
    code.handler = outer;
    code.bind(end);
  }

  private int await(int value) {
    to.meter.count(NODES_OF_PAUSING);
    return to.code.suspend(Pause.AWAIT, to.code.apply(Await::promiseFor, value), List.of());
  }

  private boolean isAsync() {
    return to.pauses.kind() != FunctionKind.GENERATOR;
  }

  private int awaitIfAsync(int value) {
    return isAsync() ? await(value) : value;
  }

  /** Yields. If the generator is then told to return, {@code returning} lowers how it goes on. */
  private int pause(Pause pause, int value, IntConsumer returning) {
    Builder code = to.code;
    Label returns = new Label();
    Label end = new Label();
    to.meter.count(NODES_OF_PAUSING);
    int sent = code.suspend(pause, value, List.of(returns));
    code.jump(end);
    code.bind(returns);
    returning.accept(awaitIfAsync(sent));
    code.bind(end);
    return sent;
  }

  /** Passes each call of the generator's methods on to an iterator, until that is done. */
  private int delegate(int iterable) {
    Builder code = to.code;
    int iterator = code.apply(isAsync() ? OpenIterator::async : OpenIterator::of, iterable);
    int sent = code.copy(to.undefined);
    int result = code.register();
    Label throwing = new Label(code.register());
    Label returning = new Label();
    Label yielding = new Label();
    Label next = new Label();
    Label done = new Label();

    code.bind(next);
    code.move(result, call(iterator, nextMethod(iterator), sent));
    code.jumpIf(code.test(PerformIteration::iteratorComplete, result), true, done);

    code.bind(yielding);
    int value = isAsync() ? code.apply(PerformIteration::iteratorValue, result) : result;
    Label outer = code.handler;
    code.handler = throwing;
    IntConsumer onReturn =
        given -> {
          code.move(sent, given);
          code.jump(returning);
        };
    value = to.has(Feature.AWAITED_DELEGATION) ? awaitIfAsync(value) : value;
    code.move(sent, pause(isAsync() ? Pause.YIELD : Pause.DELEGATE, value, onReturn));
    code.handler = outer;
    code.jump(next);

    code.bind(throwing);
    passThrow(iterator, throwing.caught, result, yielding, done);
    code.bind(returning);
    passReturn(iterator, sent, result, yielding);
    code.bind(done);
    return code.apply(PerformIteration::iteratorValue, result);
  }

  private void passThrow(int iterator, int exception, int result, Label yielding, Label done) {
    Builder code = to.code;
    Label lacking = new Label();
    int thrown = code.apply((Operations ops, JsException failure) -> failure.value(ops), exception);
    code.move(result, call(iterator, method(iterator, OpenIterator.THROW, lacking), thrown));
    code.jumpIf(code.test(PerformIteration::iteratorComplete, result), false, yielding);
    code.jump(done);
    code.bind(lacking);
    close(iterator);
    code.raise(
        code.apply((Operations ops, Object none) -> OpenIterator.lacksThrow(ops), to.undefined));
  }

  private void passReturn(int iterator, int sent, int result, Label yielding) {
    Builder code = to.code;
    Label lacking = new Label();
    code.move(result, call(iterator, method(iterator, OpenIterator.RETURN, lacking), sent));
    code.jumpIf(code.test(PerformIteration::iteratorComplete, result), false, yielding);
    to.jumps.give(code.apply(PerformIteration::iteratorValue, result));
    code.bind(lacking);
    to.jumps.give(awaitIfAsync(sent));
  }

  private int nextMethod(int iterator) {
    return to.code.apply((Operations ops, OpenIterator open) -> open.next(ops), iterator);
  }

  /** The iterator's method of this name. If it has none, the code jumps. */
  private int method(int iterator, JsString name, Label lacking) {
    int method =
        to.code.apply((Operations ops, OpenIterator open) -> open.method(ops, name), iterator);
    to.code.jumpIf(to.code.test(Operators::isUndefined, method), true, lacking);
    return method;
  }

  /** Calls an iterator's method, and gives the result object. */
  private int call(int iterator, int method, int... sent) {
    Action.Of3<OpenIterator, JsValue, JsValue[]> call =
        (ops, open, function, values) -> open.call(ops, function, values);
    int returned = to.code.apply(call, iterator, method, to.code.gather(sent));
    return to.code.apply(OpenIterator::result, awaitIfAsync(returned));
  }
}
