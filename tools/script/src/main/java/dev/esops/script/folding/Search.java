package dev.esops.script.folding;

import dev.esops.Edition;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.syntax.tree.ArrayExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ObjectExpression;
import dev.esops.syntax.tree.ParenthesizedExpression;
import dev.esops.syntax.tree.Visitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the largest parts from the top down, with one evaluation of each node for each edition. */
public final class Search implements Visitor {
  /** Each link of a chain that editions differ on would otherwise be read to its end. */
  private static final int LONGEST_STRING_BELOW_A_DIFFERENCE = 1000;

  private final Forms forms;
  private final List<Edition> editions;

  /** Takes a node, or returns false to have its operands tried. */
  private final BiPredicate<Search, Expression> taker;

  private final List<Evaluation> evaluations = new ArrayList<>();

  /** The outermost candidate around the walk, whose budget those inside it share. */
  private @Nullable Node outermost;

  private boolean stringsDiffered;

  private Search(Forms forms, List<Edition> editions, BiPredicate<Search, Expression> taker) {
    this.forms = forms;
    this.editions = editions;
    this.taker = taker;
  }

  /** The primitive that a node gives under all the editions. */
  public static Optional<JsValue> valueOf(Forms forms, List<Edition> editions, Expression node) {
    if (!forms.isCandidate(node) || !forms.standsForValue(node)) {
      return Optional.empty();
    }
    Search search = new Search(forms, editions, (unused, part) -> false);
    search.outermost = node;
    return search.agreed(node);
  }

  /** Gives the largest parts that have such a value, in source order. */
  public static void forEachFolded(
      Forms forms, List<Edition> editions, BiConsumer<Expression, JsValue> action) {
    BiPredicate<Search, Expression> taker =
        (search, node) -> {
          Optional<JsValue> value = search.agreed(node);
          value.ifPresent(agreed -> action.accept(node, agreed));
          return value.isPresent();
        };
    forms.tree.program().walk(new Search(forms, editions, taker));
  }

  /** The largest closed parts that give a primitive or throw, under the tree's edition. */
  public static List<Expression> closedParts(Forms forms) {
    List<Expression> parts = new ArrayList<>();
    BiPredicate<Search, Expression> taker =
        (search, node) ->
            forms.isClosed(node) && isPrimitiveOrError(search.outcome(0, node)) && parts.add(node);
    forms.tree.program().walk(new Search(forms, List.of(forms.tree.edition()), taker));
    return List.copyOf(parts);
  }

  @Override
  public boolean enter(Node node, @Nullable Node parent) {
    if (!(node instanceof Expression part) || !mayBePart(part)) {
      return true;
    }
    if (outermost == null || node.start() >= outermost.end()) {
      outermost = node;
      evaluations.clear();
      stringsDiffered = false;
    }
    return !taker.test(this, part);
  }

  /** A literal has nothing left to fold, and parentheses stay where they are. */
  private boolean mayBePart(Expression node) {
    return !(node instanceof Literal
            || node instanceof ParenthesizedExpression
            || node instanceof ArrayExpression
            || node instanceof ObjectExpression)
        && forms.isCandidate(node)
        && forms.standsForValue(node);
  }

  private Optional<JsValue> agreed(Expression node) {
    List<JsValue> values = new ArrayList<>();
    for (int i = 0; i < editions.size(); i++) {
      Outcome<JsValue> outcome = outcome(i, node);
      if (outcome.failure().isPresent() || outcome.get().isObject()) {
        return Optional.empty();
      }
      values.add(outcome.get());
    }
    JsValue first = values.get(0);
    if (stringsDiffered
        && first instanceof JsString string
        && string.length() > LONGEST_STRING_BELOW_A_DIFFERENCE) {
      return Optional.empty();
    }
    if (values.stream().allMatch(first::equals)) {
      return Optional.of(first);
    }
    stringsDiffered |= first.isString();
    return Optional.empty();
  }

  private Outcome<JsValue> outcome(int index, Expression node) {
    if (index == evaluations.size()) {
      evaluations.add(Evaluation.of(editions.get(index), forms, Objects.requireNonNull(outermost)));
    }
    return evaluations.get(index).outcomeOf(node);
  }

  private static boolean isPrimitiveOrError(Outcome<JsValue> outcome) {
    return outcome.failure().isPresent() ? outcome.isAnswer() : !outcome.get().isObject();
  }
}
