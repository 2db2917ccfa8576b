package example;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates rules in the style of JsonLogic, given as the maps and lists that any JSON parser
 * makes.
 */
public final class JsonRules {
  private final Edition js;

  public JsonRules(Edition js) {
    this.js = js;
  }

  public @Nullable Object evaluate(@Nullable Object rule, Map<String, ?> data) {
    if (!(rule instanceof Map<?, ?> operation && operation.size() == 1)) {
      return rule;
    }
    String name = (String) operation.keySet().iterator().next();
    Object given = operation.get(name);
    List<?> operands = given instanceof List<?> list ? list : Collections.singletonList(given);
    if (operands.isEmpty()) {
      throw new IllegalArgumentException(name + " needs an operand");
    }
    Object result = evaluate(operands.get(0), data);
    if (name.equals("var")) {
      return data.get(js.toString(result));
    }
    if (name.equals("!")) {
      return !js.toBoolean(result);
    }
    for (Object next : operands.subList(1, operands.size())) {
      result =
          switch (name) {
            case "and" -> js.toBoolean(result) ? evaluate(next, data) : result;
            case "or" -> js.toBoolean(result) ? result : evaluate(next, data);
            default -> js.toJava(js.apply(operator(name), result, evaluate(next, data)));
          };
    }
    return result;
  }

  private static BinaryOp operator(String symbol) {
    return BinaryOp.ofSymbol(symbol)
        .orElseThrow(() -> new IllegalArgumentException("Unknown operator " + symbol));
  }
}
