package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.esops.EsopsException;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.script.ir.Instruction;
import dev.esops.script.ir.Instruction.Kind;
import dev.esops.script.runtime.Operators;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * One pass over a unit, which writes its instructions as the body of a static method. It knows
 * control flow, and the forms of numbers. All else is a call of the instruction's own action.
 */
final class Emitter {
  final Flow flow;

  /** The methods that the body calls, which are written once the passes have settled. */
  final List<CacheCode> caches = new ArrayList<>();

  /** Where the code starts for each instruction that can call. */
  final Map<Label, Integer> starts = new LinkedHashMap<>();

  /** The form that suits the result, once the pass is over. */
  Form result = Form.OBJECT;

  private final Unit unit;
  private final GeneratedClass owner;
  private final MethodVisitor code;
  private final Registers registers;
  private final NumberCode numbers;
  private final BitSet jumpedTo = new BitSet();

  /** The local variable with the position of the last instruction that could fail. */
  private final int lastStarted;

  private int position;

  /** Where the present instruction's code starts to be able to fail, if a handler needs that. */
  private @Nullable Label guarded;

  Emitter(
      Unit unit,
      GeneratedClass owner,
      MethodVisitor code,
      Map<Integer, Form[]> joins,
      Form returned) {
    this.unit = unit;
    this.owner = owner;
    this.code = code;
    this.registers = new Registers(owner, code, unit);
    this.flow = new Flow(unit, owner, code, registers, joins, returned);
    this.numbers = new NumberCode(this, code, registers);
    this.lastStarted = registers.newLocal();
    for (int at = unit.start; at < unit.end; at++) {
      Liveness.destinations(unit.routine.code[at]).forEach(label -> jumpedTo.set(label.position()));
    }
  }

  /** Writes the method, and gives its size. */
  int emit() {
    int given = unit.isLoop() ? 0 : unit.parameters().size();
    Label start = new Label();
    Label end = new Label();
    Label failed = new Label();
    registers.loadInt(unit.entry);
    code.visitVarInsn(ISTORE, lastStarted);
    code.visitLabel(start);
    unit.liveness.at(unit.entry).stream()
        .filter(register -> register >= given)
        .forEach(this::enter);
    boolean reachable = unit.entry == unit.start;
    if (!reachable) {
      jumpedTo.set(unit.entry);
      flow.jumpTo(unit.entry);
    }
    for (position = unit.start; position < unit.end; position++) {
      if (!unit.covers(position)) {
        if (reachable) {
          flow.jumpTo(position);
        }
        reachable = false;
      } else if (jumpedTo.get(position) ? flow.arriveAt(position, reachable) : reachable) {
        reachable = instruction(unit.routine.code[position]);
      }
    }
    if (reachable) {
      flow.jumpTo(unit.end);
    }
    code.visitLabel(end);
    result = flow.addReturn();
    code.visitTryCatchBlock(start, end, failed, Type.getInternalName(EsopsException.class));
    code.visitLabel(failed);
    place();
    if (unit.isLoop()) {
      code.visitVarInsn(ALOAD, Registers.CONTEXT);
      code.visitVarInsn(ILOAD, lastStarted);
      Helper.STOP_AT.call(code);
    }
    code.visitInsn(ATHROW);
    flow.addStubs();
    Label last = new Label();
    code.visitLabel(last);
    return last.getOffset();
  }

  /** What to jump to for the interpreter to carry out the present instruction instead. */
  Label retry() {
    return flow.exit(position, true);
  }

  /** Adds a call that throws if its int overflows, in which case the interpreter takes over. */
  void exactly(String method) {
    Label start = new Label();
    Label end = new Label();
    int retried = position;
    Label overflow =
        flow.stub(
            () -> {
              code.visitInsn(POP);
              flow.leave(retried, true, null);
            });
    code.visitTryCatchBlock(start, end, overflow, Type.getInternalName(ArithmeticException.class));
    code.visitLabel(start);
    code.visitMethodInsn(INVOKESTATIC, Type.getInternalName(Math.class), method, "(II)I", false);
    code.visitLabel(end);
  }

  /** Notes that the code which follows can throw. */
  void mayFail() {
    Label start = new Label();
    code.visitLabel(start);
    starts.put(start, position);
    registers.loadInt(position);
    code.visitVarInsn(ISTORE, lastStarted);
    if (unit.routine.code[position].handler != null) {
      guarded = new Label();
      code.visitLabel(guarded);
    }
  }

  private boolean isLive(int register) {
    return unit.liveness.at(position + 1).get(register);
  }

