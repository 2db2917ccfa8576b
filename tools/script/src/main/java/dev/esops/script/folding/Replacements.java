package dev.esops.script.folding;

import dev.esops.JsValue;
import dev.esops.syntax.InsertedSemicolon;
import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.ExpressionStatement;
import dev.esops.syntax.tree.Node;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;

/** Fits the text of a value to a node's place, so that the tokens around it read as before. */
public final class Replacements {
  private final String source;
  private final Set<Node> statements = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Integer> afterInsertedSemicolon = new HashSet<>();
  private final Set<Integer> beforeNeededSemicolon = new HashSet<>();

  public Replacements(SyntaxTree tree) {
    source = tree.source();
    for (ExpressionStatement statement : tree.program().findAll(ExpressionStatement.class)) {
      statements.add(statement.expression());
    }
    for (InsertedSemicolon semicolon : tree.insertedSemicolons()) {
      afterInsertedSemicolon.add(semicolon.nextToken());
      // These cannot continue x++ or an arrow function, but they can continue a literal.
      if ("([`+-*/".indexOf(charAt(semicolon.nextToken())) >= 0) {
        beforeNeededSemicolon.add(semicolon.offset());
      }
    }
  }

  public String fit(Expression node, JsValue value, String literal) {
    boolean couldBeDirective = value.isString() && statements.contains(node);
    boolean wouldTakeDot = Character.isDigit(literal.charAt(0)) && charAt(node.end()) == '.';
    String text = couldBeDirective || wouldTakeDot ? "(" + literal + ")" : literal;
    if (afterInsertedSemicolon.contains(node.start())) {
      text = ";" + text;
    } else if (isWordPart(charAt(node.start() - 1)) && isWordPart(text.charAt(0))) {
      text = " " + text;
    }
    if (beforeNeededSemicolon.contains(node.end())) {
      return text + ";";
    }
    boolean joins = isWordPart(text.charAt(text.length() - 1)) && isWordPart(charAt(node.end()));
    return joins ? text + " " : text;
  }

  /** Only a keyword can touch an expression, so letters and digits are all that matter. */
  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c);
  }

  private char charAt(int index) {
    return index >= 0 && index < source.length() ? source.charAt(index) : ' ';
  }
}
