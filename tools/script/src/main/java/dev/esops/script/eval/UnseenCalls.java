package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.spi.Feature;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The assumption that nothing looks into a call in progress, so that its variables need no search.
 * In the oldest editions any call may be of {@code eval}, and a function may show its {@code
 * arguments}. A script that spells neither can still compute the name, which ends its evaluation.
 */
public final class UnseenCalls {
  private static final String BROKEN =
      "esops does not implement eval, or a function's arguments property, in a script that never"
          + " spells that name and is given more than plain data";

  private static final int DEEPEST_DATA = 64;

  private UnseenCalls() {}

  /** Whether the edition needs the assumption, and the source gives no sign against it. */
  public static boolean suit(Edition edition, String source) {
    return !edition.supports(Feature.ENVIRONMENT_RECORDS)
        && edition.provider().allowsFastEvaluation()
        && !spellsEither(source);
  }

  private static boolean spellsEither(String source) {
    return (source.contains("eval") || source.contains("arguments"))
        && Pattern.compile("\\beval\\b|[.'\"]\\s*arguments\\b").matcher(source).find();
  }

  /** For a call that was compiled as one that is not of {@code eval}. */
  public static void checkNotEval(Operations ops, Scope scope, JsValue function) {
    if (DirectEval.isEval(ops, scope, function)) {
      throw broken();
    }
  }

  static UnsupportedException broken() {
    return new UnsupportedException(BROKEN);
  }

  /** Whether the assumption ended an evaluation that cannot have had an effect outside itself. */
  public static boolean mayStartAgain(EsopsException failure, Map<String, ?> variables) {
    return failure instanceof UnsupportedException
        && BROKEN.equals(failure.getMessage())
        && isPlain(variables, 0);
  }

  private static boolean isPlain(@Nullable Object data, int depth) {
    if (data instanceof Map<?, ?> map) {
      return isPlain(map.values(), depth);
    }
    if (data instanceof Collection<?> members) {
      return depth < DEEPEST_DATA && members.stream().allMatch(each -> isPlain(each, depth + 1));
    }
    return data == null
        || data instanceof String
        || data instanceof Number
        || data instanceof Boolean
        || (data instanceof JsValue value && !value.isObject());
  }
}
