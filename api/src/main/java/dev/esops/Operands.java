package dev.esops;

import dev.esops.internal.ShortestDecimal;
import dev.esops.internal.Tracer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call from Java of an operation on objects, with its operands read as the text needs them. */
final class Operands {
  final Operations ops;
  private final Operation operation;

  Operands(Operations caller, Operation operation) {
    this.ops = caller.beginWith(operation);
    this.operation = operation;
    Tracer tracer = ops.tracer();
    if (tracer != null) {
      tracer.nextCallIsAskedFor();
    }
  }

  JsValue value(@Nullable Object operand) {
    return ops.admit(operand);
  }

  List<JsValue> list(Collection<? extends @Nullable Object> operands) {
    List<JsValue> values = new ArrayList<>(operands.size());
    operands.forEach(operand -> values.add(value(operand)));
    return values;
  }

  JsValue[] arguments(@Nullable Object[] operands) {
    return list(Arrays.asList(operands)).toArray(new JsValue[0]);
  }

  JsObject object(Object operand) {
    JsValue value = value(operand);
    if (value instanceof JsObject object) {
      return object;
    }
    throw unfit("an object", value);
  }

  JsFunction constructor(Object operand) {
    JsValue value = value(operand);
    if (value instanceof JsFunction function && function.isConstructor()) {
      return function;
    }
    throw unfit("a constructor", value);
  }

  PropertyKey key(Object operand) {
    JsValue value = value(operand);
    if (value instanceof JsNumber number) {
      return JsValue.of(ShortestDecimal.toString(number.value()));
    }
    if (value instanceof PropertyKey key) {
      return key;
    }
    throw unfit("a string, a number or a symbol as the key", value);
  }

  List<PropertyKey> keys(Collection<?> operands) {
    return operands.stream().map(this::key).toList();
  }

  /** The text only asserts these things, so no JavaScript error fits. */
  private IllegalArgumentException unfit(String needed, JsValue value) {
    return new IllegalArgumentException(
        operation.description() + " needs " + needed + ", not " + Printing.brief(value));
  }
}
