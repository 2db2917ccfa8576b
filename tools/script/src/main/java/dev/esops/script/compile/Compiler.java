package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NOP;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.ir.Allowance;
import dev.esops.script.ir.Compiled;
import dev.esops.script.ir.Routine;
import dev.esops.script.ir.Tier;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Compiles a hot routine, or one of its loops, into a class of its own. */
public final class Compiler {
  /** The JVM never compiles a larger method, and then runs it more slowly than our interpreter. */
  private static final int MOST_BYTES = 8000;

  /**
   * The JVM inlines only 15 calls deep, and the way in from Java would use up half of those. So
   * {@code run} is padded, and is compiled by itself.
   */
  private static final int TOO_LARGE_TO_INLINE = 330;

  private static final int MOST_REACHED = 1500;

  /** Finding what is live takes time and memory for the whole routine, even for one loop. */
  private static final int MOST_INSTRUCTIONS = 50_000;

  private static final int MOST_REGISTERS = 1024;
  private static final int MOST_PASSES = 32;
  private static final int INSTRUCTIONS_SCANNED_PER_COMPILED = 16;

  private static final MethodType RUN =
      MethodType.methodType(
          Object.class, Operations.class, Object.class, JsValue.class, JsValue[].class);

  static final String BODY = "body";

  private final Unit unit;

  private final List<Form> parameters;

  /** The form of the body's result, as far as the passes have found. */
  private Form result = Form.OBJECT;

  private Compiler(Unit unit) {
    this.unit = unit;
    this.parameters = unit.parameters();
  }

  /** Null if the code is too large, its script has had its share, or classes cannot be defined. */
  public static @Nullable Compiled compile(Routine routine, Tier tier) {
    Allowance allowance = routine.allowance;
    int mostRegisters = tier.loop() == Tier.WHOLE ? Routine.FREE_REGISTERS : MOST_REGISTERS;
    if (routine.code.length > MOST_INSTRUCTIONS
        || routine.registers > mostRegisters
        || (tier.loop() == Tier.WHOLE && routine.parameters > Routine.MOST_PASSED)
        || !allowance.take(routine.code.length / INSTRUCTIONS_SCANNED_PER_COMPILED)) {
      return null;
    }
    try {
      Unit unit = new Unit(routine, tier);
      int reached = unit.count(any -> true);
      return reached <= MOST_REACHED && allowance.take(reached)
          ? new Compiler(unit).generate()
          : null;
    } catch (StackOverflowError | UnsupportedOperationException | SecurityException refused) {
      return null;
    }
  }

