package dev.esops.script;

import dev.esops.JsValue;
import dev.esops.trace.Call;
import dev.esops.trace.Snapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replays one expression's evaluation as edits to its text. */
final class SummaryStages {
  private final SummaryTerm root;
  private final SummaryText text;
  private final List<String> stages = new ArrayList<>();
  private final Map<JsValue, Integer> mentions = new HashMap<>();

  private SummaryStages(SummaryTerm root) {
    this.root = root;
    this.text = new SummaryText(root.span);
  }

  /** The text at each stage before the last, which is the outcome. */
  static List<String> of(SummaryTerm root) {
    SummaryStages replay = new SummaryStages(root);
    replay.countMentions(root);
    replay.record();
    replay.reduce(root);
    return replay.stages;
  }

  /** Counts the separate places at which each value enters the expression. */
  private void countMentions(SummaryTerm term) {
    JsValue value = valueOf(term.value);
    boolean passedOn = false;
    for (SummaryTerm operand : term.operands) {
      countMentions(operand);
      passedOn |= Objects.equals(value, valueOf(operand.value));
    }
    if (value != null && !passedOn) {
      mentions.merge(value, 1, Integer::sum);
    }
  }

  private void reduce(SummaryTerm term) {
    for (SummaryTerm operand : term.operands) {
      // What is assigned to must stay a name or a property.
      if (!text.isAssigned(operand.span, term.span)) {
        reduce(operand);
        substitute(operand, term);
      }
    }
    if (showsConversions(term)) {
      new Conversions(term).follow(term.call);
    }
  }

  private void substitute(SummaryTerm term, SummaryTerm parent) {
    JsValue value = valueOf(term.value);
    if (term.value == null
        || value == null
        || text.spells(term.span, term.value.text())
        || !isFaithful(term.value, value)) {
      return;
    }
    // An object is clearer by its name where only a property of it is wanted.
    if ((value.isObject() && text.isBase(term.span)) || text.isShorthand(term.span, parent.span)) {
      return;
    }
    text.replace(term.span, term.value.text());
    // Parentheses that hold only a value go with it.
    if (!text.spells(parent.span, "(" + term.value.text() + ")")) {
      record();
    }
  }

  /**
   * Whether the printed value may stand for the value. A second literal would be another object,
   * and {@code a == a} would read as {@code [] == []}.
   */
  private boolean isFaithful(Snapshot printed, JsValue value) {
    if (!value.isObject() && !value.isSymbol()) {
      return true;
    }
    String literal = printed.text();
    return mentions.getOrDefault(value, 0) == 1
        && Stream.of("[function", "[accessor]", "[circular]", "…").noneMatch(literal::contains);
  }

  /**
   * Only an operator ends in its last operand; a call converts its arguments for its own ends. One
   * with a single operand says little by a stage of its own, unless it is all there is.
   */
  private boolean showsConversions(SummaryTerm term) {
    List<SummaryTerm> operands = term.operands;
    return !operands.isEmpty()
        && operands.get(operands.size() - 1).span.end() == term.span.end()
        && (operands.size() > 1 || term.equals(root))
        && !text.isAssigned(operands.get(0).span, term.span)
        && operands.get(operands.size() - 1).value != null;
  }

  private void record() {
    String stage = text.toString();
    if (stages.isEmpty() || !stages.get(stages.size() - 1).equals(stage)) {
      stages.add(stage);
    }
  }

  private static @Nullable JsValue valueOf(@Nullable Snapshot snapshot) {
    return snapshot == null ? null : snapshot.value().orElse(null);
  }

  /** Follows one operator's operands through the conversions that it applies to them. */
  private final class Conversions {
    private final SummaryTerm operator;

    /** The operands' present values, the longest unconverted first, since equal ones take turns. */
    private final Map<SummaryTerm, JsValue> values = new LinkedHashMap<>();

    Conversions(SummaryTerm operator) {
      this.operator = operator;
      List<SummaryTerm> inTurn = new ArrayList<>(operator.operands);
      if (convertsRightFirst(operator.call)) {
        Collections.reverse(inTurn);
      }
      for (SummaryTerm operand : inTurn) {
        JsValue value = valueOf(operand.value);
        if (value != null) {
          values.put(operand, value);
        }
      }
    }

    /** These operators swap their sides, and a comparison without LeftFirst takes them as given. */
    private static boolean convertsRightFirst(Call operator) {
      return operator.clause().operation().matches("operator (>|<=)")
          && SummaryTerm.inner(operator).stream()
              .anyMatch(
                  call ->
                      call.clause().operation().equals("Abstract Relational Comparison")
                          && call.arguments().size() == 2);
    }

    void follow(Call call) {
      for (Call inner : SummaryTerm.inner(call)) {
        if (isConversion(inner)) {
          convertOperand(inner, call);
        } else if (inner.span().isEmpty() && !inner.clause().operation().equals("GetValue")) {
          follow(inner);
        }
      }
    }

    private void convertOperand(Call conversion, Call caller) {
      for (SummaryTerm operand : values.keySet()) {
        if (converts(conversion, operand)) {
          // && and || test an operand, but may then give the operand itself.
          boolean test = conversion.clause().operation().equals("ToBoolean");
          if (!test
              || (caller.equals(operator.call)
                  && !Objects.equals(valueOf(operator.value), values.get(operand)))) {
            convert(conversion, operand);
          }
          return;
        }
      }
    }

    /** A conversion may go by way of another, as from an object to a string to a number. */
    private void convert(Call conversion, SummaryTerm operand) {
      for (Call inner : SummaryTerm.inner(conversion)) {
        if (isConversion(inner) && converts(inner, operand)) {
          convert(inner, operand);
        }
      }
      Snapshot result = conversion.result().orElse(null);
      JsValue value = valueOf(result);
      if (result != null && value != null && !value.isObject()) {
        JsValue before = values.remove(operand);
        values.put(operand, value);
        if (!value.equals(before)) {
          text.replace(operand.span, result.text());
          record();
        }
      }
    }

    private boolean converts(Call conversion, SummaryTerm operand) {
      return Objects.equals(valueOf(conversion.arguments().get(0)), values.get(operand));
    }

    private static boolean isConversion(Call call) {
      String operation = call.clause().operation();
      return (operation.startsWith("To") || operation.startsWith("StringTo"))
          && !call.arguments().isEmpty();
    }
  }
}
