package dev.esops.script;

import dev.esops.Edition;
import dev.esops.Folding;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.script.folding.Evaluation;
import dev.esops.script.folding.Forms;
import dev.esops.script.folding.Replacements;
import dev.esops.script.folding.Search;
import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.tree.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The constant expressions of one program. Immutable and thread-safe.
 *
 * <pre>{@code
 * SyntaxTree tree = SyntaxTree.parse(Edition.of("es5"), "wait(60 * 60, 'a'.length)");
 * for (Constants.Folded part : Constants.of(tree).fold(Folding.targeting("es5.."))) {
 *   System.out.println(tree.textOf(part.node()) + " is " + part.replacement());
 * }
 * }</pre>
 *
 * <p>Nothing is constant that depends on a variable, the clock, chance, a locale, or a result that
 * the standard leaves to each implementation. Methods that take a node need one of this very tree.
 */
public final class Constants {
  /**
   * A part of the program, and what it can be replaced with.
   *
   * @param value a primitive
   * @param replacement text for exactly the node's range, with any parentheses, space or semicolon
   *     that the place needs. It may be longer than what it replaces
   */
  public record Folded(Expression node, JsValue value, String replacement) {}

  private final SyntaxTree tree;
  private final Forms forms;

  private Constants(SyntaxTree tree, boolean assumesBuiltIns) {
    this.tree = tree;
    this.forms = new Forms(tree, assumesBuiltIns);
  }

  /**
   * Finds only the constants that no change to a prototype or a global could alter, such as {@code
   * "a".length}.
   */
  public static Constants of(SyntaxTree tree) {
    return new Constants(tree, /* assumesBuiltIns= */ false);
  }

  /**
   * Also finds what is constant as long as no code changes the built-ins, such as {@code [] + []}
   * and {@code Math.max(1, 2)}. A name that the program shadows or assigns is still not constant,
   * nor is one that {@code with} or {@code eval} may give another meaning.
   */
  public static Constants assumingUnchangedBuiltIns(SyntaxTree tree) {
    return new Constants(tree, /* assumesBuiltIns= */ true);
  }

  /**
   * The primitive that a node gives under every target. It is empty too where the node is more than
   * a value: where it is assigned, deleted or called, or is a shorthand property.
   */
  public Optional<JsValue> valueOf(Expression node, Folding folding) {
    return Search.valueOf(forms, folding.targets(), node);
  }

  /**
   * The largest parts that have a {@linkplain #valueOf value}, other than literals, in source
   * order. None overlaps another, and any or all of them may be replaced. It takes linear time.
   */
  public List<Folded> fold(Folding folding) {
    Replacements replacements = new Replacements(tree);
    List<Folded> parts = new ArrayList<>();
    Search.forEachFolded(
        forms,
        folding.targets(),
        (node, value) ->
            parts.add(
                new Folded(node, value, replacements.fit(node, value, folding.toSource(value)))));
    return List.copyOf(parts);
  }

  /**
   * The largest parts that are constant in form, other than literals, in source order. Each gives a
   * primitive or throws under the tree's edition; others may give another {@link #outcome}.
   */
  public List<Expression> parts() {
    return Search.closedParts(forms);
  }

  /**
   * What a node gives under one edition. It is no {@linkplain Outcome#isAnswer answer} if the node
   * is not constant there, uses what the edition lacks, or passes a limit.
   */
  public Outcome<JsValue> outcome(Expression node, Edition edition) {
    return Evaluation.of(edition, forms, node).outcomeOf(node);
  }
}