  /** A loop takes its registers from the frame. One that a routine seems to read first is unset. */
  private void enter(int register) {
    if (!unit.isLoop()) {
      code.visitInsn(ACONST_NULL);
      registers.store(register, Form.OBJECT);
      return;
    }
    code.visitVarInsn(ALOAD, Registers.CONTEXT);
    registers.loadInt(register);
    Helper.REGISTER.call(code);
    registers.store(register, Form.OBJECT);
    unbox(register, unit.assumedAtEntry(register));
  }

  /** Writes one instruction, and says whether the next can follow it. */
  private boolean instruction(Instruction at) {
    switch (at.kind) {
      case MOVE -> {
        if (isLive(at.target())) {
          registers.load(at.operands[0], registers.formOf(at.operands[0]));
          give(at, registers.formOf(at.operands[0]));
        }
      }
      case APPLY1, APPLY2, APPLY3, CALL, CALL_WITH_ARRAY -> {
        if (numbers.takes(at, unit.hasSimpleOperands(position))) {
          give(at, numbers.compute(at, unit.seenAt(position)));
        } else if (at.isCached()) {
          callCache(at);
        } else {
          callAction(Helper.applying(at.operands.length), at);
          give(at, Form.OBJECT);
        }
      }
      case TEST1, TEST2 -> test(at);
      case GATHER, GATHER_SLOTS -> gather(at);
      case CHARGE -> {
        registers.loadOperations();
        registers.loadInt(at.work());
        Helper.OWE.call(code);
      }
      case CHECK -> check();
      case LOOP, RESUME -> {}
      case JUMP -> flow.jumpTo(at.destination());
      case JUMP_IF, JUMP_UNLESS -> {
        truth(at.operands[0]);
        code.visitJumpInsn(at.kind == Kind.JUMP_IF ? IFNE : IFEQ, flow.edgeTo(at.destination()));
      }
      case SWITCH -> {
        callAction(Helper.SELECT, at);
        Label[] cases =
            at.labels.stream().map(label -> flow.edgeTo(label.position())).toArray(Label[]::new);
        code.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
      }
      case RETURN, THROW, SUSPEND -> leave(at);
    }
    return at.kind.fallsThrough() && at.kind != Kind.SUSPEND;
  }

  /**
   * A loop starts its turn again after a check. The JVM then sees an inner loop with no call in it,
   * out of which it can move loads and guards.
   */
  private void check() {
    int at = position;
    Runnable checking =
        () -> {
          registers.loadInt(at);
          code.visitVarInsn(ISTORE, lastStarted);
          registers.loadOperations();
          Helper.CHECK.call(code);
        };
    if (at == 0 || unit.routine.code[at - 1].kind != Kind.LOOP) {
      checking.run();
      return;
    }
    registers.loadOperations();
    Helper.IS_CHECK_DUE.call(code);
    code.visitJumpInsn(
        IFNE,
        flow.stub(
            () -> {
              checking.run();
              flow.jumpTo(at - 1);
            }));
  }

  /** The interpreter does the throwing and pausing, and the returning from a loop. */
  private void leave(Instruction at) {
    if (at.kind == Kind.THROW || unit.isLoop()) {
      code.visitJumpInsn(GOTO, flow.exit(position, false));
      return;
    }
    Form form = registers.formOf(at.operands[0]);
    registers.load(at.operands[0], form);
    registers.store(flow.result(), form);
    flow.jumpTo(flow.returning());
  }

  private void callCache(Instruction at) {
    mayFail();
    registers.loadOperations();
    List<Form> operands = new ArrayList<>();
    for (int operand : at.operands) {
      Form form = registers.formOf(operand).isNumber() ? registers.formOf(operand) : Form.OBJECT;
      registers.load(operand, form);
      operands.add(form);
    }
    Form assumed = unit.assumedAt(position);
    CacheCode cache = new CacheCode(unit, owner, at, "at" + position, operands, assumed);
    cache.call(code);
    caches.add(cache);
    if (assumed.isNumber()) {
      endGuarded();
      receive(at, assumed);
    } else {
      give(at, Form.OBJECT);
    }
  }

  private void callAction(Helper helper, Instruction at) {
    mayFail();
    owner.push(code, at.payload());
    registers.loadOperations();
    for (int operand : at.operands) {
      registers.load(operand, Form.OBJECT);
    }
    helper.call(code);
    endGuarded();
  }

