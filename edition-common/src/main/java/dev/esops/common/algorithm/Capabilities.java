package dev.esops.common.algorithm;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.JsType;
import dev.esops.Operation;
import dev.esops.UnaryOp;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What every published edition has had since the first. */
public final class Capabilities {
  private static final List<Capability> ORIGINAL =
      List.of(
          JsType.UNDEFINED,
          JsType.NULL,
          JsType.BOOLEAN,
          JsType.NUMBER,
          JsType.STRING,
          JsType.OBJECT,
          Operation.TO_PRIMITIVE,
          Operation.TO_BOOLEAN,
          Operation.TO_NUMBER,
          Operation.TO_INT32,
          Operation.TO_UINT32,
          Operation.TO_UINT16,
          Operation.TO_STRING,
          Operation.TO_OBJECT,
          Operation.LESS_THAN,
          Operation.LOOSELY_EQUAL,
          UnaryOp.PLUS,
          UnaryOp.MINUS,
          UnaryOp.BITWISE_NOT,
          UnaryOp.NOT,
          UnaryOp.TYPEOF,
          UnaryOp.VOID,
          UnaryOp.DELETE,
          BinaryOp.MULTIPLY,
          BinaryOp.DIVIDE,
          BinaryOp.REMAINDER,
          BinaryOp.ADD,
          BinaryOp.SUBTRACT,
          BinaryOp.LEFT_SHIFT,
          BinaryOp.SIGNED_RIGHT_SHIFT,
          BinaryOp.UNSIGNED_RIGHT_SHIFT,
          BinaryOp.LESS,
          BinaryOp.GREATER,
          BinaryOp.LESS_OR_EQUAL,
          BinaryOp.GREATER_OR_EQUAL,
          BinaryOp.EQUAL,
          BinaryOp.NOT_EQUAL,
          BinaryOp.BITWISE_AND,
          BinaryOp.BITWISE_XOR,
          BinaryOp.BITWISE_OR,
          BinaryOp.AND,
          BinaryOp.OR,
          BinaryOp.COMMA);

  private Capabilities() {}

  /** The types, operations and operators that all editions have, with these features and extras. */
  public static Set<Capability> originalAnd(
      Set<? extends Capability> features, Capability... extras) {
    Set<Capability> all = new HashSet<>(ORIGINAL);
    all.addAll(features);
    Collections.addAll(all, extras);
    return Collections.unmodifiableSet(all);
  }
}
