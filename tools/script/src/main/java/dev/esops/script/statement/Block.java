package dev.esops.script.statement;

import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Statements in a row, with a scope of their own if they declare anything. */
public record Block(List<Statement> statements, Layout layout) implements Statement {
  /** How many statements a fast {@link Row} holds. */
  private static final int WIDTH = 4;

  @Override
  public @Nullable Object execute(Operations ops, Scope outer, Completion completion) {
    Scope scope = layout.enter(ops, outer);
    for (int i = 0; i < statements.size(); i++) {
      ops.budget().spend(1);
      Object jump = statements.get(i).execute(ops, scope, completion);
      if (jump != null) {
        return jump;
      }
    }
    return null;
  }

  @Override
  public Statement fast(Lowering lowering) {
    List<Statement> effective = new ArrayList<>(statements);
    effective.removeIf(Simple::isEmpty);
    Statement body = inRows(lowering, effective);
    lowering.count(layout.isEmpty() ? 0 : 2);
    return layout.isEmpty() ? body : new Scoped(layout, body);
  }

  /** A long block is a tree of rows, each of which pays for itself only if it is reached. */
  private static Statement inRows(Lowering lowering, List<Statement> statements) {
    int size = statements.size();
    if (size <= 1) {
      return size == 0 ? Simple.EMPTY : lowering.statement(statements.get(0));
    }
    int step = (size + WIDTH - 1) / WIDTH;
    @Nullable Statement[] parts = new Statement[WIDTH];
    for (int i = 0; i * step < size; i++) {
      List<Statement> part = statements.subList(i * step, Math.min((i + 1) * step, size));
      parts[i] =
          part.size() == 1
              ? lowering.statement(part.get(0))
              : lowering.branch(new Block(part, Layout.EMPTY));
    }
    return new Row(
        Objects.requireNonNull(parts[0]), Objects.requireNonNull(parts[1]), parts[2], parts[3]);
  }

  /** A field for each statement, and not a loop, so that the JVM sees one class at each call. */
  record Row(
      Statement first, Statement second, @Nullable Statement third, @Nullable Statement fourth)
      implements Statement {
    @Override
    public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
      Object jump = first.execute(ops, scope, completion);
      if (jump == null) {
        jump = second.execute(ops, scope, completion);
      }
      if (jump == null && third != null) {
        jump = third.execute(ops, scope, completion);
      }
      return (jump == null && fourth != null) ? fourth.execute(ops, scope, completion) : jump;
    }
  }

  record Scoped(Layout layout, Statement body) implements Statement {
    @Override
    public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
      return body.execute(ops, layout.enter(ops, scope), completion);
    }
  }
}
