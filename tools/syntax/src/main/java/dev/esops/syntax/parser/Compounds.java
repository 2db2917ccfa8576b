package dev.esops.syntax.parser;

import dev.esops.spi.Feature;
import dev.esops.syntax.tree.BlockStatement;
import dev.esops.syntax.tree.CatchClause;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.IfStatement;
import dev.esops.syntax.tree.LabeledStatement;
import dev.esops.syntax.tree.Pattern;
import dev.esops.syntax.tree.Statement;
import dev.esops.syntax.tree.SwitchCase;
import dev.esops.syntax.tree.SwitchStatement;
import dev.esops.syntax.tree.TryStatement;
import dev.esops.syntax.tree.WithStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The grammar of one statement that contains others, but for blocks and loops. */
final class Compounds {
  private final Parser parser;
  private final Lexer in;
  private final int start;

  Compounds(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
    this.start = in.start();
  }

  /** A chain of {@code else if} is read in a loop, and so is one level however long. */
  Statement ifStatement() {
    record Arm(int start, Expression test, Statement consequent, @Nullable Arm before) {}
    Arm arms = null;
    boolean hasElse = true;
    while (hasElse && in.token == Token.IF) {
      int armStart = in.start();
      in.next();
      arms = new Arm(armStart, parser.operators.parenthesized(), branch(), arms);
      hasElse = parser.accept(Token.ELSE);
    }
    Statement result = hasElse ? branch() : null;
    for (Arm arm = arms; arm != null; arm = arm.before) {
      result = new IfStatement(arm.start, parser.end(), arm.test, arm.consequent, result);
    }
    return Objects.requireNonNull(result);
  }

  /** Outside strict code a plain function may be a branch, as if it were in a block. */
  private Statement branch() {
    if (!startsLegacyFunction()) {
      return parser.statements.nested();
    }
    parser.declarations.openBlock();
    Statement function = parser.statements.function();
    parser.declarations.close();
    return function;
  }

  private boolean startsLegacyFunction() {
    return in.token == Token.FUNCTION && !parser.isStrict() && in.peek().token != Token.STAR;
  }

  Statement switchStatement() {
    parser.require(Feature.SWITCH, "switch");
    in.next();
    Expression subject = parser.operators.parenthesized();
    parser.expect(Token.LEFT_BRACE);
    JumpTarget outer = parser.context.jumpTargets;
    parser.context.jumpTargets = new JumpTarget(outer, null, /* isLoop= */ false);
    parser.declarations.openBlock();
    List<SwitchCase> cases = new ArrayList<>();
    boolean hasDefault = false;
    while (!parser.accept(Token.RIGHT_BRACE)) {
      int caseStart = in.start();
      Expression test = null;
      if (parser.accept(Token.CASE)) {
        test = parser.operators.expression(true);
      } else if (!hasDefault && parser.accept(Token.DEFAULT)) {
        hasDefault = true;
      } else {
        throw parser.expected(hasDefault ? "case or }" : "case, default or }");
      }
      parser.expect(Token.COLON);
      List<Statement> body = parser.statements.addItems(new ArrayList<>(2));
      cases.add(new SwitchCase(caseStart, parser.end(), test, body));
    }
    parser.declarations.close();
    parser.context.jumpTargets = outer;
    return new SwitchStatement(start, parser.end(), subject, cases);
  }

  Statement tryStatement() {
    parser.require(Feature.EXCEPTION_HANDLING, "try");
    in.next();
    BlockStatement block = parser.statements.block();
    CatchClause handler = in.token == Token.CATCH ? handler() : null;
    BlockStatement finalizer = parser.accept(Token.FINALLY) ? parser.statements.block() : null;
    if (handler == null && finalizer == null) {
      throw parser.expected("catch or finally");
    }
    return new TryStatement(start, parser.end(), block, handler, finalizer);
  }

  /** What it names and its block share one scope here, as they may not share a name. */
  private CatchClause handler() {
    int clauseStart = in.start();
    in.next();
    parser.declarations.openBlock();
    Pattern param = null;
    if (in.token == Token.LEFT_BRACE) {
      parser.require(Feature.OPTIONAL_CATCH_BINDING, "catch without a name");
    } else {
      parser.expect(Token.LEFT_PAREN);
      List<Identifier> names = new ArrayList<>(1);
      param = Patterns.declaring(parser, names).target();
      for (Identifier name : names) {
        parser.declarations.caught(name, /* inPattern= */ !(param instanceof Identifier));
      }
      parser.expect(Token.RIGHT_PAREN);
    }
    BlockStatement body = parser.statements.blockInOpenScope();
    parser.declarations.close();
    return new CatchClause(clauseStart, body.end(), param, body);
  }

  Statement withStatement() {
    if (parser.isStrict()) {
      throw parser.error("Strict code cannot use with");
    }
    in.next();
    Expression object = parser.operators.parenthesized();
    Statement body = parser.statements.nested();
    return new WithStatement(start, body.end(), object, body);
  }

  /**
   * From the colon after the first label. All the labels in a row name one statement, and each is a
   * level, which bounds the search for one.
   */
  Statement labeled(Identifier first, boolean inList) {
    parser.require(Feature.LABELS, "A label");
    in.next();
    List<Identifier> labels = new ArrayList<>(List.of(first));
    while (in.token == Token.NAME && in.peek().token == Token.COLON) {
      parser.descend();
      labels.add(parser.names.identifier());
      in.next();
    }
    boolean isLoop = in.token == Token.FOR || in.token == Token.WHILE || in.token == Token.DO;
    Context context = parser.context;
    JumpTarget outer = context.jumpTargets;
    for (Identifier label : labels) {
      if (JumpTarget.exists(context.jumpTargets, label.name(), /* continues= */ false)) {
        throw parser.error("The label " + Grammar.show(label.name()) + " is already in use", label);
      }
      context.jumpTargets = new JumpTarget(context.jumpTargets, label.name(), isLoop);
    }
    Statement result = labeledItem(inList);
    context.jumpTargets = outer;
    for (int i = labels.size() - 1; i > 0; i--) {
      Identifier label = labels.get(i);
      result = parser.ascend(new LabeledStatement(label.start(), result.end(), label, result));
    }
    return new LabeledStatement(first.start(), result.end(), first, result);
  }

  private Statement labeledItem(boolean inList) {
    if (!inList || !startsLegacyFunction()) {
      return parser.statements.nested();
    }
    parser.grammar.requireOrBrowser(
        Feature.LABELLED_FUNCTIONS, "A label before a function", in.start());
    return parser.statements.function();
  }
}
