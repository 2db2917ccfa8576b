package dev.esops.common.regexp;

import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.internal.text.CharRange;
import dev.esops.spi.Budget;
import java.util.Arrays;

/**
 * One search of a subject. The backtrack stack holds pairs: an instruction's id and the position at
 * which to resume there, or the complement of a register's number and the value to restore.
 * Positions are those of the Java string in which the subject lies, until a match is returned.
 */
final class Matcher {
  private static final int FAILED = -1;
  private static final int UNSET = -1;
  private static final int STEPS_PER_WORK = 3;
  private static final int STEPS_BETWEEN_CHARGES = 4096;
  private static final int STEPS_OF_STARTING = 2 * STEPS_PER_WORK;
  private static final int CHARACTERS_PER_STEP = 4;
  private static final int REGISTERS_PER_STEP = 8;
  private static final int STEPS_OF_FOLDING = 8;
  private static final int FIRST_STACK = 32;
  private static final int LARGEST_STACK = 1 << 30;
  private static final int[] NO_STACK = {};

  /** The end of the whole match, which is set last. Until then it may be overwritten freely. */
  private static final int SPARE_REGISTER = 1;

  private final Program program;
  private final Budget budget;
  private final CharRange subject;
  private final int[] registers;
  private int[] stack = NO_STACK;
  private int height;

  /** Steps taken and not yet charged. */
  private long steps = STEPS_OF_STARTING;

  Matcher(Program program, Budget budget, CharRange subject) {
    this.program = program;
    this.budget = budget;
    this.subject = subject;
    this.registers = new int[program.registers];
  }

  /** Whether there is a match at or after {@code from}, which is a place in the subject. */
  boolean search(int from, boolean sticky) {
    int start = subject.start() + from;
    start -= program.unicode && splitsPair(start) ? 1 : 0;
    boolean once = sticky || program.anchored;
    boolean found = false;
    while (start <= subject.end()) {
      start = once ? start : nextCandidate(start);
      if (start == FAILED) {
        break;
      }
      found = matchesAt(start);
      if (found || once) {
        break;
      }
      Instruction run = program.leadingRun;
      start = Math.max(start + 1, run == null ? 0 : scan(run, start, run.max));
      start += program.unicode && splitsPair(start) ? 1 : 0;
    }
    charge();
    return found;
  }

  /** The start and end of each group of the match, as places in the subject. */
  int[] bounds() {
    int count = 2 * (program.groupCount + 1);
    int[] bounds = registers.length == count ? registers : Arrays.copyOf(registers, count);
    for (int i = 0; i < count; i++) {
      bounds[i] -= bounds[i] == UNSET ? 0 : subject.start();
    }
    return bounds;
  }

  private int nextCandidate(int from) {
    String text = subject.base();
    String prefix = program.prefix;
    if (!prefix.isEmpty()) {
      int found = subject.indexOf(prefix, from);
      steps += ((found < 0 ? subject.end() : found) - from) / CHARACTERS_PER_STEP;
      return found;
    }
    boolean[] ascii = program.asciiStarts;
    boolean beyondAscii = program.entry.outlook.beyondAscii();
    int position = from;
    for (; position < subject.end(); position++) {
      char c = text.charAt(position);
      if (c < ascii.length ? ascii[c] : beyondAscii) {
        break;
      }
    }
    steps += (position - from) / CHARACTERS_PER_STEP;
    return position;
  }

