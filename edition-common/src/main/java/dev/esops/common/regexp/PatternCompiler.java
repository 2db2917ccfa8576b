package dev.esops.common.regexp;

import dev.esops.common.regexp.Instruction.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a parsed pattern into instructions, last first, so that each is made knowing the next. A
 * counted repeat keeps its count in a register, so a program is in proportion to its source.
 */
final class PatternCompiler {
  private static final int WORK_OF_AN_INSTRUCTION = 3;
  private static final int WORK_OF_A_TABLE = 6;
  private static final int BYTES_OF_AN_INSTRUCTION = 104;

  private final List<Instruction> code = new ArrayList<>();
  private final Cost cost;
  private final boolean unicode;
  private int registers;
  private boolean backward;

  private PatternCompiler(PatternParser.Parsed pattern, Cost cost) {
    this.cost = cost;
    this.unicode = pattern.unicode();
    this.registers = 2 * (pattern.groupCount() + 1);
  }

  static Program compile(PatternParser.Parsed pattern, Cost cost) {
    PatternCompiler compiler = new PatternCompiler(pattern, cost);
    Instruction entry = compiler.compile(pattern.root(), compiler.add(Op.MATCH));
    return new Program(pattern, compiler.code, entry, compiler.registers, cost);
  }

  private Instruction compile(Node node, Instruction next) {
    if (node instanceof Node.OneOf one) {
      return oneOf(one.set(), next);
    } else if (node instanceof Node.Sequence sequence) {
      return sequence(sequence.terms(), next);
    } else if (node instanceof Node.Disjunction disjunction) {
      return disjunction(disjunction.alternatives(), next);
    } else if (node instanceof Node.Group group) {
      int start = 2 * group.number();
      Instruction close = add(Op.SAVE, backward ? start : start + 1, next);
      return add(Op.SAVE, backward ? start + 1 : start, compile(group.body(), close));
    } else if (node instanceof Node.Repeat repeat) {
      return repeat(repeat, next);
    } else if (node instanceof Node.Anchor anchor) {
      return add(anchor.start() ? Op.START : Op.END, anchor.lineEnds(), next);
    } else if (node instanceof Node.WordBoundary boundary) {
      Instruction test = add(Op.BOUNDARY, boundary.word(), next);
      test.negated = boundary.negated();
      return test;
    } else if (node instanceof Node.Lookaround look) {
      return lookaround(look, next);
    }
    return backreference((Node.Backreference) node, next);
  }

  private Instruction oneOf(CharSet set, Instruction next) {
    if (backward || (unicode && set.needsCodePoints())) {
      return add(Op.CHARACTER, set, next);
    }
    Instruction unit = add(set.isSingle() ? Op.UNIT : Op.UNIT_IN_SET, set, next);
    unit.min = set.isSingle() ? set.first(0) : 0;
    return unit;
  }

  private Instruction sequence(List<Node> terms, Instruction next) {
    Instruction first = next;
    for (int i = 0; i < terms.size(); i++) {
      first = compile(terms.get(backward ? i : terms.size() - 1 - i), first);
    }
    return first;
  }

  private Instruction disjunction(List<Node> alternatives, Instruction next) {
    Instruction rest = compile(alternatives.get(alternatives.size() - 1), next);
    for (int i = alternatives.size() - 2; i >= 0; i--) {
      Instruction alternative = compile(alternatives.get(i), next);
      rest = branch(add(Op.CHOICE), alternative, rest);
    }
    return rest;
  }

  /** RepeatMatcher. */
  private Instruction repeat(Node.Repeat repeat, Instruction next) {
    int min = repeat.quantifier().min();
    int max = repeat.quantifier().max();
    boolean greedy = repeat.quantifier().greedy();
    if (max == 0) {
      return next;
    }
    if (repeat.body() instanceof Node.OneOf one && !backward && (greedy || min == max)) {
      return run(one.set(), min, max, next);
    }
    boolean once = min == 0 && max == 1;
    boolean endless = max == Node.UNBOUNDED && min <= (repeat.bodyMayBeEmpty() ? 0 : 1);
    if (!once && !endless) {
      return countedRepeat(repeat, next);
    }
    Instruction choice = add(Op.CHOICE);
    Instruction after = once ? next : choice;
    Instruction body;
    if (repeat.bodyMayBeEmpty()) {
      int start = registers++;
      body = add(Op.SAVE, start, iteration(repeat, add(Op.PROGRESS, start, after)));
    } else {
      body = iteration(repeat, after);
    }
    branch(choice, greedy ? body : next, greedy ? next : body);
    return min == 0 ? choice : body;
  }

