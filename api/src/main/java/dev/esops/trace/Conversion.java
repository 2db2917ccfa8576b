package dev.esops.trace;

import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Printing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What became of one value in the conversions that a {@link Term} ran.
 *
 * @param name the expression that gave the value, if that says more than the value does
 * @param stages the calls that changed it, in order
 */
record Conversion(Snapshot from, @Nullable Phrase name, List<Call> stages) {
  private static final ClauseKind[] KINDS = {
    Operation.TO_PRIMITIVE,
    Operation.TO_NUMBER,
    Operation.TO_NUMERIC,
    Operation.TO_STRING,
    Operation.TO_INT32,
    Operation.TO_UINT32
  };

  /** Text beyond this is not looked into. */
  private static final int LONGEST_READ = 200;

  static boolean isOne(Call call) {
    return call.clause().defines(KINDS) && !call.arguments.isEmpty();
  }

  static Conversion of(Term term, int input) {
    return of(term, term.inputs().get(input), term.operand(input));
  }

  static Conversion of(Term term, Snapshot from, @Nullable Term source) {
    List<Call> stages = new ArrayList<>();
    Snapshot now = from;
    for (Call call : term.operations) {
      Snapshot result = call.result;
      if (isOne(call)
          && result != null
          && call.arguments.get(0).isSame(now)
          && !result.isSame(now)) {
        stages.add(call);
        now = result;
      }
    }
    return new Conversion(from, source == null ? null : source.name(), stages);
  }

  /** Both in words, or the one that changed. */
  static Phrase inWords(List<Conversion> conversions) {
    return Phrase.joining(
        conversions.stream()
            .filter(Conversion::changed)
            .map(Conversion::toString)
            .distinct()
            .toList(),
        ", and ");
  }

  boolean changed() {
    return !stages.isEmpty();
  }

  Snapshot to() {
    return changed() ? Objects.requireNonNull(stages.get(stages.size() - 1).result) : from;
  }

  /** This, as far as the first primitive. */
  Conversion toPrimitive() {
    return new Conversion(
        from, name, stages.subList(0, from.get().isObject() && changed() ? 1 : 0));
  }

  /** Whether a method that a script wrote gave the primitive. */
  boolean ranScript() {
    return changed() && hasExpression(stages.get(0));
  }

  /** Such as {@code [] becomes "" (its elements joined by commas) and then 0}. */
  @Override
  public String toString() {
    List<String> results = new ArrayList<>();
    for (Call stage : stages) {
      results.add(stage.outcomeText() + how(stage));
    }
    String start =
        name == null ? from.text() : ranScript() ? name.text() : name + " (" + from + ")";
    return start + " becomes " + String.join(" and then ", results);
  }

  private static String how(Call stage) {
    JsValue before = stage.arguments.get(0).get();
    JsValue after = Objects.requireNonNull(stage.result).get();
    if (before instanceof JsObject object) {
      return hasExpression(stage) ? " (by its own " + method(stage) + ")" : builtIn(object, after);
    }
    if (before instanceof JsString text && after instanceof JsNumber number) {
      if (Double.isNaN(number.value())) {
        return " (the text is not a number)";
      }
      String digits = text.length() <= LONGEST_READ ? text.value().strip() : "…";
      if (digits.matches("[1-9]\\d{15,20}") && !digits.equals(number.toString())) {
        return " (the nearest number that fits)";
      }
      return digits.isEmpty() && number.value() == 0 ? " (blank text counts as zero)" : "";
    }
    return "";
  }

  private static String builtIn(JsObject object, JsValue primitive) {
    return switch (object.className()) {
      case "Array" ->
          primitive.isString() && !isTag(primitive) ? " (its elements joined by commas)" : "";
      case "Date" -> primitive.isNumber() ? " (milliseconds since 1970)" : " (the date as text)";
      case "Number", "String", "Boolean" -> " (the value that it wraps)";
      default -> isTag(primitive) ? " (the default text of an object)" : "";
    };
  }

  private static boolean isTag(JsValue primitive) {
    return primitive instanceof JsString text && Printing.shorten(text).startsWith("[object ");
  }

  /** Every edition's steps name the method that they call. */
  private static String method(Call conversion) {
    String found = "method";
    for (Step step : conversion.steps) {
      for (Call inner : step.calls) {
        if (inner.span().isPresent()) {
          String text = step.text();
          found =
              Stream.of("Symbol.toPrimitive", "valueOf", "toString")
                  .filter(text::contains)
                  .min(Comparator.comparingInt(text::indexOf))
                  .orElse("method");
        } else if (hasExpression(inner)) {
          found = method(inner);
        }
      }
    }
    return found;
  }

  private static boolean hasExpression(Call call) {
    return call.steps.stream()
        .flatMap(step -> step.calls.stream())
        .anyMatch(inner -> inner.span().isPresent() || hasExpression(inner));
  }
}
