package dev.esops.common.realm;

import dev.esops.JsValue;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The code of a built-in whose usual case is one step in Java on plain values. Generated code takes
 * that step with no call made and nothing wrapped, and pays for it by the size of the subject.
 *
 * @param subject what a method's receiver must be, or else a function's first argument
 * @param rest what the other arguments must be
 */
public record PlainFormula(Subject subject, Rest rest, Step<?> step, Builtin.Code general)
    implements Builtin.Code {
  /** Up to this length, no string or list can make Java's own methods slow. */
  public static final int SHORT = 48;

  /** The kinds of subject, with what a step is given for each. */
  public enum Subject {
    /** A short {@code String}. */
    TEXT,
    /** A {@link dev.esops.JsString} of any length, of which little is read. */
    UNITS,
    /** A {@code Double} that is not NaN. */
    NUMBER,
    /**
     * A short dense array. No code of the method may change its receiver or let a script get hold
     * of it, so that one array can serve every evaluation of a constant literal.
     */
    ELEMENTS,
    /** Any value. */
    ANY
  }

  /** The arguments that may follow the subject. */
  public enum Rest {
    NOTHING,
    /** One short string. */
    TEXT,
    /** Up to two numbers. NaN stands for one that is left out. */
    NUMBERS;

    public boolean takes(int count) {
      return this == NUMBERS ? count <= 2 : count == (this == TEXT ? 1 : 0);
    }
  }

  /**
   * Gives a {@code String}, a number, a boolean or a value; or null to leave it to the general
   * code.
   */
  @FunctionalInterface
  public interface Step<T> {
    @Nullable Object apply(Catalogue catalogue, T subject, String text, double x, double y);
  }

  public static PlainFormula onText(Rest rest, Step<String> step, Builtin.Code general) {
    return new PlainFormula(Subject.TEXT, rest, step, general);
  }

  public static PlainFormula onElements(Step<ArrayObject> step, Builtin.Code general) {
    return new PlainFormula(Subject.ELEMENTS, Rest.TEXT, step, general);
  }

  public static PlainFormula search(
      BiFunction<String, String, Object> search, Builtin.Code general) {
    return onText(Rest.TEXT, (catalogue, self, text, x, y) -> search.apply(self, text), general);
  }

  @Override
  public JsValue run(BuiltinCall in) {
    return general.run(in);
  }
}
