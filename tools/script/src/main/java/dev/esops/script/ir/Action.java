package dev.esops.script.ir;

import dev.esops.Operations;

/**
 * What an instruction does with its operands. The interpreter calls an action, and compiled code
 * calls the very same object, so the two cannot differ. An action is a record or a lambda, whose
 * fields the JVM takes as constants.
 */
public interface Action {
  /** Takes one operand. */
  @FunctionalInterface
  interface Of1<A> extends Action {
    Object apply(Operations ops, A a);
  }

  /** Takes two. */
  @FunctionalInterface
  interface Of2<A, B> extends Action {
    Object apply(Operations ops, A a, B b);
  }

  /** Takes three. */
  @FunctionalInterface
  interface Of3<A, B, C> extends Action {
    Object apply(Operations ops, A a, B b, C c);
  }

  /** Says whether something holds of one operand. */
  @FunctionalInterface
  interface Test1<A> extends Action {
    boolean holds(Operations ops, A a);
  }

  /** The same for two. */
  @FunctionalInterface
  interface Test2<A, B> extends Action {
    boolean holds(Operations ops, A a, B b);
  }

  /** The same for three. */
  @FunctionalInterface
  interface Test3<A, B, C> extends Action {
    boolean holds(Operations ops, A a, B b, C c);
  }

  /** Picks one of an instruction's labels. */
  @FunctionalInterface
  interface Selector<A> extends Action {
    int select(Operations ops, A a);
  }
}
