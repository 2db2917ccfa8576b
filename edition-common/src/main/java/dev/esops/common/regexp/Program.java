package dev.esops.common.regexp;

import dev.esops.common.regexp.Instruction.Op;
import dev.esops.spi.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compiled pattern, with what is known beforehand of where it can match. Never changed. */
final class Program {
  /** Bounds the time that {@code indexOf} can take for each character of the subject. */
  private static final int LONGEST_PREFIX = 8;

  final Instruction[] code;
  final Instruction entry;

  /** The start and end of each group, and then what loops and lookarounds keep. */
  final int registers;

  final int groupCount;
  final Map<String, int[]> groupNames;
  final boolean unicode;

  /** Whether a match can start only at the start of the subject. */
  final boolean anchored;

  /** What every match starts with. */
  final String prefix;

  /** The ASCII characters that a match may start with. */
  final boolean[] asciiStarts;

  /** A run that starts the pattern, such that failing once means failing all along the run. */
  final @Nullable Instruction leadingRun;

  Program(
      PatternParser.Parsed pattern,
      List<Instruction> instructions,
      Instruction entry,
      int registers,
      Cost cost) {
    this.code = instructions.toArray(new Instruction[0]);
    this.entry = entry;
    this.registers = registers;
    this.groupCount = pattern.groupCount();
    this.groupNames = pattern.groupNames();
    this.unicode = pattern.unicode();
    findOutlooks(cost);
    boolean startMatters = false;
    for (Instruction at : code) {
      startMatters |= at.op == Op.BACKREFERENCE || at.op == Op.PROGRESS;
      if (at.op == Op.RUN) {
        at.possessive = at.set.outlook().and(at.next.outlook).isSameAs(Outlook.NONE);
      }
    }
    Instruction first = afterSaves(entry);
    this.anchored = isAnchored();
    this.asciiStarts = entry.outlook.asciiTable();
    cost.allocate(asciiStarts.length + 4L * Budget.OBJECT_BYTES);
    this.prefix = prefixFrom(first);
    this.leadingRun =
        first.op == Op.RUN && first.max == Node.UNBOUNDED && !startMatters ? first : null;
  }

  /** Widens each outlook until none changes. Only loops make a further pass necessary. */
  private void findOutlooks(Cost cost) {
    for (boolean changed = true; changed; ) {
      cost.spend(code.length);
      changed = false;
      for (Instruction at : code) {
        Outlook outlook = outlookOf(at);
        changed |= !outlook.isSameAs(at.outlook);
        at.outlook = outlook;
      }
    }
  }

  private static Outlook outlookOf(Instruction at) {
    Outlook next = at.next.outlook;
    return switch (at.op) {
      case UNIT, UNIT_IN_SET, CHARACTER -> at.backward ? Outlook.ANY : at.set.outlook();
      case RUN -> at.min > 0 ? at.set.outlook() : at.set.outlook().or(next);
      case CHOICE, IF_FEWER -> next.or(at.other.outlook);
      case LOOK -> at.negated ? at.other.outlook : next;
      case SAVE, CLEAR, START_COUNT, COUNT, PROGRESS, START, BOUNDARY -> next;
      case END -> at.set.outlook().and(next);
      case GIVE_BACK, BACKREFERENCE, LOOK_END, MATCH -> Outlook.ANY;
      case FAIL -> Outlook.NONE;
    };
  }

  /** Whether every way from the entry comes to a {@code ^} before it consumes or matches. */
  private boolean isAnchored() {
    boolean[] seen = new boolean[code.length];
    Deque<Instruction> pending = new ArrayDeque<>();
    pending.push(entry);
    while (!pending.isEmpty()) {
      Instruction at = pending.pop();
      if (seen[at.id] || (at.op == Op.START && at.set.rangeCount() == 0)) {
        continue;
      }
      seen[at.id] = true;
      switch (at.op) {
        case SAVE, CLEAR, START_COUNT, BOUNDARY -> pending.push(at.next);
        // No way gets here past a COUNT, so the count is still zero.
        case IF_FEWER -> pending.push(at.min > 0 ? at.next : at.other);
        case CHOICE -> {
          pending.push(at.next);
          pending.push(at.other);
        }
        default -> {
          return false;
        }
      }
    }
    return true;
  }

  private static Instruction afterSaves(Instruction from) {
    Instruction at = from;
    while (at.op == Op.SAVE || at.op == Op.CLEAR) {
      at = at.next;
    }
    return at;
  }

  private static String prefixFrom(Instruction first) {
    StringBuilder prefix = new StringBuilder();
    Instruction at = first;
    while (at.op == Op.UNIT && prefix.length() < LONGEST_PREFIX) {
      prefix.append((char) at.min);
      at = afterSaves(at.next);
    }
    return prefix.toString();
  }
}
