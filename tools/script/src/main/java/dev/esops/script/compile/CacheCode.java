package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.esops.JsValue;
import dev.esops.script.ir.Access;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Case;
import dev.esops.script.ir.InlineCache;
import dev.esops.script.ir.Instruction;
import dev.esops.script.ir.Instruction.Kind;
import dev.esops.script.ir.Routine;
import dev.esops.script.runtime.Call;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * An {@link InlineCache} as a method of its own, which tries each case in turn. So the JVM keeps a
 * profile for each cache, and a routine's body stays small enough to be inlined.
 *
 * <p>Numbers are boxed and unboxed inside each case. A box that was shared with another case, or
 * with the general action, would have to be allocated.
 */
final class CacheCode {
  /** A local variable of the method. */
  private record Local(int index, Form form) {}

  private final Unit unit;
  private final GeneratedClass owner;
  private final Instruction instruction;
  private final String name;
  private final List<Local> operands = new ArrayList<>();
  private final Form result;
  private int nextLocal = 1;

  /** Code for misses, each in a method of its own so that the JVM need not inline it. */
  private final List<Runnable> misses = new ArrayList<>();

  /** A {@code result} that is expected to be a number is returned in its {@link Form#carrier}. */
  CacheCode(
      Unit unit,
      GeneratedClass owner,
      Instruction instruction,
      String name,
      List<Form> forms,
      Form result) {
    this.unit = unit;
    this.owner = owner;
    this.instruction = instruction;
    this.name = name;
    this.result = result;
    forms.forEach(form -> operands.add(newLocal(form)));
  }

  /** Calls the method, whose arguments have been pushed. */
  void call(MethodVisitor code) {
    if (unit.linksCaches) {
      GeneratedClass.invokeLinked(code, name, typeFor(operands));
    } else {
      GeneratedClass.invoke(code, name, typeFor(operands));
    }
  }

  void write() {
    MethodVisitor code = owner.method(name, typeFor(operands), true);
    cache(code, instruction.cache(), operands);
    code.visitMaxs(0, 0);
    misses.forEach(Runnable::run);
  }

  private MethodType typeFor(List<Local> parameters) {
    return Entry.typeOf(result, parameters.stream().map(Local::form).toList());
  }

  private void cache(MethodVisitor code, InlineCache cache, List<Local> given) {
    Miss miss = cache.isSettled() ? null : new Miss(unit, cache);
    for (InlineCache.Entry entry : cache.entries()) {
      Label next = new Label();
      tryCase(code, entry, given, next);
      code.visitLabel(next);
    }
    String missed = name + "miss" + misses.size();
    code.visitVarInsn(ALOAD, Registers.OPERATIONS);
    given.forEach(local -> load(code, local));
    GeneratedClass.invoke(code, missed, typeFor(given));
    giveCarried(code);
    misses.add(() -> writeMiss(missed, cache, miss, given));
  }

  private void writeMiss(
      String missed, InlineCache cache, @Nullable Miss miss, List<Local> passed) {
    MethodVisitor code = owner.method(missed, typeFor(passed), true);
    nextLocal = 1;
    List<Local> given = passed.stream().map(local -> newLocal(local.form)).toList();
    if (miss != null) {
      Label general = new Label();
      owner.push(code, miss);
      Helper.IS_SAMPLED.call(code);
      code.visitJumpInsn(IFEQ, general);
      owner.push(code, miss);
      code.visitVarInsn(ALOAD, Registers.OPERATIONS);
      pushArray(code, Object.class, arity(given), i -> pushOperand(code, given, i));
      Helper.MISSED.call(code);
      give(code);
      code.visitLabel(general);
    }
    apply(code, cache.action, given);
    give(code);
    code.visitMaxs(0, 0);
  }

  private void tryCase(MethodVisitor code, InlineCache.Entry entry, List<Local> given, Label next) {
    List<Local> found = new ArrayList<>(given);
    for (Action step : entry.learned().path()) {
      test(code, step, found, next);
      call(code, Helper.APPLY1, step, found, 1);
      found.set(0, store(code));
    }
    Action last = entry.learned().last();
    if (last instanceof Access.Use use) {
      access(code, use, found, next);
      return;
    }
    test(code, last, found, next);
    if (last instanceof Call.OfScript script) {
      callRoutine(code, script.code().routine());
      return;
    }
    if (last instanceof Case.TakesReceiver) {
      found.add(given.get(0));
    }
    apply(code, last, found);
    if (entry.then() == null) {
      give(code);
    } else {
      List<Local> more = new ArrayList<>(given);
      more.add(store(code));
      cache(code, entry.then(), more);
    }
  }

  private void access(MethodVisitor code, Access.Use use, List<Local> given, Label otherwise) {
    Form form = Form.of(use.access());
    Local index = use.keyed() ? narrow(code, given.get(1), Form.INT, otherwise) : null;
    Local last = given.get(given.size() - 1);
    Local value = use.writes() && form.isNumber() ? narrow(code, last, form, otherwise) : last;
    pushPlace(code, use, given.get(0), index);
    (use.writes() ? Helper.TAKES : Helper.HAS).call(code);
    code.visitJumpInsn(IFEQ, otherwise);
    pushPlace(code, use, given.get(0), index);
    if (!use.writes()) {
      Helper.getting(form).call(code);
      give(code, form);
      return;
    }
    if (form.isNumber()) {
      load(code, value);
    } else {
      push(code, value);
    }
    Helper.setting(form).call(code);
    owner.push(code, JsValue.UNDEFINED); // Nothing uses the result of a write.
    give(code);
  }

