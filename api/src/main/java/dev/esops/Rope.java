package dev.esops;

import dev.esops.spi.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/** A concatenation put off until its characters are needed, which keeps repeated += linear. */
final class Rope {
  private record Halves(JsString head, JsString tail, String start, Budget budget) {}

  final int length;

  // Halves, then the String. Threads that race to flatten compute equal strings.
  private volatile Object content;

  Rope(JsString head, JsString tail, Budget budget) {
    this.length = head.length() + tail.length();
    this.content = new Halves(head, tail, startOf(head, tail, budget), budget);
  }

  /** At least the first {@link JsString#COPY_LIMIT} code units, without joining the rest. */
  String start() {
    Object known = content;
    return known instanceof Halves halves ? halves.start : (String) known;
  }

  /** The characters, neither kept nor charged for, as when the evaluation is over. */
  String peek() {
    Object known = content;
    return known instanceof Halves halves ? join(halves) : (String) known;
  }

  String flatten() {
    Object known = content;
    if (known instanceof Halves halves) {
      halves.budget.chargeLater(length / Budget.CHARACTERS_PER_WORK, 2L * length);
      known = join(halves);
      content = known;
    }
    return (String) known;
  }

  private static String startOf(JsString head, JsString tail, Budget budget) {
    if (head.rope != null) {
      return head.rope.start();
    }
    if (head.length() >= JsString.COPY_LIMIT) {
      return head.value();
    }
    budget.allocate(Budget.OBJECT_BYTES + 2 * JsString.COPY_LIMIT);
    return head.value().concat(tail.prefix(JsString.COPY_LIMIT - head.length()));
  }

  /** Fills from the end, so that the usual left-leaning rope needs almost no stack. */
  private String join(Halves root) {
    char[] characters = new char[length];
    int end = length;
    Deque<JsString> pending = new ArrayDeque<>();
    pending.push(root.head);
    pending.push(root.tail);
    while (!pending.isEmpty()) {
      JsString next = pending.pop();
      Object part = next.rope != null ? next.rope.content : Objects.requireNonNull(next.text);
      if (part instanceof Halves halves) {
        pending.push(halves.head);
        pending.push(halves.tail);
      } else {
        String text = (String) part;
        end -= text.length();
        text.getChars(0, text.length(), characters, end);
      }
    }
    return new String(characters);
  }
}
