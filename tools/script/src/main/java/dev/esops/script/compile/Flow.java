package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IRETURN;

import dev.esops.Operations;
import dev.esops.script.ir.Instruction;
import java.lang.invoke.MethodType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * The edges of one pass over a unit. Where edges join, each register takes a form that suits them
 * all. An edge to an instruction that is not compiled is an {@link Exit}.
 */
final class Flow {
  /** The JVM allows a call 255 words of arguments. */
  private static final int MOST_LIVE = 120;

  /**
   * Whether a join has changed its forms since an edge was made to it, so that the pass is void.
   */
  boolean unsettled;

  boolean tooLarge;

  private final Unit unit;
  private final GeneratedClass owner;
  private final MethodVisitor code;
  private final Registers registers;
  private final Form returned;

  /** The forms at each join, which last from one pass to the next. */
  private final Map<Integer, Form[]> joins;

  /** The positions that got no code in this pass, as no edge to them was known yet. */
  private final BitSet skipped = new BitSet();

  private final Map<Integer, Label> labels = new HashMap<>();
  private final Map<List<Object>, Label> exits = new HashMap<>();

  /** Code that goes after the instructions, out of the way of the usual path. */
  private final Queue<Runnable> stubs = new ArrayDeque<>();

  Flow(
      Unit unit,
      GeneratedClass owner,
      MethodVisitor code,
      Registers registers,
      Map<Integer, Form[]> joins,
      Form returned) {
    this.unit = unit;
    this.owner = owner;
    this.code = code;
    this.registers = registers;
    this.joins = joins;
    this.returned = returned;
  }

  /** The position at which all of a whole routine's returns join. */
  int returning() {
    return unit.routine.code.length;
  }

  /** The register that holds the result there. */
  int result() {
    return unit.routine.registers;
  }

  /** What a jump from here to this position goes to. */
  Label edgeTo(int position) {
    if (position != returning() && !unit.covers(position)) {
      return exit(position, unit.contains(position));
    }
    Form[] wanted = join(position);
    if (liveAt(position).stream()
        .allMatch(register -> registers.forms[register] == wanted[register])) {
      return labelOf(position);
    }
    return stub(() -> jumpTo(position));
  }

  void jumpTo(int position) {
    if (position != returning() && !unit.covers(position)) {
      code.visitJumpInsn(GOTO, edgeTo(position));
    } else {
      convert(position);
      code.visitJumpInsn(GOTO, labelOf(position));
    }
  }

  /**
   * Starts the code for a position that jumps lead to. False if nothing does, nor falls into it.
   */
  boolean arriveAt(int position, boolean fallsIn) {
    if (fallsIn) {
      convert(position);
    } else if (!joins.containsKey(position)) {
      skipped.set(position);
      return false;
    }
    code.visitLabel(labelOf(position));
    registers.forms = Objects.requireNonNull(joins.get(position)).clone();
    return true;
  }

  /** What to jump to for the interpreter to go on at this position; see {@link Exit}. */
  Label exit(int position, boolean unexpected) {
    List<Form> forms =
        liveAt(position).stream().mapToObj(register -> registers.forms[register]).toList();
    return exits.computeIfAbsent(
        List.of(position, forms, unexpected), key -> stub(() -> leave(position, unexpected, null)));
  }

  /** Puts off some code, which starts with the registers as they are now. */
  Label stub(Runnable body) {
    Label label = new Label();
    Form[] forms = registers.forms.clone();
    stubs.add(
        () -> {
          code.visitLabel(label);
          registers.forms = forms;
          body.run();
        });
    return label;
  }

  void addStubs() {
    while (!tooLarge && !stubs.isEmpty()) {
      stubs.remove().run();
    }
  }

  /** Takes an {@link Exit} here. */
  void leave(int position, boolean unexpected, @Nullable Instruction surprised) {
    Exit exit =
        new Exit(unit, position, liveAt(position).stream().toArray(), unexpected, surprised);
    if (exit.registers().length > MOST_LIVE) {
      tooLarge = true;
      return;
    }
    List<Class<?>> types = new ArrayList<>(List.of(Operations.class, Object.class));
    registers.loadOperations();
    code.visitVarInsn(ALOAD, Registers.CONTEXT);
    for (int register : exit.registers()) {
      types.add(registers.forms[register].type);
      registers.load(register, registers.forms[register]);
    }
    owner.invoke(code, exit, MethodType.methodType(Object.class, types));
    giveValue();
  }

  /** Returns the value on the stack. */
  private void giveValue() {
    if (returned.isNumber()) {
      Helper.carrying(returned.carrier).call(code);
    }
    code.visitInsn(Type.getType(returned.carrier).getOpcode(IRETURN));
  }

  /** Adds the one place where a whole routine returns, and gives the form that suits its result. */
  Form addReturn() {
    if (!arriveAt(returning(), false)) {
      return returned;
    }
    Form form = registers.forms[result()].isNumber() ? registers.forms[result()] : Form.OBJECT;
    registers.load(result(), form);
    if (form == Form.INT) {
      code.visitInsn(I2L);
    }
    code.visitInsn(Type.getType(form.carrier).getOpcode(IRETURN));
    return form;
  }

  private void convert(int position) {
    Form[] wanted = join(position);
    for (int register : liveAt(position).stream().toArray()) {
      if (registers.forms[register] != wanted[register]) {
        registers.load(register, wanted[register]);
        registers.store(register, wanted[register]);
      }
    }
  }

  private Form[] join(int position) {
    unsettled |= skipped.get(position);
    Form[] joined = joins.computeIfAbsent(position, first -> registers.forms.clone());
    BitSet live = liveAt(position);
    for (int register = live.nextSetBit(0);
        register >= 0;
        register = live.nextSetBit(register + 1)) {
      Form wider = joined[register].or(registers.forms[register]);
      unsettled |= wider != joined[register];
      joined[register] = wider;
    }
    return joined;
  }

  private BitSet liveAt(int position) {
    if (position != returning()) {
      return unit.liveness.at(position);
    }
    BitSet result = new BitSet();
    result.set(result());
    return result;
  }

  private Label labelOf(int position) {
    return labels.computeIfAbsent(position, first -> new Label());
  }
}
