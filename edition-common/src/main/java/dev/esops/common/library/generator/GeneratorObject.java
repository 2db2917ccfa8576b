package dev.esops.common.library.generator;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.common.algorithm.PerformIteration;
import dev.esops.common.library.iterator.Iterators;
import dev.esops.common.library.promise.Coroutine;
import dev.esops.common.library.promise.Coroutine.Pause;
import dev.esops.common.library.promise.Coroutine.Resumption;
import dev.esops.common.realm.Advancing;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.LibraryObject;
import dev.esops.internal.prelude.Copier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a generator function gives. */
public final class GeneratorObject extends LibraryObject implements Advancing {
  public static final Blueprint PROTOTYPE =
      Blueprint.object("Generator.prototype", GeneratorObject::members)
          .madeBy(realm -> new LibraryObject(realm.object(Iterators.PROTOTYPE), "Object"));

  private static final Declaration.Method NEXT =
      method("next", 1, 2015, in -> step(in, Resumption.of(in.arg(0))));

  /** Null once it has ended. */
  private @Nullable Coroutine body;

  private boolean started;
  private boolean running;

  /** {@code body} has bound its parameters, and paused before its first statement. */
  public GeneratorObject(JsObject prototype, Coroutine body) {
    super(prototype, "Generator");
    this.body = body;
  }

  private GeneratorObject(GeneratorObject original, Copier copier) {
    super(original, copier);
    this.started = original.started;
    copier.later(() -> body = copier.ofNullable(original.body));
  }

  @Override
  public GeneratorObject copy(Copier copier) {
    return new GeneratorObject(this, copier);
  }

  private static List<Declaration> members() {
    return List.of(
        FunctionConstructors.link("constructor", 2015, FunctionKind.GENERATOR::functionPrototype),
        NEXT,
        method("return", 1, 2015, in -> step(in, Resumption.returning(in.arg(0)))),
        method("throw", 1, 2015, in -> step(in, Resumption.throwing(in.ops(), in.arg(0)))),
        tag("Generator", 2015));
  }

  @Override
  public boolean isAdvancedBy(Builtin function) {
    return function.code() == NEXT.function().code();
  }

  @Override
  public @Nullable JsValue advance(BuiltinCall in) {
    JsValue value = resume(in, Resumption.START);
    if (!isDelegating()) {
      return body == null ? null : value;
    }
    JsObject result = (JsObject) value;
    return PerformIteration.iteratorComplete(in.ops(), result)
        ? null
        : PerformIteration.iteratorValue(in.ops(), result);
  }

  @Override
  protected @Nullable String displayName() {
    return "Generator {<" + (body == null ? "closed" : running ? "running" : "suspended") + ">}";
  }

  private static JsValue step(BuiltinCall in, Resumption resumption) {
    if (!(in.self() instanceof GeneratorObject generator)) {
      throw in.wrongReceiver("Generator");
    }
    JsValue value = generator.resume(in, resumption);
    return generator.isDelegating()
        ? value
        : PerformIteration.createIteratorResultObject(in.ops(), value, generator.body == null);
  }

  private boolean isDelegating() {
    return body != null && body.pause() == Pause.DELEGATE;
  }

  /** GeneratorResume and GeneratorResumeAbrupt. */
  private JsValue resume(BuiltinCall in, Resumption resumption) {
    if (running) {
      throw in.typeError("The generator is already running");
    }
    Coroutine paused = started || !resumption.isAbrupt() ? body : null;
    if (paused == null) {
      body = null;
      if (resumption.thrown() != null) {
        throw resumption.thrown();
      }
      return resumption.returns() ? resumption.value() : UNDEFINED;
    }
    started = true;
    running = true;
    try {
      return paused.resume(in.ops(), resumption);
    } finally {
      running = false;
      body = paused.pause() == Pause.END ? null : paused;
    }
  }
}