  private void pushPlace(MethodVisitor code, Access.Use use, Local holder, @Nullable Local index) {
    owner.push(code, use.access());
    push(code, holder);
    if (index != null) {
      load(code, index);
    } else {
      GeneratedClass.pushInt(code, 0);
    }
  }

  /** The operand as a number in this form. If it is none, the code jumps. */
  private Local narrow(MethodVisitor code, Local operand, Form form, Label otherwise) {
    if (operand.form == form) {
      return operand;
    }
    boolean boxed = operand.form == Form.OBJECT;
    if (operand.form != Form.INT) {
      load(code, operand);
      (!boxed ? Helper.FITS_INT : form == Form.INT ? Helper.IS_INT : Helper.IS_NUMBER).call(code);
      code.visitJumpInsn(IFEQ, otherwise);
    }
    load(code, operand);
    if (boxed) {
      (form == Form.INT ? Helper.INT_OF : Helper.DOUBLE_OF).call(code);
    } else {
      code.visitInsn(form == Form.INT ? D2I : I2D);
    }
    Local narrowed = newLocal(form);
    code.visitVarInsn(Type.getType(form.type).getOpcode(ISTORE), narrowed.index);
    return narrowed;
  }

  private void test(MethodVisitor code, Action test, List<Local> given, Label otherwise) {
    int count = test instanceof Action.Test1<?> ? 1 : test instanceof Action.Test2<?, ?> ? 2 : 3;
    call(code, Helper.testing(count), test, given, count);
    code.visitJumpInsn(IFEQ, otherwise);
  }

  private void apply(MethodVisitor code, Action action, List<Local> given) {
    call(code, Helper.applying(arity(given)), action, given, arity(given));
  }

  private void call(
      MethodVisitor code, Helper helper, Action action, List<Local> given, int count) {
    owner.push(code, action);
    code.visitVarInsn(ALOAD, Registers.OPERATIONS);
    for (int i = 0; i < count; i++) {
      pushOperand(code, given, i);
    }
    helper.call(code);
  }

  private void callRoutine(MethodVisitor code, Routine routine) {
    List<Form> forms = new ArrayList<>();
    code.visitVarInsn(ALOAD, Registers.OPERATIONS);
    for (int i = 0; i < (routine.parameters == Routine.ARRAY ? 3 : 2); i++) {
      pushOperand(code, operands, i);
      forms.add(Form.OBJECT);
    }
    for (int i = 0; i < routine.parameters; i++) {
      boolean isOperand = instruction.kind == Kind.CALL && 2 + i < operands.size();
      forms.add(isOperand ? operands.get(2 + i).form : Form.OBJECT);
      if (isOperand) {
        load(code, operands.get(2 + i));
      } else if (instruction.kind == Kind.CALL) {
        owner.push(code, JsValue.UNDEFINED);
      } else {
        push(code, operands.get(2));
        GeneratedClass.pushInt(code, i);
        Helper.ARGUMENT.call(code);
      }
    }
    owner.invoke(code, routine.tier.entry(routine), Entry.typeOf(result, forms));
    giveCarried(code);
  }

  /** An action takes a call's arguments as one array. */
  private int arity(List<Local> given) {
    return instruction.kind == Kind.CALL ? 3 : given.size();
  }

  private void pushOperand(MethodVisitor code, List<Local> given, int position) {
    if (instruction.kind == Kind.CALL && position == 2) {
      pushArray(code, JsValue.class, given.size() - 2, i -> push(code, given.get(2 + i)));
    } else {
      push(code, given.get(position));
    }
  }

  static void pushArray(MethodVisitor code, Class<?> type, int length, IntConsumer pushElement) {
    GeneratedClass.pushInt(code, length);
    code.visitTypeInsn(ANEWARRAY, Type.getInternalName(type));
    for (int i = 0; i < length; i++) {
      code.visitInsn(DUP);
      GeneratedClass.pushInt(code, i);
      pushElement.accept(i);
      code.visitInsn(AASTORE);
    }
  }

  private static void load(MethodVisitor code, Local local) {
    code.visitVarInsn(Type.getType(local.form.type).getOpcode(ILOAD), local.index);
  }

  /** Pushes it as an object. */
  private static void push(MethodVisitor code, Local local) {
    load(code, local);
    if (local.form != Form.OBJECT) {
      Helper.boxing(local.form.type).call(code);
    }
  }

  private Local store(MethodVisitor code) {
    Local local = newLocal(Form.OBJECT);
    code.visitVarInsn(ASTORE, local.index);
    return local;
  }

  /** Returns the value on the stack. */
  private void give(MethodVisitor code) {
    if (result.isNumber()) {
      Helper.carrying(result.carrier).call(code);
    }
    giveCarried(code);
  }

  /** The same for a value in this form. */
  private void give(MethodVisitor code, Form form) {
    if (!form.isNumber()) {
      give(code);
      return;
    }
    if (!result.isNumber()) {
      Helper.boxing(form.type).call(code);
    } else if (form == Form.INT) {
      code.visitInsn(result == Form.INT ? I2L : I2D);
    } else if (result == Form.INT) {
      Helper.INT_OF_DOUBLE.call(code);
    }
    giveCarried(code);
  }

  private void giveCarried(MethodVisitor code) {
    code.visitInsn(Type.getType(result.carrier).getOpcode(IRETURN));
  }

  private Local newLocal(Form form) {
    Local local = new Local(nextLocal, form);
    nextLocal += form == Form.DOUBLE ? 2 : 1;
    return local;
  }
}
