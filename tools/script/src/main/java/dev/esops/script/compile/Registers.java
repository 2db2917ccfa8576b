package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.esops.JsBoolean;
import dev.esops.JsNumber;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * A routine's registers as local variables of the JVM: one for each form that a register takes.
 * {@link #forms} says which is in use at the point that is being generated.
 */
final class Registers {
  /** The local variable of the operations. The routine's context, or a loop's frame, is next. */
  static final int OPERATIONS = 0;

  static final int CONTEXT = 1;

  /** With one more register than the routine has, for its result. */
  Form[] forms;

  private final GeneratedClass owner;
  private final MethodVisitor code;
  private final Object[] constants;
  private final Map<Form, int[]> locals = new EnumMap<>(Form.class);
  private int nextLocal;

  /** The method's parameters are the first registers, in these forms; or else a loop's frame. */
  Registers(GeneratedClass owner, MethodVisitor code, Unit unit) {
    this.owner = owner;
    this.code = code;
    this.constants = unit.routine.constants;
    this.forms = new Form[unit.routine.registers + 1];
    this.nextLocal = unit.isLoop() ? CONTEXT + 1 : CONTEXT;
    Arrays.fill(forms, Form.OBJECT);
    for (Form form : Form.values()) {
      locals.put(form, new int[forms.length]);
    }
    List<Form> given = unit.isLoop() ? List.of() : unit.parameters();
    for (int register = 0; register < given.size(); register++) {
      forms[register] = given.get(register);
      local(register, forms[register]);
    }
  }

  /** A local variable that is no register's. */
  int newLocal() {
    return nextLocal++;
  }

  Form formOf(int operand) {
    return operand >= 0 ? forms[operand] : Form.ofConstant(constants[~operand]);
  }

  /** Null for a register. */
  @Nullable Object constantOf(int operand) {
    return operand >= 0 ? null : constants[~operand];
  }

  /** Pushes an operand in its own form or a wider one; or if it is simple, as a double. */
  void load(int operand, Form wanted) {
    if (operand < 0) {
      loadConstant(constants[~operand], wanted);
      return;
    }
    Form form = forms[operand];
    Helper boxing = wanted == Form.OBJECT && form != wanted ? Helper.boxing(form.type) : null;
    code.visitVarInsn(Type.getType(form.type).getOpcode(ILOAD), local(operand, form));
    if (boxing != null) {
      boxing.call(code);
    } else if (form != wanted && form == Form.OBJECT) {
      Helper.TO_NUMBER.call(code);
    } else if (form != wanted) {
      code.visitInsn(I2D);
    }
  }

  /** Pops a value of this form into a register. */
  void store(int register, Form form) {
    code.visitVarInsn(Type.getType(form.type).getOpcode(ISTORE), local(register, form));
    forms[register] = form;
  }

  void loadOperations() {
    code.visitVarInsn(ALOAD, OPERATIONS);
  }

  void loadInt(int value) {
    GeneratedClass.pushInt(code, value);
  }

  /** Calls a helper on operands in this form. */
  void call(Helper helper, Form form, int... operands) {
    for (int operand : operands) {
      load(operand, form);
    }
    helper.call(code);
  }

  private void loadConstant(Object value, Form wanted) {
    switch (wanted) {
      case OBJECT -> owner.push(code, value);
      case INT -> loadInt((int) ((JsNumber) value).value());
      case DOUBLE -> code.visitLdcInsn(Support.toNumber(value));
      case BOOLEAN -> loadInt(((JsBoolean) value).value() ? 1 : 0);
    }
  }

  private int local(int register, Form form) {
    int[] ofForm = locals(form);
    if (ofForm[register] == 0) {
      ofForm[register] = nextLocal;
      nextLocal += form == Form.DOUBLE ? 2 : 1;
    }
    return ofForm[register];
  }

  private int[] locals(Form form) {
    return Objects.requireNonNull(locals.get(form));
  }
}
