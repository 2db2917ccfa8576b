package dev.esops.trace;

import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Printing;
import dev.esops.UnaryOp;
import dev.esops.spi.Form;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The reasons of literals, {@code typeof}, properties, and the conversions that calls ask for. */
final class ValueReasons {
  private static final String HOW_THIS_IS_SET =
      "a plain call gives a function no object, as object.method() would, and an arrow function takes its this from the code around it.";

  /** Of a long list of arguments, only the first are looked into. */
  private static final int MOST_ARGUMENTS = 8;

  private ValueReasons() {}

  static void add(Choice choice, Term term) {
    JsValue result = Objects.requireNonNull(term.value).get();
    if (term.is(Form.LITERAL) && result instanceof JsNumber number) {
      Rounding.ofLiteral(choice, term, number.value());
    } else if (term.is(UnaryOp.TYPEOF)) {
      typeOf(choice, term, term.value.text());
    } else if (term.is(ExpressionKind.PROPERTY_ACCESS, ExpressionKind.OPTIONAL_CHAIN)) {
      property(choice, term, result);
    } else if (term.is(ExpressionKind.CALL, ExpressionKind.NEW, Form.TEMPLATE)) {
      arguments(choice, term);
      nearMiss(choice, term);
    } else if (term.is(Form.THIS) && result.isUndefined()) {
      choice.rule(term, term.call, "Here this is undefined: " + HOW_THIS_IS_SET);
    } else if (term.is(UnaryOp.DELETE)) {
      deletion(choice, term);
    } else if (term.is(ExpressionKind.ASSIGNMENT)) {
      assignment(choice, term);
    } else if (term.is(Operation.TO_BOOLEAN)) {
      truth(choice, term, term.call, null);
    } else if (Conversion.isOne(term.call)) {
      converted(choice, term, Conversion.of(term, 0));
    }
  }

  /** A search that failed, though it met something that looks like what it sought. */
  private static void nearMiss(Choice choice, Term term) {
    if (!term.call.outcomeText().matches("false|-1")) {
      return;
    }
    for (Call call : term.operations) {
      if (call.clause().defines(Operation.STRICTLY_EQUAL, Operation.SAME_VALUE_ZERO)) {
        Snapshot x = call.arguments.get(0);
        Snapshot y = call.arguments.get(1);
        if (!x.isSame(y) && x.text().replace("\"", "").equals(y.text().replace("\"", ""))) {
          choice.rule(
              term,
              call,
              x.get().isObject() && y.get().isObject()
                  ? "The search finds an object only if it is the very same one, and {} only looks like {}."
                  : "The search converts nothing, so {} does not match {}.",
              x,
              y);
        }
      }
    }
  }

  private static void assignment(Choice choice, Term term) {
    Term target = term.operands.isEmpty() ? null : term.operands.get(0);
    if (target == null || !target.is(ExpressionKind.PROPERTY_ACCESS) || target.operands.isEmpty()) {
      return;
    }
    Snapshot owner = target.operands.get(0).value;
    Call put = term.ran(ExpressionKind.PUT_VALUE);
    if (owner != null && !owner.get().isObject() && term.body.isEmpty()) {
      choice.rule(
          term,
          put,
          "{} is a primitive, which cannot be changed, so assigning to {} does nothing.",
          owner,
          target.written());
    } else if (put.steps.stream()
        .anyMatch(
            step ->
                step.declared().sets("succeeded") && String.valueOf(step.value).equals("false"))) {
      choice.rule(
          term,
          put,
          "{} cannot be written, as on a frozen object, and outside strict mode the assignment fails in silence.",
          target.written());
    }
  }

  private static void deletion(Choice choice, Term term) {
    List<Term> parts = term.operands.isEmpty() ? List.of() : term.operands.get(0).operands;
    Snapshot owner = parts.size() == 2 ? parts.get(0).value : null;
    Snapshot key = parts.size() == 2 ? parts.get(1).value : null;
    if (owner != null
        && key != null
        && key.get().isNumber()
        && isArray(owner)
        && term.call.outcomeText().equals("true")) {
      choice.rule(
          term,
          term.call,
          "delete leaves a hole at index {}: no element moves up, and the length stays.",
          key);
    }
  }

  static boolean isArray(Snapshot seen) {
    return seen.get() instanceof JsObject object && object.className().equals("Array");
  }

