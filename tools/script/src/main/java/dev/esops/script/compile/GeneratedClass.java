package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V17;

import dev.esops.JsValue;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * A hidden class with one method, which is unloaded with its script. Each object that the method
 * uses is in a static field, so no script's text ever becomes part of the bytecode.
 */
final class GeneratedClass {
  private static final String NAME =
      GeneratedClass.class.getPackageName().replace('.', '/') + "/Script";

  private record Constant(Object value, Class<?> type) {}

  private final ClassWriter writer = new Writer();
  private final String superclass;
  private final List<Constant> constants = new ArrayList<>();

  /** A class that extends or implements {@code type}. */
  GeneratedClass(Class<?> type) {
    String name = Type.getInternalName(type);
    this.superclass = type.isInterface() ? Type.getInternalName(Object.class) : name;
    writer.visit(
        V17,
        ACC_PUBLIC | ACC_FINAL,
        NAME,
        null,
        superclass,
        type.isInterface() ? new String[] {name} : null);
  }

  MethodVisitor implement(Method method) {
    return writer.visitMethod(
        ACC_PUBLIC, method.getName(), Type.getMethodDescriptor(method), null, null);
  }

  void pushConstant(MethodVisitor code, Object value, Class<?> wanted) {
    // A JsValue keeps that type even where less is wanted, as the verifier may need it later.
    Class<?> type = (wanted == Object.class && value instanceof JsValue) ? JsValue.class : wanted;
    int number = 0;
    while (number < constants.size()
        && !(constants.get(number).value == value && constants.get(number).type == type)) {
      number++;
    }
    if (number == constants.size()) {
      constants.add(new Constant(value, type));
    }
    code.visitFieldInsn(GETSTATIC, NAME, "c" + number, Type.getDescriptor(type));
  }

  Object instantiate() {
    addConstructor();
    addConstants();
    Object[] values = constants.stream().map(Constant::value).toArray();
    try {
      return MethodHandles.lookup()
          .defineHiddenClassWithClassData(writer.toByteArray(), values, true)
          .lookupClass()
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("A generated class has a public constructor", impossible);
    }
  }

  /** Called by a generated class, as it is initialised. */
  static Object[] constantsOf(MethodHandles.Lookup generated) throws IllegalAccessException {
    return MethodHandles.classData(generated, ConstantDescs.DEFAULT_NAME, Object[].class);
  }

  private void addConstructor() {
    MethodVisitor code = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, superclass, "<init>", "()V", false);
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  private void addConstants() {
    Type lookup = Type.getType(MethodHandles.Lookup.class);
    MethodVisitor code = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    code.visitMethodInsn(
        INVOKESTATIC,
        Type.getInternalName(MethodHandles.class),
        "lookup",
        Type.getMethodDescriptor(lookup),
        false);
    code.visitMethodInsn(
        INVOKESTATIC,
        Type.getInternalName(GeneratedClass.class),
        "constantsOf",
        Type.getMethodDescriptor(Type.getType(Object[].class), lookup),
        false);
    for (int i = 0; i < constants.size(); i++) {
      Type type = Type.getType(constants.get(i).type);
      writer.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "c" + i, type.getDescriptor(), null, null);
      code.visitInsn(DUP);
      code.visitIntInsn(SIPUSH, i);
      code.visitInsn(AALOAD);
      code.visitTypeInsn(CHECKCAST, type.getInternalName());
      code.visitFieldInsn(PUTSTATIC, NAME, "c" + i, type.getDescriptor());
    }
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  /** Finds the classes that it must compare through our loader, which ASM's may not be. */
  private static final class Writer extends ClassWriter {
    Writer() {
      super(COMPUTE_FRAMES);
    }

    @Override
    protected ClassLoader getClassLoader() {
      return GeneratedClass.class.getClassLoader();
    }
  }
}
