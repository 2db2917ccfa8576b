package dev.esops.trace;

import dev.esops.BinaryOp;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Printing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The reasons of one comparison. */
final class ComparisonReasons {
  private static final Set<String> ORDERINGS = Set.of("<", ">", "<=", ">=");

  /** The comparisons that people write in a row. */
  private static final ClauseKind[] CHAINED = {
    BinaryOp.LESS,
    BinaryOp.GREATER,
    BinaryOp.LESS_OR_EQUAL,
    BinaryOp.GREATER_OR_EQUAL,
    BinaryOp.EQUAL,
    BinaryOp.STRICT_EQUAL
  };

  private final Choice choice;
  private final Term term;
  private final String symbol;
  private final Phrase operator;
  private final Conversion left;
  private final Conversion right;
  private final boolean holds;

  ComparisonReasons(Choice choice, Term term, String symbol) {
    this.choice = choice;
    this.term = term;
    this.symbol = symbol;
    this.operator = new Phrase(symbol);
    this.left = Conversion.of(term, 0);
    this.right = Conversion.of(term, 1);
    this.holds = term.call.outcomeText().equals("true");
  }

  void add(boolean decides) {
    if (decides && !left.ranScript() && !right.ranScript()) {
      stateData();
    }
    Term first = term.operand(0);
    if (first != null && first.is(CHAINED) && !right.from().get().isBoolean()) {
      choice.rule(
          term,
          term.call,
          "Comparisons do not chain: {} is worked out first, and its answer, {}, is compared with {}.",
          first.written(),
          left.from(),
          right.from());
    }
    if (ORDERINGS.contains(symbol)) {
      ordering(term.ran(Operation.LESS_THAN));
    } else if (symbol.equals("instanceof")) {
      if (!holds && !left.from().get().isObject()) {
        choice.rule(
            term,
            term.call,
            "{} is a primitive, and only an object can be an instance.",
            left.from());
      }
    } else if (symbol.equals("in")) {
      if (right.from().get() instanceof JsObject object && object.className().equals("Array")) {
        choice.rule(
            term,
            term.call,
            "in looks for {} among an array's indexes and property names, not among its values.",
            left.from());
      }
    } else {
      equality(holds != symbol.startsWith("!"));
    }
  }

  /** What the variables held, which is all that a plain rule needs. */
  private void stateData() {
    List<String> facts = new ArrayList<>();
    for (Conversion side : List.of(left, right)) {
      if (side.name() != null && !(side.from().get() instanceof JsFunction)) {
        facts.add(side.name() + " is " + side.from());
      }
    }
    if (!facts.isEmpty() && !(left.from().get().isObject() && right.from().get().isObject())) {
      choice.add(
          term,
          term.call,
          holds ? Reason.Weight.ASIDE : Reason.Weight.CAUSE,
          "{} is {} because {}.",
          term.written(),
          holds,
          Phrase.joining(facts.stream().distinct().toList(), " and "));
    }
  }

  private void equality(boolean equal) {
    boolean loose = symbol.length() == 2;
    Call decider = loose ? term.ran(Operation.LOOSELY_EQUAL) : term.ran(Operation.STRICTLY_EQUAL);
    converted(decider);
    JsValue x = left.to().get();
    JsValue y = right.to().get();
    if (!equal && (left.to().isNaN() || right.to().isNaN()) && x.type() == y.type()) {
      choice.rule(term, decider, "NaN is equal to nothing, not even to NaN.");
    } else if (x.isObject() && y.isObject()) {
      if (equal == x.equals(y)) {
        choice.rule(
            term,
            decider,
            equal
                ? "Both sides are the very same object."
                : "Objects and arrays are equal only if they are the very same one, and these are two, whatever they hold.");
      }
    } else if (x.isSymbol() && y.isSymbol() && !equal) {
      choice.rule(term, decider, "A symbol equals only itself, whatever its description.");
    } else if (x.type() == y.type()) {
      if (equal && x.isNumber() && !x.equals(y)) {
        choice.rule(term, decider, "{} does not tell 0 from -0.", operator);
      }
    } else if (!loose) {
      // Beside a statement of the data, a plain test for null or undefined needs no more.
      if (!equal && !(term.readsData() && x.isNullish() != y.isNullish())) {
        choice.rule(
            term,
            decider,
            "{} and {} are of different types, and {} converts nothing.",
            typed(left.from()),
            typed(right.from()),
            new Phrase(term.span == null ? "strict equality" : symbol));
      }
    } else if (x.isNullish() && y.isNullish() && equal) {
      choice.rule(
          term,
          decider,
          "By a special rule of {}, null and undefined equal each other, and nothing else.",
          operator);
    } else if (x.isNullish() != y.isNullish() && !equal) {
      choice.rule(
          term,
          decider,
          "For {}, null and undefined equal only each other, so {} is not converted and does not equal {}.",
          operator,
          x.isNullish() ? left.to() : right.to(),
          x.isNullish() ? right.to() : left.to());
    } else if (x.isBigInt() || y.isBigInt()) {
      choice.rule(
          term, decider, "{} compares a BigInt with another type by its numeric value.", operator);
    }
  }

