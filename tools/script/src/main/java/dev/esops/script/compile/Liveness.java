package dev.esops.script.compile;

import dev.esops.script.ir.InlineCache;
import dev.esops.script.ir.Instruction;
import dev.esops.script.ir.Instruction.Kind;
import dev.esops.script.ir.Label;
import dev.esops.script.ir.Routine;
import dev.esops.script.runtime.Call;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** For each instruction of a routine, the registers whose values may yet be used. */
final class Liveness {
  private final Instruction[] code;
  private final BitSet[] live;

  /** Those that may be used as numbers, and so are worth unboxing. */
  private final BitSet[] numeric;

  Liveness(Routine routine) {
    this.code = routine.code;
    this.live = new BitSet[code.length];
    this.numeric = new BitSet[code.length];
    Arrays.setAll(live, position -> new BitSet(0));
    Arrays.setAll(numeric, position -> new BitSet(0));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int position = code.length - 1; position >= 0; position--) {
        changed |= update(position);
      }
    }
  }

  /** The labels that an instruction may jump to. That of a loop only marks its end. */
  static List<Label> destinations(Instruction instruction) {
    return instruction.kind == Kind.LOOP ? List.of() : instruction.labels;
  }

  /** The registers that are live as the instruction at this position starts. */
  BitSet at(int position) {
    return live[position];
  }

  boolean isNumeric(int position, int register) {
    return numeric[position].get(register);
  }

  private boolean update(int position) {
    Instruction instruction = code[position];
    BitSet used = after(position, live);
    BitSet asNumbers = after(position, numeric);
    int target = instruction.target();
    boolean takesNumbers =
        NumberCode.handles(instruction) || (instruction.kind == Kind.MOVE && asNumbers.get(target));
    if (target != Instruction.NO_TARGET) {
      used.clear(target);
      asNumbers.clear(target);
    }
    for (int i = 0; i < instruction.operands.length; i++) {
      int operand = instruction.operands[i];
      if (operand >= 0) {
        used.set(operand);
        asNumbers.set(
            operand, takesNumbers || asNumbers.get(operand) || isPassedAsNumber(instruction, i));
      }
    }
    Label handler = instruction.handler;
    if (handler != null) {
      BitSet handled = (BitSet) live[handler.position()].clone();
      handled.clear(handler.caught);
      used.or(handled);
    }
    boolean changed = !used.equals(live[position]) || !asNumbers.equals(numeric[position]);
    live[position] = used;
    numeric[position] = asNumbers;
    return changed;
  }

  /** Whether the operand is an argument for a parameter that has always been a number. */
  private static boolean isPassedAsNumber(Instruction instruction, int operand) {
    if (instruction.kind != Kind.CALL || operand < 2 || instruction.feedback() == 0) {
      return false;
    }
    for (InlineCache.Entry entry : instruction.cache().entries()) {
      if (entry.learned().last() instanceof Call.OfScript script) {
        Routine callee = script.code().routine();
        int move = operand - 2 < callee.parameters ? callee.parameterMove(operand - 2) : -1;
        if (move >= 0 && Form.ofFeedback(callee.code[move].feedback()).isNumber()) {
          return true;
        }
      }
    }
    return false;
  }

  private BitSet after(int position, BitSet[] sets) {
    BitSet union =
        code[position].kind.fallsThrough() ? (BitSet) sets[position + 1].clone() : new BitSet();
    for (Label destination : destinations(code[position])) {
      union.or(sets[destination.position()]);
    }
    return union;
  }
}
