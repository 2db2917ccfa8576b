package dev.esops.script.eval;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import org.jspecify.annotations.Nullable;

/** Refuses iteration, which needs the library's iterators. */
public interface Iteration {
  static Iteration open(Operations ops, JsValue iterable) {
    throw UnsupportedException.outOfScope("iteration");
  }

  @Nullable JsValue next();

  void close();

  void closeQuietly();
}
