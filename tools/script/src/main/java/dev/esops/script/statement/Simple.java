package dev.esops.script.statement;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ErrorObject;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Jump;
import dev.esops.script.eval.Known;
import dev.esops.script.eval.LocalScope;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Name;
import dev.esops.spi.Reference;
import org.jspecify.annotations.Nullable;

/** The statements that contain no other statement. */
public final class Simple {
  /** What does nothing when it is reached: {@code ;}, {@code debugger} or a hoisted declaration. */
  public static final Statement EMPTY = new Goto(null);

  private Simple() {}

  /** An expression, whose value becomes the completion value. */
  public record Evaluate(Node expression) implements Statement {
    @Override
    public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
      completion.set(expression.value(ops, scope));
      return null;
    }
  }

  /** {@code break} or {@code continue}. */
  public record Goto(@Nullable Jump target) implements Statement {
    @Override
    public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
      return target;
    }
  }

  /** {@code return}. */
  public record Return(Node result) implements Statement {
    /** Without a result, it returns undefined. */
    public static Statement of(@Nullable Node result) {
      return new Return(result != null ? result : Known.UNDEFINED);
    }

    @Override
    public Object execute(Operations ops, Scope scope, Completion completion) {
      return result.value(ops, scope);
    }
  }

  /** A statement that throws. */
  public record Throw(Node thrown) implements Statement {
    @Override
    public Object execute(Operations ops, Scope scope, Completion completion) {
      JsValue value = thrown.value(ops, scope);
      throw ErrorObject.throwing(ops, value);
    }
  }

  /** One name of a {@code var}, with its initializer. */
  public record AssignVariable(Name name, Expr value) implements Statement {
    @Override
    public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
      try {
        Reference target = name.reference(ops, scope);
        ops.edition()
            .provider()
            .putValue(ops, target, value.namedValue(ops, scope, name.identifier()));
        return null;
      } catch (EsopsException failure) {
        throw Trail.at(failure, name.span);
      }
    }
  }

  /** One name of a {@code let} or {@code const}, which the innermost scope declares. */
  public record Initialize(Name name, Node value) implements Statement {
    /** Without a value, the name starts as undefined. */
    public static Statement of(Name name, @Nullable Node value) {
      return new Initialize(name, value != null ? value : Known.UNDEFINED);
    }

    @Override
    public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
      ((LocalScope) scope).initialize(name.slot(), value.namedValue(ops, scope, name.identifier()));
      return null;
    }
  }
}
