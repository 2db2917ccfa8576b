package example;

import dev.esops.Folding;
import dev.esops.script.Constants;
import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.tree.ConditionalExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.IfStatement;
import dev.esops.syntax.tree.Node;
import java.util.ArrayList;
import java.util.List;

/** A lint rule: reports each condition that goes the same way every time. */
public final class ConstantConditions {
  private ConstantConditions() {}

  public static List<String> check(SyntaxTree tree) {
    Constants constants = Constants.assumingUnchangedBuiltIns(tree);
    Folding folding = Folding.targeting(List.of(tree.edition()));
    List<String> findings = new ArrayList<>();
    for (Expression test : conditionsOf(tree)) {
      constants
          .valueOf(test, folding)
          .map(value -> tree.textOf(test) + " is always " + tree.edition().toBoolean(value))
          .ifPresent(message -> findings.add(tree.positionOf(test.start()) + ": " + message));
    }
    return findings;
  }

  private static List<Expression> conditionsOf(SyntaxTree tree) {
    List<Expression> conditions = new ArrayList<>();
    for (Node node : tree.program().findAll(Node.class)) {
      if (node instanceof IfStatement statement) {
        conditions.add(statement.test());
      } else if (node instanceof ConditionalExpression choice) {
        conditions.add(choice.test());
      }
    }
    return conditions;
  }
}