  private boolean matchesAt(int start) {
    String text = subject.base();
    int end = subject.end();
    Arrays.fill(registers, UNSET);
    steps += 1 + registers.length / REGISTERS_PER_STEP;
    Instruction at = program.entry;
    int position = start;
    while (true) {
      if (++steps > STEPS_BETWEEN_CHARGES) {
        charge();
      }
      Instruction next = at.next;
      switch (at.op) {
        case UNIT ->
            position = position < end && text.charAt(position) == at.min ? position + 1 : FAILED;
        case UNIT_IN_SET ->
            position =
                position < end && at.set.contains(text.charAt(position)) ? position + 1 : FAILED;
        case CHARACTER -> position = character(at, position);
        case RUN -> position = run(at, position);
        case GIVE_BACK -> position = giveBack(at, position);
        case CHOICE -> next = choose(at, position);
        case SAVE -> store(at.register, position);
        case CLEAR -> clear(at.min, at.max);
        case START_COUNT -> store(at.register, 0);
        case COUNT -> store(at.register, registers[at.register] + 1);
        case IF_FEWER -> next = registers[at.register] < at.min ? next : at.other;
        case PROGRESS -> position = registers[at.register] == position ? FAILED : position;
        case START ->
            position = position == subject.start() || has(at.set, position - 1) ? position : FAILED;
        case END -> position = position == end || has(at.set, position) ? position : FAILED;
        case BOUNDARY -> {
          boolean boundary = has(at.set, position - 1) != has(at.set, position);
          position = boundary == at.negated ? FAILED : position;
        }
        case BACKREFERENCE -> position = backreference(at, position);
        case LOOK -> {
          registers[at.register] = height;
          push(at.other.id, position);
        }
        case LOOK_END -> position = endLookaround(at);
        case FAIL -> position = FAILED;
        case MATCH -> {
          registers[0] = start;
          registers[1] = position;
          return true;
        }
      }
      if (position != FAILED) {
        at = next;
      } else if (backtrack()) {
        at = program.code[stack[height]];
        position = stack[height + 1];
      } else {
        return false;
      }
    }
  }

  /** Pops the latest choice, restoring registers on the way. False if there is none. */
  private boolean backtrack() {
    while (height > 0) {
      height -= 2;
      steps++;
      if (stack[height] >= 0) {
        return true;
      }
      registers[~stack[height]] = stack[height + 1];
    }
    return false;
  }

  /** Leaves a choice on the stack only if the next character allows both ways. */
  private Instruction choose(Instruction choice, int position) {
    if (position < subject.end()) {
      char c = subject.base().charAt(position);
      if (!choice.next.outlook.allows(c)) {
        return choice.other;
      }
      if (!choice.other.outlook.allows(c)) {
        return choice.next;
      }
    }
    push(choice.other.id, position);
    return choice.next;
  }

  private int character(Instruction at, int position) {
    int c = characterAt(at, position);
    steps += 1 + at.set.searchSteps();
    return c != FAILED && at.set.contains(c) ? past(at, c, position) : FAILED;
  }

  /** The character that {@code at} would consume from {@code position}, if there is one. */
  private int characterAt(Instruction at, int position) {
    if (position == (at.backward ? subject.start() : subject.end())) {
      return FAILED;
    }
    if (at.byCodePoint) {
      return at.backward ? subject.codePointBefore(position) : subject.codePointAt(position);
    }
    return subject.base().charAt(at.backward ? position - 1 : position);
  }

  private static int past(Instruction at, int c, int position) {
    return at.backward ? position - Character.charCount(c) : position + Character.charCount(c);
  }

  private int run(Instruction run, int start) {
    int end = scan(run, start, run.max);
    if (end - start < run.min) {
      return FAILED;
    }
    int shortest = start + run.min;
    if (run.byCodePoint) {
      shortest = scan(run, start, run.min);
      if (subject.base().codePointCount(start, shortest) < run.min) {
        return FAILED;
      }
    }
    if (end > shortest && !run.possessive) {
      push(~SPARE_REGISTER, shortest);
      push(run.other.id, end);
    }
    return end;
  }

