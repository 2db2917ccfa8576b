package dev.esops.script.runtime;

import dev.esops.JsNumber;
import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.ir.Action;
import java.util.Arrays;
import java.util.Map;

/**
 * Where a {@code switch} on many literals leads.
 *
 * @param small the case for each of the first whole numbers
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Cases(Map<JsValue, Integer> literals, int[] small, int otherwise)
    implements Action.Selector<JsValue> {
  private static final int MOST_SMALL = 256;

  public static Cases of(Map<JsValue, Integer> literals, int otherwise) {
    int[] small = new int[Math.min(MOST_SMALL, 4 * literals.size())];
    Arrays.setAll(small, i -> literals.getOrDefault(JsValue.of(i), otherwise));
    return new Cases(literals, small, otherwise);
  }

  @Override
  public int select(Operations ops, JsValue value) {
    int index = Keyed.indexOf(value);
    if (index >= 0 && index < small.length) {
      return small[index];
    }
    if (value instanceof JsNumber number) {
      // Adding zero makes -0 the 0 that a literal would be.
      return literals.getOrDefault(JsValue.of(number.value() + 0.0), otherwise);
    }
    ops.budget().spendOnReading(value);
    // An edition must refuse a symbol or BigInt that it lacks.
    return ops.type(value) == JsType.STRING ? literals.getOrDefault(value, otherwise) : otherwise;
  }
}
