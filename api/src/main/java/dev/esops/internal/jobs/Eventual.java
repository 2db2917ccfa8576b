package dev.esops.internal.jobs;

import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import org.jspecify.annotations.Nullable;

/** A promise, as the queue of jobs and Java's futures see it. */
public interface Eventual {
  boolean isPending();

  boolean isRejected();

  /** Whether anything has asked for its outcome. */
  boolean isHandled();

  /** What it was fulfilled or rejected with. */
  JsValue result();

  /** The reason as an exception to throw; null unless it is rejected. */
  @Nullable JsException rejection(Operations ops);

  /** Fulfils it, or has it follow a value that has a {@code then} method. */
  void resolve(Operations ops, JsValue value);

  void reject(Operations ops, JsException reason);
}
