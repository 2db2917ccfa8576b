package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.spi.Feature;
import dev.esops.syntax.Comment;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.MemberExpression;
import java.util.Collection;
import java.util.List;
import java.util.Map;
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

  /** Whether the edition needs the assumption, and the script gives no sign against it. */
  public static boolean suit(
      Edition edition, dev.esops.syntax.tree.Node script, List<Comment> comments) {
    return !edition.supports(Feature.ENVIRONMENT_RECORDS)
        && edition.provider().allowsFastEvaluation()
        && comments.stream().noneMatch(comment -> mentionsEither(comment.text()))
        && script.findAll(Expression.class).stream().noneMatch(UnseenCalls::spellsEither);
  }

  private static boolean spellsEither(Expression node) {
    if (node instanceof MemberExpression member && !member.computed()) {
      return member.property() instanceof Identifier name && name.name().equals("arguments");
    }
    return node instanceof Identifier name
        ? name.name().equals("eval")
        : node instanceof Literal literal
            && literal.value() instanceof JsString text
            && mentionsEither(text.value());
  }

  private static boolean mentionsEither(String text) {
    return text.contains("eval") || text.contains("arguments");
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
