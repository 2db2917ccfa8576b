package dev.esops.common.realm;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The code of a string method that is one step in Java for a short receiver and, if it takes one, a
 * short string argument. Generated code applies that with no call made.
 */
public record TextFormula(int operands, OnTexts onTexts, Builtin.Code general)
    implements Builtin.Code {
  /** Up to this length, no input can make Java's own methods slow. */
  private static final int SHORT = 48;

  private static final int CHARACTERS_PER_WORK = 8;

  /** Gives a string, an integer or a boolean; or null to leave it to the general code. */
  @FunctionalInterface
  public interface OnTexts {
    @Nullable Object apply(Catalogue catalogue, String self, String argument);
  }

  public static TextFormula search(
      BiFunction<String, String, Object> search, Builtin.Code general) {
    return new TextFormula(1, (catalogue, self, sought) -> search.apply(self, sought), general);
  }

  /** The result, or null. With no operand, {@code argument} may be any short string. */
  public @Nullable JsValue apply(
      Operations ops, Catalogue catalogue, JsValue self, JsValue argument) {
    if (!(self instanceof JsString text
        && text.length() <= SHORT
        && argument instanceof JsString other
        && other.length() <= SHORT)) {
      return null;
    }
    ops.budget().spend(1 + text.length() / CHARACTERS_PER_WORK);
    Object result = onTexts.apply(catalogue, text.value(), other.value());
    if (result instanceof String made) {
      return ops.budget().allocateString(JsValue.of(made));
    }
    if (result instanceof Integer position) {
      return JsValue.of(position.doubleValue());
    }
    return result instanceof Boolean truth ? JsValue.of(truth) : null;
  }

  @Override
  public JsValue run(BuiltinCall in) {
    JsValue quick =
        in.count() == operands && in.takesShortcuts()
            ? apply(in.ops(), in.catalogue(), in.self(), operands == 0 ? in.self() : in.arg(0))
            : null;
    return quick != null ? quick : general.run(in);
  }
}
