package dev.esops.trace;

import dev.esops.BinaryOp;
import dev.esops.JsBigInt;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.UnaryOp;
import dev.esops.internal.shortcuts.Primitives;
import dev.esops.spi.Form;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reasons of conditions, and of the operators that choose between operands. */
final class LogicReasons {
  private static final ClauseKind[] LEAVES = {
    Form.IDENTIFIER,
    ExpressionKind.PROPERTY_ACCESS,
    ExpressionKind.OPTIONAL_CHAIN,
    ExpressionKind.CALL
  };

  private static final int MOST_NAMED = 3;

  private LogicReasons() {}

  /** A test that passed is no reason for {@code &&} to fail, nor the reverse for {@code ||}. */
  static List<Term> decidingOperands(Term term) {
    boolean and = term.is(BinaryOp.AND);
    boolean overruled =
        (and || term.is(BinaryOp.OR))
            && term.operands.size() == 2
            && term.operands.get(0).isBoolean()
            && term.value != null
            && usuallyTrue(term.value.get()) != and;
    return overruled ? term.operands.subList(1, 2) : term.operands;
  }

  /** Whether the operand is a test whose value has no conversion to speak for it. */
  static boolean testsPlainly(Term term, Term operand) {
    boolean first = operand.equals(term.operands.get(0));
    if (term.is(BinaryOp.AND)) {
      return operand.isBoolean()
          || (!first && term.value != null && !usuallyTrue(term.value.get()));
    }
    return operand.isBoolean()
        && (term.is(BinaryOp.OR) || (first && term.is(ExpressionKind.CONDITIONAL, UnaryOp.NOT)));
  }

  /** For what {@code if}, a loop or a built-in tested. */
  static void ofCondition(Choice choice, Term term, Call test, boolean decides) {
    if (term.unwrapped().is(ExpressionKind.ASSIGNMENT) && term.value != null) {
      choice.rule(
          term,
          term.unwrapped().call,
          "{} assigns and does not compare, so what is tested is the value {}.",
          term.written(),
          term.value);
    }
    if (!term.isBoolean()) {
      choice.rule(term, test, "{}.", truth(test, term));
    } else if (decides) {
      state(choice, term);
    }
  }

  static void ofOperator(Choice choice, Term term, String symbol, boolean decides) {
    List<Snapshot> inputs = term.inputs();
    if (inputs.isEmpty()) {
      return;
    }
    Snapshot first = inputs.get(0);
    Snapshot result = Objects.requireNonNull(term.value);
    Term left = term.operand(0);
    Call test = term.ran(Operation.TO_BOOLEAN);
    Phrase operator = new Phrase(symbol);
    if (symbol.equals(",")) {
      choice.add(
          term,
          term.call,
          Reason.Weight.ASIDE,
          "The comma operator drops {} and gives its right side, {}.",
          first,
          result);
    } else if (symbol.equals("??")) {
      ofCoalescing(choice, term, first);
    } else if (symbol.equals("||")
        && first.get().isBoolean()
        && !result.get().isBoolean()
        && left != null) {
      choice.rule(
          term,
          term.call,
          "Each side of || stands alone: {} is {}, so the answer is the right side itself, {}.",
          left.written(),
          first,
          result);
    } else if (first.get().isBoolean() || test.equals(term.call)) {
      if (decides && inputs.size() == 1 && symbol.equals("&&") && term.readsData()) {
        choice.add(
            term,
            term.call,
            Reason.Weight.ASIDE,
            "&& stops at the first part that is false, so the rest was not checked.");
      }
    } else if (symbol.equals("!")) {
      choice.rule(
          term,
          test,
          "{}, so {} is {}.",
          truth(test, left),
          term.span != null ? term.written() : new Phrase("its opposite"),
          result);
    } else if (symbol.equals("?:")) {
      String branch = test.outcomeText().equals("true") ? "first" : "second";
      choice.rule(term, test, "{}, so ?: takes its " + branch + " branch.", truth(test, left));
    } else if (inputs.size() == 1) {
      choice.rule(
          term,
          term.call,
          "{}, so {} stops there and gives that value.",
          truth(test, left),
          operator);
    } else if (symbol.equals("||") || usuallyTrue(result.get()) || !term.readsData()) {
      choice.rule(
          term,
          term.call,
          "{}, so {} gives its right side, {}.",
          truth(test, left),
          operator,
          result);
    }
  }

  /** Such as {@code [] counts as true, as every object does}. */
  static Phrase truth(Call toBoolean, @Nullable Term source) {
    Snapshot tested = toBoolean.arguments.get(0);
    JsValue value = tested.get();
    boolean truth = toBoolean.outcomeText().equals("true");
    String start =
        source != null && source.readsData() && !source.is(ExpressionKind.ASSIGNMENT)
            ? source.written() + " is " + tested + ", which"
            : tested.text();
    String rule = "";
    if (truth && usuallyTrue(value)) {
      rule =
          switch (value.type()) {
            case OBJECT -> " (objects and arrays do, even empty ones)";
            case STRING -> " (any text does, unless it is empty)";
            case NUMBER -> " (any number does, except 0 and NaN)";
            default -> "";
          };
    }
    return new Phrase(start + " counts as " + truth + rule);
  }

  private static void ofCoalescing(Choice choice, Term term, Snapshot first) {
    if (first.get().isNullish()) {
      Term left = term.operand(0);
      choice.rule(
          term,
          term.call,
          "{} is {}, so ?? gives its right side.",
          left != null && left.readsData() ? left.written() : new Phrase("The left side"),
          first);
    } else if (!usuallyTrue(first.get())) {
      choice.rule(term, term.call, "?? replaces only null and undefined, so it keeps {}.", first);
    }
  }

  /** A flag or a call that was tested has no operator to speak for it. */
  static void state(Choice choice, Term tested) {
    Term term = tested.unwrapped();
    if (!term.is(LEAVES) || term.value == null || !term.readsData() || !term.body.isEmpty()) {
      return;
    }
    Reason.Weight weight =
        usuallyTrue(term.value.get()) ? Reason.Weight.ASIDE : Reason.Weight.CAUSE;
    List<String> data = term.is(ExpressionKind.CALL) ? dataOf(term) : List.of();
    if (!data.isEmpty()) {
      choice.add(
          term,
          term.call,
          weight,
          "{} is {} because {}.",
          term.written(),
          term.value,
          Phrase.joining(data, " and "));
    } else if (term.is(Form.IDENTIFIER) || !term.value.get().isUndefined()) {
      choice.add(term, term.call, weight, "{} is {}.", term.written(), term.value);
    }
  }

  /** The data that a built-in such as {@code includes} was asked about: its owner and arguments. */
  static List<String> dataOf(Term call) {
    Stream<Term> owner =
        call.operands.stream().limit(1).flatMap(callee -> callee.operands.stream().limit(1));
    return Stream.concat(owner, call.operands.stream().skip(1))
        .filter(part -> part.value != null && isData(part.value.get()) && part.name() != null)
        .limit(MOST_NAMED)
        .map(part -> part.name() + " is " + part.value)
        .toList();
  }

  private static boolean isData(JsValue value) {
    return !(value instanceof JsObject object) || object.className().matches("Array|Set|Map");
  }

  /** What every published edition makes of the value; a dialect may differ. */
  private static boolean usuallyTrue(JsValue value) {
    if (value instanceof JsBigInt big) {
      return big.value().signum() != 0;
    }
    return value.isObject() || value.isSymbol() || Primitives.toBoolean(value);
  }
}
