package dev.esops.script.statement;

import dev.esops.JsException;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Identifier;
import dev.esops.spi.Reference;
import org.jspecify.annotations.Nullable;

/** The statements that contain no other statement. */
public final class Simple {
  /** What does nothing when it is reached: {@code ;}, {@code debugger} or a hoisted declaration. */
  public static final Statement EMPTY = new Goto(null);

  private Simple() {}

  /** An expression, whose value becomes the completion value. */
  public record Evaluate(Expr expression) implements Statement {
    @Override
    public @Nullable Jump execute(Operations ops, Scope scope, Completion completion) {
      completion.value = expression.value(ops, scope);
      return null;
    }
  }

  /** {@code break} or {@code continue}. */
  public record Goto(@Nullable Jump target) implements Statement {
    @Override
    public @Nullable Jump execute(Operations ops, Scope scope, Completion completion) {
      return target;
    }
  }

  /** {@code return}. */
  public record Return(@Nullable Expr result) implements Statement {
    @Override
    public Jump execute(Operations ops, Scope scope, Completion completion) {
      completion.value = result == null ? JsValue.UNDEFINED : result.value(ops, scope);
      return Jump.RETURN;
    }
  }

  /** A statement that throws. */
  public record Throw(Expr thrown) implements Statement {
    @Override
    public Jump execute(Operations ops, Scope scope, Completion completion) {
      JsValue value = thrown.value(ops, scope);
      throw JsException.throwing(ops, value);
    }
  }

  /** One name of a {@code var}, with its initializer. */
  public record AssignVariable(Identifier name, Expr value) implements Statement {
    @Override
    public @Nullable Jump execute(Operations ops, Scope scope, Completion completion) {
      Reference target = name.reference(ops, scope);
      ops.edition()
          .provider()
          .putValue(ops, target, value.namedValue(ops, scope, name.identifier()));
      return null;
    }
  }

  /** One name of a {@code let} or {@code const}. */
  public record Initialize(JsString name, @Nullable Expr value) implements Statement {
    @Override
    public @Nullable Jump execute(Operations ops, Scope scope, Completion completion) {
      scope.initialize(
          ops, name, value == null ? JsValue.UNDEFINED : value.namedValue(ops, scope, name));
      return null;
    }
  }
}