  /** Stores a result, and narrows it to the form that it has always had. */
  private void give(Instruction at, Form form) {
    endGuarded();
    int target = at.target();
    if (!isLive(target)) {
      code.visitInsn(form == Form.DOUBLE ? POP2 : POP);
      return;
    }
    Form assumed = unit.assumedAt(position);
    if (form == Form.OBJECT && assumed.isNumber()) {
      Helper.carrying(assumed.carrier).call(code);
      receive(at, assumed);
    } else if (form == Form.DOUBLE && assumed == Form.INT && at.kind != Kind.MOVE) {
      Helper.INT_OF_DOUBLE.call(code);
      receive(at, assumed);
    } else {
      registers.store(target, form);
    }
  }

  /**
   * Stores the number in the {@linkplain Carriers carrier} on the stack, or exits if it has none.
   */
  private void receive(Instruction at, Form form) {
    int next = position + 1;
    code.visitInsn(DUP2);
    if (form == Form.INT) {
      code.visitInsn(L2I);
      code.visitInsn(DUP);
      registers.store(at.target(), form);
      code.visitInsn(I2L);
    } else {
      registers.store(at.target(), form);
      Helper.BITS_OF.call(code);
      code.visitLdcInsn(Carriers.PARKED_BITS);
    }
    code.visitInsn(LCMP);
    code.visitJumpInsn(
        form == Form.INT ? IFNE : IFEQ,
        flow.stub(
            () -> {
              Helper.UNPARK.call(code);
              registers.store(at.target(), Form.OBJECT);
              flow.leave(next, true, at);
            }));
  }

  private void unbox(int register, Form form) {
    if (form.isNumber()) {
      registers.call(form == Form.INT ? Helper.INT_OF : Helper.DOUBLE_OF, Form.OBJECT, register);
      registers.store(register, form);
    }
  }

  /** A test whose only use is the jump after it needs no register. */
  private void test(Instruction at) {
    Instruction next = unit.routine.code[position + 1];
    boolean fused =
        (next.kind == Kind.JUMP_IF || next.kind == Kind.JUMP_UNLESS)
            && next.operands[0] == at.target()
            && !jumpedTo.get(position + 1)
            && !unit.liveness.at(position + 2).get(at.target())
            && !unit.liveness.at(next.destination()).get(at.target());
    boolean when = !fused || next.kind == Kind.JUMP_IF;
    int jump;
    if (numbers.takes(at, unit.hasSimpleOperands(position))) {
      jump = numbers.compare(at, when);
    } else if (at.payload() instanceof Operators.Not) {
      truth(at.operands[0]);
      jump = when ? IFEQ : IFNE;
    } else {
      callAction(Helper.testing(at.operands.length), at);
      jump = when ? IFNE : IFEQ;
    }
    if (fused) {
      code.visitJumpInsn(jump, flow.edgeTo(next.destination()));
      position++;
      return;
    }
    Label holds = new Label();
    Label end = new Label();
    code.visitJumpInsn(jump, holds);
    registers.loadInt(0);
    code.visitJumpInsn(GOTO, end);
    code.visitLabel(holds);
    registers.loadInt(1);
    code.visitLabel(end);
    give(at, Form.BOOLEAN);
  }

  /** Pushes an int that is zero unless the operand is truthy. */
  private void truth(int operand) {
    Form form = registers.formOf(operand);
    if (form == Form.DOUBLE) {
      registers.call(Helper.IS_NONZERO, form, operand);
    } else if (form != Form.OBJECT) {
      registers.load(operand, form);
    } else {
      registers.loadOperations();
      registers.load(operand, form);
      Helper.IS_TRUTHY.call(code);
    }
  }

  private void gather(Instruction at) {
    CacheCode.pushArray(
        code,
        at.kind == Kind.GATHER ? JsValue.class : Object.class,
        at.operands.length,
        i -> registers.load(at.operands[i], Form.OBJECT));
    give(at, Form.OBJECT);
  }

  /** Handlers are left to the interpreter, which a script's exception exits to. */
  private void endGuarded() {
    var handler = unit.routine.code[position].handler;
    if (guarded == null || handler == null) {
      return;
    }
    Label end = new Label();
    code.visitLabel(end);
    Label caught =
        flow.stub(
            () -> {
              place();
              registers.store(handler.caught, Form.OBJECT);
              code.visitJumpInsn(GOTO, flow.exit(handler.position(), false));
            });
    code.visitTryCatchBlock(guarded, end, caught, Type.getInternalName(JsException.class));
    guarded = null;
  }

  /** Has the exception on the stack note where it came from. */
  private void place() {
    owner.push(code, unit.routine);
    code.visitVarInsn(ILOAD, lastStarted);
    Helper.PLACED.call(code);
  }
}