  private Instruction countedRepeat(Node.Repeat repeat, Instruction next) {
    Node.Quantifier quantifier = repeat.quantifier();
    int count = registers++;
    Instruction loop = ifFewer(count, quantifier.min());
    Instruction after = add(Op.COUNT, count, loop);
    Instruction body;
    if (repeat.bodyMayBeEmpty()) {
      // Only an iteration beyond the minimum has to consume something.
      int start = registers++;
      Instruction progress = add(Op.PROGRESS, start, after);
      Instruction check = branch(ifFewer(count, quantifier.min()), after, progress);
      body = add(Op.SAVE, start, iteration(repeat, check));
    } else {
      body = iteration(repeat, after);
    }
    boolean greedy = quantifier.greedy();
    Instruction choice = branch(add(Op.CHOICE), greedy ? body : next, greedy ? next : body);
    branch(loop, body, branch(ifFewer(count, quantifier.max()), choice, next));
    return add(Op.START_COUNT, count, loop);
  }

  /** The body, after forgetting what its groups matched the last time round. */
  private Instruction iteration(Node.Repeat repeat, Instruction next) {
    Instruction body = compile(repeat.body(), next);
    if (repeat.lastGroup() == repeat.groupsBefore() || repeat.quantifier().max() == 1) {
      return body;
    }
    Instruction clear = add(Op.CLEAR, 0, body);
    clear.min = 2 * (repeat.groupsBefore() + 1);
    clear.max = 2 * repeat.lastGroup() + 1;
    return clear;
  }

  private Instruction run(CharSet set, int min, int max, Instruction next) {
    Instruction giveBack = add(Op.GIVE_BACK, set, next);
    Instruction run = add(Op.RUN, set, next);
    run.other = giveBack;
    cost.spend(WORK_OF_A_TABLE);
    run.ascii = set.outlook().asciiTable();
    cost.allocate(run.ascii.length);
    run.min = min;
    run.max = max;
    return run;
  }

  private Instruction lookaround(Node.Lookaround look, Instruction next) {
    int height = registers++;
    Instruction end = add(Op.LOOK_END, height, next);
    end.negated = look.negated();
    boolean outer = backward;
    backward = look.behind();
    Instruction body = compile(look.body(), end);
    backward = outer;
    Instruction otherwise = look.negated() ? next : add(Op.FAIL);
    Instruction start = add(Op.LOOK, height, body);
    start.other = otherwise;
    start.negated = look.negated();
    return start;
  }

  private Instruction backreference(Node.Backreference reference, Instruction next) {
    int count = reference.groups().size();
    cost.spend(count);
    cost.allocate((long) Integer.BYTES * count);
    Instruction instruction = add(Op.BACKREFERENCE, 0, next);
    instruction.groups = reference.groups().stream().mapToInt(Integer::intValue).toArray();
    instruction.folding = reference.folding();
    instruction.byCodePoint = unicode;
    return instruction;
  }

  private Instruction ifFewer(int count, int bound) {
    Instruction test = add(Op.IF_FEWER);
    test.register = count;
    test.min = bound;
    return test;
  }

  private static Instruction branch(Instruction fork, Instruction next, Instruction other) {
    fork.next = next;
    fork.other = other;
    return fork;
  }

  private Instruction add(Op op, CharSet set, Instruction next) {
    Instruction instruction = add(op, 0, next);
    instruction.set = set;
    instruction.byCodePoint = unicode && set.needsCodePoints();
    return instruction;
  }

  private Instruction add(Op op, int register, Instruction next) {
    Instruction instruction = add(op);
    instruction.register = register;
    instruction.next = next;
    return instruction;
  }

  private Instruction add(Op op) {
    cost.spend(WORK_OF_AN_INSTRUCTION);
    cost.allocate(BYTES_OF_AN_INSTRUCTION);
    Instruction instruction = new Instruction(op, code.size());
    instruction.backward = backward;
    code.add(instruction);
    return instruction;
  }
}
