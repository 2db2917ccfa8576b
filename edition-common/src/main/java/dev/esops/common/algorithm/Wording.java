package dev.esops.common.algorithm;

import dev.esops.BinaryOp;
import dev.esops.spi.Form;

/** The words for steps that recur from one operator or edition to the next. */
public final class Wording {
  /** Steps 1 and 2 of an operator that evaluates its operand and then takes the value. */
  public static final String ONE_OPERAND =
      """
      1  ~ evaluate the operand
      2  ~ val = take its value
      """;

  /** Steps 1 and 2 of an operator with two operands. */
  public static final String LEFT_OPERAND =
      """
      1  ~ evaluate the left side
      2  ~ lval = take its value
      """;

  /** Steps 1 to 4 of an operator that always evaluates both operands. */
  public static final String BOTH_OPERANDS =
      LEFT_OPERAND
          + """
      3  ~ evaluate the right side
      4  ~ rval = take its value
      """;

  /** Steps 1 to 7 of {@code +}, which join text, where the operator has steps of its own. */
  public static final String CONCATENATION =
      BOTH_OPERANDS
          + """
      5    lprim = turn {lval} into a primitive
      6    rprim = turn {rval} into a primitive
      7    if at least one of {lprim} and {rprim} is a string: + joins text
      7.a  lstr = turn {lprim} into a string
      7.b  rstr = turn {rprim} into a string
      7.c  join {lstr} and {rstr}
      """;

  private Wording() {}

  /** {@code steps} with the operator's symbol for {@code @}, and its action for {@code $}. */
  public static String forOperator(BinaryOp op, String steps) {
    return steps.replace("@", op.symbol()).replace("$", action(op));
  }

  /** The text of the last step of a relational operator, which reads the comparison {@code r}. */
  public static String verdict(BinaryOp op) {
    return switch (op) {
      case GREATER_OR_EQUAL ->
          "@ means \"not less than\", and that gave {r}, so the answer is {result}";
      case LESS_OR_EQUAL ->
          "@ means \"not greater than\", and that gave {r}, so the answer is {result}";
      default -> "that gave {r}, so the answer is {result}";
    };
  }

  static String nameOf(Form form) {
    return switch (form) {
      case THIS -> "this";
      case IDENTIFIER -> "identifier";
      case LITERAL, BOOLEAN_LITERAL -> "literal";
      case EMPTY_ARRAY, ARRAY, ARRAY_WITH_TRAILING_COMMA -> "array literal";
      case EMPTY_OBJECT, OBJECT -> "object literal";
      case FUNCTION, NAMED_FUNCTION -> "function expression";
      case ARROW_FUNCTION -> "arrow function";
      case PLAIN_TEMPLATE, TEMPLATE -> "template literal";
      case REGULAR_EXPRESSION -> "regular-expression literal";
      case GROUP -> "parentheses";
      case CLASS, NAMED_CLASS -> "class";
      case NEW_TARGET -> "new.target";
      case SUPER_MEMBER, SUPER_INDEX -> "super property";
      case SUPER_CALL -> "super call";
      case TAGGED_TEMPLATE -> "tagged template";
      case DESTRUCTURING -> "destructuring assignment";
      case PRIVATE_MEMBER -> "private access";
      case PRIVATE_IN -> "private in";
    };
  }

  private static String action(BinaryOp op) {
    return switch (op) {
      case EXPONENTIATE -> "raise {lnum} to the power {rnum}";
      case MULTIPLY -> "multiply {lnum} by {rnum}";
      case DIVIDE -> "divide {lnum} by {rnum}";
      case REMAINDER -> "take what is left over when {lnum} is divided by {rnum}";
      case ADD -> "add {lnum} and {rnum}";
      case SUBTRACT -> "subtract {rnum} from {lnum}";
      case LEFT_SHIFT -> "move the bits of {lnum} left by {shiftCount}";
      case SIGNED_RIGHT_SHIFT -> "move the bits of {lnum} right by {shiftCount}, keeping its sign";
      case UNSIGNED_RIGHT_SHIFT ->
          "move the bits of {lnum} right by {shiftCount}, filling with zeros";
      case BITWISE_AND -> "keep the bits that are set in both {lnum} and {rnum}";
      case BITWISE_XOR -> "keep the bits that are set in just one of {lnum} and {rnum}";
      case BITWISE_OR -> "keep the bits that are set in either {lnum} or {rnum}";
      case LESS, GREATER_OR_EQUAL -> "ask whether {lval} is less than {rval}";
      case GREATER, LESS_OR_EQUAL -> "swap the sides and ask whether {rval} is less than {lval}";
      case EQUAL, NOT_EQUAL ->
          "compare {rval} with {lval} loosely (the standard names the right side first)";
      case STRICT_EQUAL, STRICT_NOT_EQUAL ->
          "compare {rval} with {lval} strictly (the standard names the right side first)";
      case AND -> "counts as false";
      case OR -> "counts as true";
      case COALESCE -> "is neither undefined nor null";
      case INSTANCEOF -> "ask {rval} whether {lval} is one of its instances";
      case IN -> "look for the property {key} on {rval} and its prototypes";
      case COMMA -> "drop the left side's value";
    };
  }
}
