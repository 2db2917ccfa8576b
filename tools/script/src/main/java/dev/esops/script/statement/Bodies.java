package dev.esops.script.statement;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Known;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import java.util.List;

/** The statements of a whole function or script, as a node that gives its result. */
public final class Bodies {
  private Bodies() {}

  public static Node ofFunction(List<Statement> statements) {
    if (last(statements) instanceof Simple.Return last) {
      return endingIn(statements, last.result());
    }
    return new Ending(new Block(statements, Layout.EMPTY), Known.UNDEFINED);
  }

  public static Node ofProgram(List<Statement> statements) {
    if (last(statements) instanceof Simple.Evaluate last) {
      return endingIn(statements, last.expression());
    }
    return new Completing(new Block(statements, Layout.EMPTY));
  }

  private static Statement last(List<Statement> statements) {
    return statements.isEmpty() ? Simple.EMPTY : statements.get(statements.size() - 1);
  }

  private static Node endingIn(List<Statement> statements, Node result) {
    List<Statement> earlier = statements.subList(0, statements.size() - 1);
    return new Ending(earlier.isEmpty() ? Simple.EMPTY : new Block(earlier, Layout.EMPTY), result);
  }

  /** Statements and then a result, unless one of them returns. */
  public record Ending(Statement statements, Node result) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      return statements.execute(ops, scope, Completion.IGNORED) instanceof JsValue returned
          ? returned
          : result.value(ops, scope);
    }
  }

  /** Statements whose result is the last value that any of them produces. */
  public record Completing(Statement statements) implements Node {
    @Override
    public JsValue value(Operations ops, Scope scope) {
      Completion completion = Completion.start(ops);
      statements.execute(ops, scope, completion);
      return completion.result();
    }
  }
}
