package dev.esops;

import dev.esops.internal.Exactness;
import dev.esops.internal.SourceConstant;
import dev.esops.internal.printing.SourceText;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Constant folding for a compiler whose output must mean the same under several editions. Immutable
 * and thread-safe.
 *
 * <pre>{@code
 * Folding folding = Folding.targeting("es5", "es2025");
 * folding.fold(BinaryOp.ADD, "a", 1).map(folding::toSource);   // "a1", with its quotes
 * folding.fold(UnaryOp.PLUS, "0b11");                          // empty: NaN or 3
 * folding.fold(Script.constant("60 * 60"));                    // 3600
 * }</pre>
 *
 * <p>A fold is empty unless every target gives the same value without an error. It is also empty
 * for an object or symbol, which is never touched: converting even {@code []} calls methods that
 * the program may have replaced. Nor is a result folded that the standard leaves to each
 * implementation, such as {@code 10 ** -5}.
 */
public final class Folding {
  private final List<Edition> targets;

  private Folding(List<Edition> targets) {
    this.targets = targets;
  }

  /** Folding for these editions, of which there must be at least one. */
  public static Folding targeting(Collection<Edition> editions) {
    if (editions.isEmpty()) {
      throw new IllegalArgumentException("Folding needs at least one target edition");
    }
    return new Folding(List.copyOf(editions));
  }

  /** Folding for the editions with these ids or aliases, or in ranges such as {@code es5..}. */
  public static Folding targeting(String... editions) {
    return targeting(Edition.select(editions));
  }

  /** The editions that must agree. */
  public List<Edition> targets() {
    return targets;
  }

  /** The value of {@code op operand}, if it is safe to fold. */
  public Optional<JsValue> fold(UnaryOp op, @Nullable Object operand) {
    JsValue x = value(operand);
    return isConstant(x)
        ? fold(ops -> ifFixed(Exactness.isFixed(ops, op, x), ops).apply(op, x))
        : Optional.empty();
  }

  /** The value of {@code left op right}, if it is safe to fold. */
  public Optional<JsValue> fold(BinaryOp op, @Nullable Object left, @Nullable Object right) {
    JsValue x = value(left);
    JsValue y = value(right);
    return (isConstant(x) && isConstant(y))
        ? fold(ops -> ifFixed(Exactness.isFixed(ops, op, x, y), ops).apply(op, x, y))
        : Optional.empty();
  }

  /**
   * The primitive that {@code constant} gives under every target, if they agree. The function must
   * depend on nothing that a program could change. {@code Script.constant} makes such a function
   * from source text.
   *
   * @throws JsException the {@code SyntaxException} of a {@code Script.constant} whose text no
   *     target accepts
   */
  public Optional<JsValue> fold(Function<Operations, JsValue> constant) {
    JsValue agreed = null;
    for (Edition target : targets) {
      Outcome<JsValue> outcome = Outcome.of(() -> constant.apply(target));
      if (outcome.failure().isPresent() && constant instanceof SourceConstant text) {
        requireAccepted(text);
      }
      if (outcome.failure().isPresent() || (agreed != null && !agreed.equals(outcome.get()))) {
        return Optional.empty();
      }
      agreed = outcome.get();
    }
    return Optional.ofNullable(agreed).filter(Folding::isConstant);
  }

  /**
   * ASCII source text that every target reads back as {@code primitive}. It relies on no name that
   * a program could shadow, and has parentheses wherever it is more than one token.
   *
   * @throws UnsupportedException for a BigInt that a target lacks
   * @throws IllegalArgumentException for an object or symbol, whose identity no text can give
   */
  public String toSource(@Nullable Object primitive) {
    JsValue value = value(primitive);
    if (!isConstant(value)) {
      throw new IllegalArgumentException(
          Printing.brief(value) + " has an identity, so no source text reads back as it");
    }
    for (Edition target : targets) {
      if (!target.supports(value.type)) {
        throw UnsupportedException.lacking(target.id(), value.type);
      }
    }
    return SourceText.of(value);
  }

  /** The newest target's error is the least likely to be for syntax that it merely lacks. */
  private void requireAccepted(SourceConstant text) {
    if (targets.stream().allMatch(target -> text.syntaxError(target).isPresent())) {
      Edition newest = Collections.max(targets, Comparator.comparingInt(Edition::year));
      throw text.syntaxError(newest).orElseThrow();
    }
  }

  private static Operations ifFixed(boolean isFixed, Operations ops) {
    if (!isFixed) {
      throw new UnsupportedException("The standard leaves this result to each implementation");
    }
    return ops;
  }

  private JsValue value(@Nullable Object operand) {
    return targets.get(0).fromJava(operand);
  }

  private static boolean isConstant(JsValue value) {
    return !value.isObject() && !value.isSymbol();
  }
}
