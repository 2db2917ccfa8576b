package dev.esops.common.library.generator;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.library.promise.Await;
import dev.esops.common.library.promise.Coroutine;
import dev.esops.common.library.promise.Coroutine.Resumption;
import dev.esops.common.library.promise.PromiseObject;
import dev.esops.common.realm.Attempt;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.WellKnownSymbols;
import dev.esops.spi.Budget;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** What an async generator function gives. It answers the calls of its methods in their order. */
public final class AsyncGeneratorObject extends LibraryObject {
  public static final Blueprint ITERATOR_PROTOTYPE =
      Blueprint.object(
          "AsyncIterator.prototype",
          () -> List.of(method(WellKnownSymbols.ASYNC_ITERATOR, 0, 2018, BuiltinCall::self)));

  public static final Blueprint PROTOTYPE =
      Blueprint.object("AsyncGenerator.prototype", AsyncGeneratorObject::members)
          .madeBy(realm -> new LibraryObject(realm.object(ITERATOR_PROTOTYPE), "Object"));

  private record Request(Resumption resumption, PromiseObject answer) {}

  private final Queue<Request> requests = new ArrayDeque<>(2);

  /** Null once it has ended. */
  private @Nullable Coroutine body;

  private boolean started;

  /** Whether the first request is being worked on, perhaps behind an {@code await}. */
  private boolean busy;

  /** {@code body} has bound its parameters, and paused before its first statement. */
  public AsyncGeneratorObject(JsObject prototype, Coroutine body) {
    super(prototype, "AsyncGenerator");
    this.body = body;
  }

  private static List<Declaration> members() {
    return List.of(
        FunctionConstructors.link(
            "constructor", 2018, FunctionKind.ASYNC_GENERATOR::functionPrototype),
        method("next", 1, 2018, in -> request(in, Resumption.of(in.arg(0)))),
        method("return", 1, 2018, in -> request(in, Resumption.returning(in.arg(0)))),
        method("throw", 1, 2018, in -> request(in, Resumption.throwing(in.ops(), in.arg(0)))),
        tag("AsyncGenerator", 2018));
  }

  /** AsyncGeneratorEnqueue. */
  private static JsValue request(BuiltinCall in, Resumption resumption) {
    PromiseObject answer = PromiseObject.create(in.ops());
    if (in.self() instanceof AsyncGeneratorObject generator) {
      in.budget().allocate(2 * Budget.OBJECT_BYTES, answer);
      generator.requests.add(new Request(resumption, answer));
      generator.drain(in.ops());
    } else {
      answer.reject(in.ops(), in.wrongReceiver("AsyncGenerator"));
    }
    return answer;
  }

  /** Takes up the requests, until one has to wait. */
  private void drain(Operations ops) {
    while (!busy && !requests.isEmpty()) {
      ops.budget().spend(1);
      Resumption resumption = requests.element().resumption;
      body = started || !resumption.isAbrupt() ? body : null;
      started = true;
      busy = true;
      attempt(ops, () -> begin(ops, resumption));
    }
  }

  private void begin(Operations ops, Resumption resumption) {
    if (body != null || !resumption.returns()) {
      resume(ops, body != null || resumption.isAbrupt() ? resumption : Resumption.START);
    } else {
      waitFor(ops, Await.promiseFor(ops, resumption.value()));
    }
  }

  /** Runs the body to its next pause. With no body left, the resumption is itself the answer. */
  private void resume(Operations ops, Resumption resumption) {
    Coroutine paused = body;
    if (paused == null && resumption.thrown() != null) {
      throw resumption.thrown();
    }
    JsValue value = paused == null ? resumption.value() : paused.resume(ops, resumption);
    if (paused != null && paused.pause() == Coroutine.Pause.AWAIT) {
      waitFor(ops, (PromiseObject) value);
      return;
    }
    body = paused == null || paused.pause() == Coroutine.Pause.END ? null : paused;
    requests
        .remove()
        .answer
        .resolve(ops, PerformIteration.createIteratorResultObject(ops, value, body == null));
    busy = false;
  }

  private void waitFor(Operations ops, PromiseObject promise) {
    promise.then(
        ops,
        (later, settled) -> {
          attempt(later, () -> resume(later, Resumption.after(later, settled)));
          drain(later);
        });
  }

  /** An exception ends the generator, and is the answer to the request. */
  private void attempt(Operations ops, Runnable steps) {
    JsException thrown = Attempt.of(ops, steps);
    if (thrown != null) {
      body = null;
      busy = false;
      requests.remove().answer.reject(ops, thrown);
    }
  }
}
