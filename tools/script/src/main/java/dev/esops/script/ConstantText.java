package dev.esops.script;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.internal.SourceConstant;
import dev.esops.script.folding.Evaluation;
import dev.esops.script.folding.Forms;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.ExpressionStatement;
import dev.esops.syntax.tree.ParenthesizedExpression;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The work behind {@link Script#constant}. Each edition reads the text by its own grammar. */
record ConstantText(String source) implements SourceConstant {
  private static final ParseOptions OPTIONS = ParseOptions.SCRIPT.withParentheses(true);

  @Override
  public JsValue apply(Operations ops) {
    SyntaxTree tree = asExpression(ops.edition());
    if (tree == null) {
      JsException error = errorAsScript(ops.edition()).orElse(null);
      throw error != null ? error : new UnsupportedException("The text is not one expression");
    }
    Forms forms = new Forms(tree, /* assumesBuiltIns= */ false);
    Expression only = ((ExpressionStatement) tree.program().body().get(0)).expression();
    return ops.observe(run -> Evaluation.within(run, forms).outcomeOf(only).get());
  }

  @Override
  public Optional<JsException> syntaxError(Edition edition) {
    try {
      return asExpression(edition) != null ? Optional.empty() : errorAsScript(edition);
    } catch (LimitException tooLarge) {
      return Optional.empty();
    }
  }

  /** In parentheses, a brace starts an object. Null unless they enclose all of the text. */
  private @Nullable SyntaxTree asExpression(Edition edition) {
    SyntaxTree tree;
    try {
      tree = SyntaxTree.parse(edition, "(" + source + "\n)", OPTIONS);
    } catch (ParseException notOne) {
      return null;
    }
    boolean enclosed =
        tree.program().body().get(0) instanceof ExpressionStatement first
            && first.expression() instanceof ParenthesizedExpression group
            && group.end() == tree.source().length();
    return enclosed ? tree : null;
  }

  private Optional<JsException> errorAsScript(Edition edition) {
    try {
      SyntaxTree.parse(edition, source);
      return Optional.empty();
    } catch (ParseException error) {
      return Optional.of(new SyntaxException(error));
    }
  }
}
