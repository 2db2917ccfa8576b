package dev.esops.script.eval;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Copies a hot tree, giving each record a hidden class of its own with the same bytecode. The JVM
 * keeps its profile by the class, so it then sees one kind of child and of operand at each node,
 * and compiles the tree as if it had been written out in Java. Nothing else changes, so where a
 * class cannot be had the original node serves.
 */
final class PrivateCopy {
  private static final int MOST_IN_ONE_TREE = 600;

  /** A class and its machine code take about 5 KB outside the heap. */
  private static final int MOST_IN_ALL = 12_000;

  /** The trees that have been copied and not yet collected, with how many classes each has. */
  private static final Map<Reference<Node>, Integer> LIVE = new HashMap<>();

  private static final Map<Class<?>, byte[]> BYTECODE = new HashMap<>();

  private int room;

  private PrivateCopy(int room) {
    this.room = room;
  }

  static synchronized Node of(Node tree) {
    LIVE.keySet().removeIf(copied -> copied.refersTo(null));
    int used = 0;
    for (int classes : LIVE.values()) {
      used += classes;
    }
    if (used + MOST_IN_ONE_TREE > MOST_IN_ALL) {
      return tree;
    }
    PrivateCopy copier = new PrivateCopy(MOST_IN_ONE_TREE);
    try {
      Node root = rooted((Node) copier.copy(tree));
      LIVE.put(new WeakReference<>(root), MOST_IN_ONE_TREE - copier.room + 1);
      return root;
    } catch (ReflectiveOperationException
        | IOException
        | UnsupportedOperationException
        | SecurityException
        | LinkageError unavailable) {
      return tree;
    }
  }

  private Object copy(Object part) throws ReflectiveOperationException, IOException {
    Class<?> type = part.getClass();
    if (room == 0 || !type.isRecord() || !(part instanceof Part)) {
      return part;
    }
    room--;
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] values = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = components[i].getType();
      components[i].getAccessor().setAccessible(true);
      values[i] = copyChild(types[i], components[i].getAccessor().invoke(part));
    }
    return construct(twinOf(type), types, values);
  }

  static synchronized Lookup twinOf(Class<?> type) throws IllegalAccessException, IOException {
    return MethodHandles.privateLookupIn(type, MethodHandles.lookup())
        .defineHiddenClass(bytecodeOf(type), true, Lookup.ClassOption.NESTMATE);
  }

  /** A copy is not an instance of the original class, so only an interface can hold one. */
  private @Nullable Object copyChild(Class<?> declared, @Nullable Object child)
      throws ReflectiveOperationException, IOException {
    if (child instanceof @Nullable Part[] parts && declared.getComponentType().isInterface()) {
      @Nullable Part[] copies = parts.clone();
      for (int i = 0; i < copies.length; i++) {
        copies[i] = (Part) copyChild(Part.class, parts[i]);
      }
      return copies;
    }
    return (child != null && declared.isInterface()) ? copy(child) : child;
  }

  private static Node rooted(Node tree) throws ReflectiveOperationException, IOException {
    return (Node)
        construct(
            MethodHandles.lookup()
                .defineHiddenClassWithClassData(bytecodeOf(ConstantRoot.class), tree, true),
            new Class<?>[0],
            new Object[0]);
  }

  private static Object construct(Lookup hidden, Class<?>[] types, Object[] values)
      throws ReflectiveOperationException {
    var constructor = hidden.lookupClass().getDeclaredConstructor(types);
    constructor.setAccessible(true);
    return constructor.newInstance(values);
  }

  private static byte[] bytecodeOf(Class<?> type) throws IOException {
    byte[] bytecode = BYTECODE.get(type);
    if (bytecode == null) {
      String name = type.getName().replace('.', '/');
      try (InputStream in = type.getResourceAsStream("/" + name + ".class")) {
        if (in == null) {
          throw new IOException("The class file of " + type.getName() + " is not a resource");
        }
        bytecode = withoutOwnName(in.readAllBytes(), name);
      }
      BYTECODE.put(type, bytecode);
    }
    return bytecode;
  }

  /**
   * No signature can name a hidden class, but those behind a record's generated {@code toString},
   * {@code hashCode} and {@code equals} do. This makes them verifiable; nothing calls them.
   */
  private static byte[] withoutOwnName(byte[] bytecode, String name) {
    String text = new String(bytecode, StandardCharsets.ISO_8859_1);
    for (String rest : List.of(")Ljava/lang/String;", ")I", "Ljava/lang/Object;)Z")) {
      text =
          text.replace(constant("(L" + name + ";" + rest), constant("(Ljava/lang/Object;" + rest));
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  /**
   * A short ASCII text as an entry of a class file's constant pool: a tag, a length, and the text.
   */
  private static String constant(String ascii) {
    return "\1\0" + (char) ascii.length() + ascii;
  }
}