  private static void typeOf(Choice choice, Term term, String name) {
    Term operand = term.operands.isEmpty() ? null : term.operands.get(0).unwrapped();
    Snapshot seen =
        operand != null ? operand.value : term.inputs().stream().findFirst().orElse(null);
    if (seen == null) {
      if (operand != null && name.equals("\"undefined\"")) {
        choice.rule(
            term,
            term.call,
            "{} is not declared, for which typeof gives \"undefined\" and no error.",
            operand.written());
      }
    } else if (seen.get().isNull() && name.equals("\"object\"")) {
      choice.rule(
          term,
          term.call,
          "typeof null is \"object\" by an early mistake that the standard keeps, though null is not an object.");
    } else if (seen.isNaN() && name.equals("\"number\"")) {
      choice.rule(
          term,
          term.call,
          "NaN stands for a calculation that failed, but it is itself a value of the number type.");
    } else if (seen.get() instanceof JsObject object
        && name.equals("\"object\"")
        && !object.className().equals("Object")) {
      choice.rule(
          term,
          term.call,
          "typeof gives \"object\" for every object but a function, and {} is one"
              + (object.className().equals("Array") ? ": arrays have no type of their own." : "."),
          seen);
    } else if (operand != null && operand.is(UnaryOp.TYPEOF)) {
      choice.rule(
          term,
          term.call,
          "The inner typeof gives the text {}, and the type of any text is \"string\".",
          seen);
    }
  }

  private static void property(Choice choice, Term term, JsValue result) {
    Snapshot key = term.operands.size() == 2 ? term.operands.get(1).value : null;
    if (key != null && key.get().isObject()) {
      Conversion conversion = Conversion.of(term, key, term.operands.get(1));
      if (conversion.changed()) {
        choice.rule(
            term,
            term.call,
            "The name of a property is text, so {}.",
            new Phrase(conversion.toString()));
      }
    }
    Term base = term.operands.isEmpty() ? null : term.operands.get(0);
    if (base == null || base.value == null) {
      return;
    }
    boolean length = term.written().text().endsWith(".length");
    if (length && isArray(base.value) && base.value.text().matches("[^\"]*(\\[|, ),[^\"]*")) {
      choice.rule(
          term,
          term.call,
          "The length of an array is one more than its last index, so the holes in {} count too.",
          base.value);
    }
    if (length
        && base.value.get() instanceof JsString text
        && Printing.shorten(text).codePoints().anyMatch(Character::isSupplementaryCodePoint)) {
      choice.rule(
          term,
          term.call,
          "length counts units of 16 bits, and an emoji or other rare character in {} takes two.",
          base.value);
    }
    if (!result.isUndefined()) {
      return;
    }
    if (base.is(Form.THIS) && base.value.text().equals("[global object]")) {
      choice.rule(term, base.call, "Here this is the global object: " + HOW_THIS_IS_SET);
    }
    if (base.isPromise()) {
      OrderReasons.ofMissingAwait(choice, term, base);
    } else if (base.value.get().isNullish()) {
      choice.rule(
          term,
          term.call,
          "{} is {}, so ?. stops there and gives undefined.",
          base.written(),
          base.value);
    } else {
      choice.rule(
          term,
          term.call,
          "{} is undefined, which is what a missing property or element reads as.",
          term.written());
    }
  }

  /** Only what was written is spoken of, since a built-in also converts what was left out. */
  private static void arguments(Choice choice, Term term) {
    boolean template = term.is(Form.TEMPLATE);
    for (Term argument :
        term.operands.stream().skip(template ? 0 : 1).limit(MOST_ARGUMENTS).toList()) {
      if (argument.value == null || !term.given.isEmpty()) {
        continue;
      }
      Conversion conversion = Conversion.of(term, argument.value, argument);
      if (conversion.from().get().isObject() || conversion.to().get().isNumber()) {
        converted(choice, term, conversion);
      }
      Call test = term.ran(Operation.TO_BOOLEAN);
      if (!test.equals(term.call)
          && term.body.isEmpty()
          && test.arguments.get(0).isSame(argument.value)) {
        truth(choice, term, test, argument);
      }
    }
  }

  private static void converted(Choice choice, Term term, Conversion conversion) {
    if (conversion.changed()) {
      JsValue to = conversion.to().get();
      String wanted =
          to.isString()
              ? "Text"
              : conversion.from().get().isNumber()
                  ? "A whole number of 32 bits"
                  : to.isNumber() ? "A number" : "A primitive";
      choice.rule(
          term,
          conversion.stages().get(conversion.stages().size() - 1),
          wanted + " is needed, so {}.",
          new Phrase(conversion.toString()));
    }
  }

  private static void truth(Choice choice, Term term, Call test, @Nullable Term source) {
    if (!test.arguments.get(0).get().isBoolean()) {
      choice.rule(term, test, "{}.", LogicReasons.truth(test, source));
    }
  }
}