  private @Nullable Compiled generate() {
    // The forms at a join depend on edges that come later, so passes are made until they settle.
    Map<Integer, Form[]> joins = new HashMap<>();
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      GeneratedClass generated = new GeneratedClass();
      MethodVisitor code = generated.method(BODY, bodyType(), true);
      Emitter emitter = new Emitter(unit, generated, code, joins, result);
      if (emitter.emit() > MOST_BYTES || emitter.flow.tooLarge) {
        return null;
      }
      boolean settled = !emitter.flow.unsettled && emitter.result == result;
      result = emitter.result;
      if (settled) {
        code.visitMaxs(0, 0);
        emitter.caches.forEach(CacheCode::write);
        return define(generated, new CompiledPlaces(unit, emitter.starts));
      }
    }
    return null;
  }

  private @Nullable Compiled define(GeneratedClass generated, CompiledPlaces places) {
    boolean isCalled = !unit.isLoop() && unit.routine.isFunction;
    addRun(generated);
    if (isCalled) {
      addCall(generated);
    }
    byte[] bytes = generated.toBytes();
    try {
      MethodHandles.Lookup lookup = generated.define(bytes);
      Compiled compiled = (Compiled) lookup.lookupClass().getDeclaredConstructor().newInstance();
      unit.compiled = compiled;
      places.describe(lookup.lookupClass());
      if (isCalled) {
        unit.tier
            .entry(unit.routine)
            .use(lookup.findStatic(lookup.lookupClass(), "call", bodyType()));
      } else if (unit.isLoop()) {
        unit.tier.assume(
            unit.liveness.at(unit.entry).stream()
                .filter(register -> unit.assumedAtEntry(register).isNumber())
                .toArray());
      }
      CodeSpace.add(unit.tier, compiled, bytes.length);
      return compiled;
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("A generated class has these members", impossible);
    } catch (OutOfMemoryError full) {
      CodeSpace.shrink();
      return null;
    }
  }

  /** {@link Compiled#run}, which spreads its arguments for the body. */
  private void addRun(GeneratedClass generated) {
    MethodVisitor code = generated.method("run", RUN, false);
    Label unexpected = new Label();
    for (int i = Routine.PARAMETERS; i < parameters.size(); i++) {
      if (parameters.get(i).isNumber()) {
        pushArgument(code, i);
        (parameters.get(i) == Form.INT ? Helper.IS_INT : Helper.IS_NUMBER).call(code);
        code.visitJumpInsn(IFEQ, unexpected);
      }
    }
    code.visitVarInsn(ALOAD, 1);
    for (int i = 0; i < parameters.size(); i++) {
      pushArgument(code, i);
      if (parameters.get(i).isNumber()) {
        (parameters.get(i) == Form.INT ? Helper.INT_OF : Helper.DOUBLE_OF).call(code);
      }
    }
    GeneratedClass.invoke(code, BODY, bodyType());
    if (result.isNumber()) {
      Helper.uncarrying(result.carrier).call(code);
    }
    code.visitInsn(ARETURN);
    if (parameters.stream().anyMatch(Form::isNumber)) {
      code.visitLabel(unexpected);
      generated.push(code, unit);
      for (int local = 1; local <= RUN.parameterCount(); local++) {
        code.visitVarInsn(ALOAD, local);
      }
      Helper.INTERPRET.call(code);
      code.visitInsn(ARETURN);
    }
    for (int i = 0; i < TOO_LARGE_TO_INLINE; i++) {
      code.visitInsn(NOP);
    }
    code.visitInsn(ATHROW);
    code.visitMaxs(0, 0);
  }

  /** In {@code run}, pushes the value for one of the first registers. */
  private void pushArgument(MethodVisitor code, int register) {
    code.visitVarInsn(ALOAD, 2 + Math.min(register, Routine.PARAMETERS));
    if (register >= Routine.PARAMETERS && unit.routine.parameters != Routine.ARRAY) {
      GeneratedClass.pushInt(code, register - Routine.PARAMETERS);
      Helper.ARGUMENT.call(code);
    }
  }

  private MethodType bodyType() {
    return Entry.typeOf(result, parameters);
  }

  /** The body as one call within the limits, for the routine's {@link Entry}. */
  private void addCall(GeneratedClass generated) {
    MethodVisitor code = generated.method("call", bodyType(), true);
    Label start = new Label();
    Label end = new Label();
    Label failed = new Label();
    code.visitTryCatchBlock(start, end, failed, null);
    onOperations(code, Helper.ENTER);
    code.visitLabel(start);
    int local = 0;
    for (Class<?> parameter : bodyType().parameterList()) {
      code.visitVarInsn(Type.getType(parameter).getOpcode(ILOAD), local);
      local += Type.getType(parameter).getSize();
    }
    GeneratedClass.invoke(code, BODY, bodyType());
    code.visitLabel(end);
    onOperations(code, Helper.LEAVE);
    code.visitInsn(Type.getType(result.carrier).getOpcode(IRETURN));
    code.visitLabel(failed);

    code.visitVarInsn(ALOAD, Registers.OPERATIONS);
    code.visitVarInsn(ALOAD, Registers.CONTEXT);
    Helper.LEAVING.call(code);
    code.visitInsn(ATHROW);
    code.visitMaxs(0, 0);
  }

  private static void onOperations(MethodVisitor code, Helper helper) {
    code.visitVarInsn(ALOAD, Registers.OPERATIONS);
    helper.call(code);
  }
}
