package dev.esops.common.years;

import dev.esops.BinaryOp;
import dev.esops.JsType;
import dev.esops.Operation;
import dev.esops.UnaryOp;
import dev.esops.common.LibraryRule;
import dev.esops.spi.Feature;

/** What ES1 had, from which every later year is counted. */
public final class Es1 {
  /** All that the first edition has. */
  public static final Changes CHANGES =
      Changes.NONE
          .adding(
              JsType.UNDEFINED,
              JsType.NULL,
              JsType.BOOLEAN,
              JsType.NUMBER,
              JsType.STRING,
              JsType.OBJECT,
              Operation.TO_PRIMITIVE,
              Operation.DEFAULT_VALUE,
              Operation.TO_BOOLEAN,
              Operation.TO_NUMBER,
              Operation.TO_INTEGER,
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
              BinaryOp.COMMA,
              Feature.FUNCTION_ARGUMENTS_PROPERTY)
          .adding(
              Operation.GET,
              Operation.SET,
              Operation.HAS_PROPERTY,
              Operation.CAN_PUT,
              Operation.DELETE)
          .adding(
              LibraryRule.OCTAL_PARSE_INT,
              LibraryRule.TWO_ARGUMENT_FORMS,
              LibraryRule.UNICODE_2_CASE);

  private Es1() {}
}
