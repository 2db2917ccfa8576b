package dev.esops.common.library.generator;

import dev.esops.common.library.function.FunctionBuiltins;
import dev.esops.common.realm.Blueprint;

/** Whether and how a function can pause, and the built-ins that such functions inherit from. */
public enum FunctionKind {
  PLAIN("function"),
  GENERATOR("function*"),
  ASYNC("async function"),
  ASYNC_GENERATOR("async function*");

  /** What such a function's text starts with. */
  public final String keywords;

  FunctionKind(String keywords) {
    this.keywords = keywords;
  }

  public static FunctionKind of(boolean async, boolean generator) {
    return async ? (generator ? ASYNC_GENERATOR : ASYNC) : generator ? GENERATOR : PLAIN;
  }

  public boolean isGenerator() {
    return this == GENERATOR || this == ASYNC_GENERATOR;
  }

  /** The prototype of its functions. */
  public Blueprint functionPrototype() {
    return switch (this) {
      case PLAIN -> FunctionBuiltins.PROTOTYPE;
      case GENERATOR -> FunctionConstructors.GENERATOR.prototype;
      case ASYNC -> FunctionConstructors.ASYNC.prototype;
      case ASYNC_GENERATOR -> FunctionConstructors.ASYNC_GENERATOR.prototype;
    };
  }

  /** What the generators of its functions inherit from. */
  public Blueprint generatorPrototype() {
    return this == GENERATOR ? GeneratorObject.PROTOTYPE : AsyncGeneratorObject.PROTOTYPE;
  }
}