  /** The position after as many characters of the run's set as there are, up to {@code most}. */
  private int scan(Instruction run, int start, int most) {
    String text = subject.base();
    CharSet set = run.set;
    int position = start;
    int searched = 0;
    if (run.byCodePoint) {
      for (; searched < most && position < subject.end(); searched++) {
        int c = subject.codePointAt(position);
        if (!set.contains(c)) {
          break;
        }
        position += Character.charCount(c);
      }
    } else {
      boolean[] ascii = run.ascii;
      int limit = start + Math.min(most, subject.end() - start);
      for (; position < limit; position++) {
        char c = text.charAt(position);
        if (!(c < ascii.length ? ascii[c] : set.contains(c))) {
          break;
        }
        searched += c < ascii.length ? 0 : 1;
      }
    }
    steps += (position - start) / CHARACTERS_PER_STEP + (long) searched * run.set.searchSteps();
    return position;
  }

  /** The entry under the one just popped has the shortest end that the run may have. */
  private int giveBack(Instruction at, int end) {
    int shortest = stack[height - 1];
    Outlook outlook = at.next.outlook;
    int position = end - 1;
    while (position > shortest
        && (!outlook.allows(subject.base().charAt(position))
            || (at.byCodePoint && splitsPair(position)))) {
      position--;
    }
    steps += (end - position) / CHARACTERS_PER_STEP;
    if (position > shortest) {
      push(at.id, position);
    } else {
      height -= 2;
    }
    return position;
  }

  /** BackreferenceMatcher. */
  private int backreference(Instruction at, int start) {
    for (int group : at.groups) {
      steps++;
      int from = registers[2 * group];
      int to = registers[2 * group + 1];
      if (from != UNSET && to != UNSET) {
        return at.backward ? repeated(at, to, from, start) : repeated(at, from, to, start);
      }
    }
    return start;
  }

  private int repeated(Instruction at, int from, int to, int start) {
    int position = start;
    for (int source = from; source != to; steps++) {
      int expected = characterAt(at, source);
      int c = characterAt(at, position);
      if (c != expected) {
        steps += STEPS_OF_FOLDING;
        if (c == FAILED || at.folding.canonicalize(c) != at.folding.canonicalize(expected)) {
          return FAILED;
        }
      }
      source = past(at, expected, source);
      position = past(at, c, position);
    }
    return position;
  }

  /** Drops the choices that the body left. Its captures stay, unless it is negated. */
  private int endLookaround(Instruction at) {
    int base = registers[at.register];
    int position = stack[base + 1];
    if (at.negated) {
      while (height > base) {
        backtrack();
      }
      return FAILED;
    }
    int kept = base;
    for (int i = base; i < height; i += 2, steps++) {
      if (stack[i] < 0) {
        stack[kept++] = stack[i];
        stack[kept++] = stack[i + 1];
      }
    }
    height = kept;
    return position;
  }

  private void clear(int first, int last) {
    steps += (last - first) / 2;
    for (int register = first; register <= last; register++) {
      store(register, UNSET);
    }
  }

  private void store(int register, int value) {
    if (height > 0 && registers[register] != value) {
      push(~register, registers[register]);
    }
    registers[register] = value;
  }

  private void push(int first, int second) {
    if (height == stack.length) {
      grow();
    }
    stack[height] = first;
    stack[height + 1] = second;
    height += 2;
  }

  /** The stack is gone when the search ends, so it needs room but is not counted as kept. */
  private void grow() {
    if (height == LARGEST_STACK) {
      throw new LimitException(Limit.ALLOCATION, (long) LARGEST_STACK * Integer.BYTES);
    }
    int size = Math.max(FIRST_STACK, 2 * height);
    budget.checkRoom(2L * size * Integer.BYTES);
    steps += size / REGISTERS_PER_STEP;
    stack = Arrays.copyOf(stack, size);
  }

  private boolean has(CharSet set, int index) {
    return index >= subject.start()
        && index < subject.end()
        && set.contains(subject.base().charAt(index));
  }

  private boolean splitsPair(int index) {
    return index > subject.start()
        && index < subject.end()
        && Character.isSurrogatePair(
            subject.base().charAt(index - 1), subject.base().charAt(index));
  }

  private void charge() {
    budget.spend(steps / STEPS_PER_WORK);
    steps = 0;
  }
}
