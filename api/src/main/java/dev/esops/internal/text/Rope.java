package dev.esops.internal.text;

import dev.esops.spi.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A concatenation put off until its characters are needed, which keeps repeated += linear. */
final class Rope extends Text {
  /** Pieces added at one end are merged up to this length, so that few nodes are kept. */
  private static final int MERGE_LIMIT = 64;

  /** A rope, its halves, a slice and the string value that holds them. */
  private static final int NODE_BYTES = 128;

  /** {@code start}, if the head is long, is a text that gives the same prefixes without a walk. */
  private record Halves(Text head, Text tail, @Nullable Text start, Budget budget) {}

  // Halves, then the String. Threads that race to flatten compute equal strings.
  private volatile Object content;

  private Rope(Text head, Text tail, Budget budget) {
    super(head.length + tail.length);
    this.content = new Halves(head, tail, startOf(head), budget);
  }

  static Rope of(Text head, Text tail, Budget budget) {
    Rope rope;
    if (contentOf(head) instanceof Halves left && left.tail.length + tail.length <= MERGE_LIMIT) {
      rope = new Rope(left.head, merge(left.tail, tail, budget), budget);
    } else if (contentOf(tail) instanceof Halves right
        && head.length + right.head.length <= MERGE_LIMIT) {
      rope = new Rope(merge(head, right.head, budget), right.tail, budget);
    } else {
      rope = new Rope(head, tail, budget);
    }
    budget.allocate(NODE_BYTES, rope);
    return rope;
  }

  @Override
  public String flatten() {
    Object known = content;
    if (known instanceof Halves halves) {
      String joined = join(halves, true);
      chargeForCopy(joined, halves.budget);
      content = joined;
      return joined;
    }
    return (String) known;
  }

  @Override
  public String peek() {
    Object known = content;
    return known instanceof Halves halves ? join(halves, false) : (String) known;
  }

  @Override
  public String prefix(int count) {
    Object known = content;
    if (!(known instanceof Halves halves)) {
      return ((String) known).substring(0, Math.min(count, length));
    }
    if (halves.start != null) {
      return halves.start.prefix(count);
    }
    String head = halves.head.prefix(count);
    return head.length() == count ? head : head.concat(halves.tail.prefix(count - head.length()));
  }

  @Override
  public char charAt(int index) {
    return flatten().charAt(index);
  }

  @Override
  public String copy(int start, int end) {
    return flatten().substring(start, end);
  }

  @Override
  public Text slice(int start, int end, Budget budget) {
    return new Slice(flatten()).slice(start, end, budget);
  }

  @Override
  CharRange range() {
    return CharRange.of(flatten());
  }

  private static Object contentOf(Text text) {
    return text instanceof Rope rope ? rope.content : text;
  }

  private static @Nullable Text startOf(Text head) {
    if (head.length < COPY_LIMIT) {
      return null;
    }
    return contentOf(head) instanceof Halves halves && halves.start != null ? halves.start : head;
  }

  private static Text merge(Text head, Text tail, Budget budget) {
    Slice merged = new Slice(head.peek().concat(tail.peek()));
    budget.allocate(Budget.OBJECT_BYTES + 2L * merged.length, merged);
    return merged;
  }

  /** Fills from the end, so that the usual left-leaning rope needs almost no stack. */
  private String join(Halves root, boolean charged) {
    if (!(contentOf(root.head) instanceof Halves || contentOf(root.tail) instanceof Halves)) {
      return root.head.peek().concat(root.tail.peek());
    }
    char[] characters = new char[length];
    int end = length;
    int pieces = 0;
    Deque<Text> pending = new ArrayDeque<>();
    pending.push(root.head);
    pending.push(root.tail);
    while (!pending.isEmpty()) {
      Text next = pending.pop();
      Object part = contentOf(next);
      if (part instanceof Halves halves) {
        pending.push(halves.head);
        pending.push(halves.tail);
        continue;
      }
      pieces++;
      end -= next.length;
      if (part instanceof Slice slice) {
        slice.copyTo(characters, end);
      } else {
        ((String) part).getChars(0, next.length, characters, end);
      }
    }
    if (charged) {
      root.budget.chargeLater(pieces + length / Budget.BULK_CHARACTERS_PER_WORK, 0);
    }
    return new String(characters);
  }
}