  private static Phrase typed(Snapshot value) {
    return new Phrase(
        value.get().isNullish() ? value.text() : value + " (" + value.typeInWords() + ")");
  }

  /** A boolean goes first, as it does in the steps. */
  private void converted(Call decider) {
    boolean rightFirst = right.from().get().isBoolean();
    for (Conversion side : rightFirst ? List.of(right, left) : List.of(left, right)) {
      if (side.changed()) {
        String rule =
            switch (side.from().get().type()) {
              case BOOLEAN -> "{} turns a boolean into a number before it compares, so {}.";
              case OBJECT ->
                  "{} compares an object with a primitive by converting the object, so {}.";
              default -> "{} compares text with a number by reading the text as a number, so {}.";
            };
        choice.rule(term, decider, rule, operator, new Phrase(side.toString()));
      }
    }
  }

  private void ordering(Call decider) {
    boolean texts = left.to().get().isString() && right.to().get().isString();
    if (left.changed() || right.changed()) {
      choice.rule(
          term,
          decider,
          texts
              ? "The {} operator cannot compare objects as they are, so {}."
              : "Unless both sides are text, {} compares numbers, so {}.",
          operator,
          Conversion.inWords(List.of(left, right)));
    }
    if (left.to().isNaN() || right.to().isNaN()) {
      if (!holds) {
        choice.rule(
            term,
            decider,
            "NaN is neither less than, greater than nor equal to anything, so {} gives false.",
            operator);
      }
      return;
    }
    if (left.to().get() instanceof JsString x && right.to().get() instanceof JsString y) {
      textOrder(decider, Printing.shorten(x), Printing.shorten(y));
    }
    if (holds && symbol.length() == 2 && left.to().isSame(right.to()) && looselyUnequal()) {
      Phrase opposite = new Phrase(symbol.equals(">=") ? "less" : "greater");
      choice.rule(
          term,
          term.call,
          "{} means \"not {} than\" and never asks ==, and {} is not {} than {}.",
          operator,
          opposite,
          left.to(),
          opposite,
          right.to());
    }
  }

  /** The cases in which {@code <=} and {@code >=} both hold, and yet {@code ==} does not. */
  private boolean looselyUnequal() {
    JsValue x = left.from().get();
    JsValue y = right.from().get();
    return x.isNull() != y.isNull() || (x.isObject() && y.isObject() && !x.equals(y));
  }

  private void textOrder(Call decider, String x, String y) {
    int at = Arrays.mismatch(x.toCharArray(), y.toCharArray());
    boolean less = x.compareTo(y) < 0;
    if (at < 0
        || x.startsWith("…", at)
        || y.startsWith("…", at)
        || holds != (less == symbol.startsWith("<"))) {
      return;
    }
    String rule = "Both sides are text, so {} goes character by character";
    if (at == x.length() || at == y.length()) {
      choice.rule(
          term,
          decider,
          rule + ", and {} runs out first, which makes it the lesser.",
          operator,
          less ? left.to() : right.to());
    } else {
      boolean digits = Character.isDigit(x.charAt(at)) && Character.isDigit(y.charAt(at));
      choice.rule(
          term,
          decider,
          rule
              + (digits ? ", not by numeric value" : "")
              + ": {} (code {}) comes "
              + (less ? "before" : "after")
              + " {} (code {}).",
          operator,
          x.substring(at, at + 1),
          (int) x.charAt(at),
          y.substring(at, at + 1),
          (int) y.charAt(at));
    }
  }
}
