package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V17;

import dev.esops.script.ir.Compiled;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * A hidden subclass of {@link Compiled}, which is unloaded when nothing uses it. Each object that
 * its code uses is class data, so no script's text ever becomes part of the bytecode.
 */
final class GeneratedClass {
  private static final String NAME =
      GeneratedClass.class.getPackageName().replace('.', '/') + "/Script";

  private static final int OWN_METHOD = -1;
  private static final String OBJECT = Type.getDescriptor(Object.class);
  private static final String SELF = Type.getInternalName(GeneratedClass.class);
  private static final String SUPERCLASS = Type.getInternalName(Compiled.class);
  private static final Handle LINK =
      new Handle(
          H_INVOKESTATIC,
          SELF,
          "link",
          MethodType.methodType(
                  CallSite.class,
                  MethodHandles.Lookup.class,
                  String.class,
                  MethodType.class,
                  int.class)
              .toMethodDescriptorString(),
          false);

  private final ClassWriter writer = new Writer();
  private final List<Object> data = new ArrayList<>();

  /** The position in the data of each object that has a static field. */
  private final IdentityHashMap<Object, Integer> fields = new IdentityHashMap<>();

  GeneratedClass() {
    writer.visit(V17, ACC_FINAL, NAME, null, SUPERCLASS, null);
  }

  MethodVisitor method(String name, MethodType type, boolean isStatic) {
    return writer.visitMethod(
        isStatic ? ACC_STATIC : ACC_PUBLIC, name, type.toMethodDescriptorString(), null, null);
  }

  /** Pushes an object, which the JVM takes as a constant. */
  void push(MethodVisitor code, Object value) {
    code.visitFieldInsn(GETSTATIC, NAME, "c" + fields.computeIfAbsent(value, this::add), OBJECT);
  }

  static void pushInt(MethodVisitor code, int value) {
    if (value >= -1 && value <= 5) {
      code.visitInsn(ICONST_0 + value);
    } else if (value == (short) value) {
      code.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  /** Takes an exit, which is linked when it is first reached. */
  void invoke(MethodVisitor code, Exit exit, MethodType type) {
    code.visitInvokeDynamicInsn("exit", type.toMethodDescriptorString(), LINK, add(exit));
  }

  /** Calls another routine, in whichever tier that then is. */
  void invoke(MethodVisitor code, Entry entry, MethodType type) {
    code.visitInvokeDynamicInsn("call", type.toMethodDescriptorString(), LINK, add(entry));
  }

  /** Calls one of its own static methods. */
  static void invoke(MethodVisitor code, String name, MethodType type) {
    code.visitMethodInsn(INVOKESTATIC, NAME, name, type.toMethodDescriptorString(), false);
  }

  /** The same through a call site, so that the JVM inlines it however much it already has. */
  static void invokeLinked(MethodVisitor code, String name, MethodType type) {
    code.visitInvokeDynamicInsn(name, type.toMethodDescriptorString(), LINK, OWN_METHOD);
  }

  byte[] toBytes() {
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, SUPERCLASS, "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);
    addFields();
    return writer.toByteArray();
  }

  MethodHandles.Lookup define(byte[] bytes) throws IllegalAccessException {
    return MethodHandles.lookup().defineHiddenClassWithClassData(bytes, data.toArray(), true);
  }

  /** Called by a generated class, as it is initialised. */
  static Object[] dataOf(MethodHandles.Lookup generated) throws IllegalAccessException {
    return MethodHandles.classData(generated, ConstantDescs.DEFAULT_NAME, Object[].class);
  }

  /** The bootstrap method of every site. */
  static CallSite link(MethodHandles.Lookup generated, String name, MethodType type, int site)
      throws ReflectiveOperationException {
    if (site == OWN_METHOD) {
      return new ConstantCallSite(generated.findStatic(generated.lookupClass(), name, type));
    }
    Object target = dataOf(generated)[site];
    return target instanceof Entry entry ? entry.site(type) : ((Exit) target).link(type);
  }

  private int add(Object value) {
    data.add(value);
    return data.size() - 1;
  }

  private void addFields() {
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
        SELF,
        "dataOf",
        Type.getMethodDescriptor(Type.getType(Object[].class), lookup),
        false);
    fields.forEach(
        (value, position) -> {
          writer.visitField(
              ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "c" + position, OBJECT, null, null);
          code.visitInsn(DUP);
          code.visitIntInsn(SIPUSH, position);
          code.visitInsn(AALOAD);
          code.visitFieldInsn(PUTSTATIC, NAME, "c" + position, OBJECT);
        });
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  /** Generated code uses every reference as an {@code Object}, so no class need be loaded here. */
  private static final class Writer extends ClassWriter {
    Writer() {
      super(COMPUTE_FRAMES);
    }

    @Override
    protected String getCommonSuperClass(String first, String second) {
      return Type.getInternalName(Object.class);
    }
  }
}
