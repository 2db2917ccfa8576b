package dev.esops.script.compile;

import dev.esops.script.ir.Compiled;
import dev.esops.script.ir.Feedback;
import dev.esops.script.ir.Instruction;
import dev.esops.script.ir.Instruction.Kind;
import dev.esops.script.ir.Routine;
import dev.esops.script.ir.Tier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One compilation: a whole routine or one of its loops, with the feedback as it then stood. */
final class Unit {
  private static final int FEW_CACHES = 24;

  final Routine routine;
  final Tier tier;
  final Liveness liveness;

  /** The positions of its first instruction, and of the one after its last. */
  final int start;

  final int end;

  /** Where it is entered: at its start, unless that is where a frame goes on after a pause. */
  final int entry;

  /** Null until it has been generated. */
  @Nullable Compiled compiled;

  /**
   * Whether it loops over more inline caches than the JVM would inline through plain calls. It
   * inlines any number through call sites, but takes longer to.
   */
  final boolean linksCaches;

  private final byte[] feedback;

  Unit(Routine routine, Tier tier) {
    this.routine = routine;
    this.tier = tier;
    this.liveness = new Liveness(routine);
    this.entry = isLoop() ? tier.loop() : 0;
    boolean loops = isLoop() && routine.code[entry].kind == Kind.LOOP;
    this.start = loops ? entry : 0;
    this.end = loops ? routine.code[entry].destination() : routine.code.length;
    this.feedback = new byte[end - start];
    for (int position = start; position < end; position++) {
      feedback[position - start] = (byte) routine.code[position].feedback();
    }
    this.linksCaches =
        count(at -> at.kind == Kind.LOOP) > 0 && count(Instruction::isCached) > FEW_CACHES;
  }

  /** Notes that the code met what it did not expect, so many times. */
  void noteExit(int times) {
    if (compiled != null) {
      tier.noteExit(compiled, times);
    }
  }

  /** How many of the instructions that it covers are of this sort. */
  int count(Predicate<Instruction> sort) {
    return (int)
        IntStream.range(start, end).filter(at -> covers(at) && sort.test(routine.code[at])).count();
  }

  boolean isLoop() {
    return tier.loop() != Tier.WHOLE;
  }

  boolean contains(int position) {
    return position >= start && position < end;
  }

  /**
   * Whether the instruction gets bytecode: it is in the unit, and the interpreter has reached it.
   */
  boolean covers(int position) {
    return contains(position) && feedback[position - start] != 0;
  }

  /** The narrowest form of all that the instruction has given. */
  Form seenAt(int position) {
    return Form.ofFeedback(feedback[position - start]);
  }

  /**
   * Whether the instruction's two operands have always been {@linkplain Feedback#isSimple simple}.
   */
  boolean hasSimpleOperands(int position) {
    return (feedback[position - start] & Feedback.COMPLEX_OPERAND) == 0;
  }

  /** The form to assume for its result: as seen, if that is used as a number. */
  Form assumedAt(int position) {
    return liveness.isNumeric(position + 1, routine.code[position].target())
        ? seenAt(position)
        : Form.OBJECT;
  }

  /** The forms of the registers that the code takes as parameters. A loop takes only its frame. */
  List<Form> parameters() {
    List<Form> forms =
        new ArrayList<>(Collections.nCopies(isLoop() ? 1 : Routine.PARAMETERS, Form.OBJECT));
    for (int i = 0; !isLoop() && i < routine.argumentRegisters(); i++) {
      int move = routine.parameterMove(i);
      forms.add(move < 0 ? Form.OBJECT : assumedAt(move));
    }
    return forms;
  }

  /** The same for a register, as a loop is entered. */
  Form assumedAtEntry(int register) {
    boolean assigned =
        IntStream.range(start, end)
            .anyMatch(position -> routine.code[position].target() == register);
    return assigned || liveness.isNumeric(entry, register)
        ? Form.ofFeedback(tier.feedbackAtEntry(register))
        : Form.OBJECT;
  }
}
