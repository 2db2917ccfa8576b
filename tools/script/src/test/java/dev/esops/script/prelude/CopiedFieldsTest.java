package dev.esops.script.prelude;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.prelude.Copier;
import dev.esops.script.Prelude;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A field that is added to a part of a realm must be copied, or be listed here. */
class CopiedFieldsTest {
  /** The fields that are not read, each line with its reason. */
  private static final String NOT_READ =
      """
      ArgumentsExposingFunction.active ArrayText$BeingJoined.arrays Frame.resumed # unused between scripts
      GeneratorObject.running Globals.running # likewise
      TopScope.changes TopScope.hasVariables TopScope.variables # a prelude has no variables
      StandardRealm.firstGlobals TopScope.first TopScope.lexical # it begins with a realm
      LazyMembers.bound StandardRealm.bound TopScope.bound # its realm is never bound to a host's variables
      Globals.preludeVarNames # a copy is never copied
      PromiseObject.last PromiseObject.thrown # a promise that has these is refused
      ArraySlots.lease Globals.allowance ScriptFunction.home # each evaluation has its own
      StandardRealm.settings # likewise
      BoundFunction.constructor CollectionObject.last ModuleRecord.linked # they follow from the rest
      Globals.properties TopScope.cells LazyMembers.madeBefore NativeFunction.madeBefore # found again
      StandardRealm.arrayPrototype StandardRealm.functionPrototype StandardRealm.global # likewise
      StandardRealm.objectPrototype StandardRealm.stringPrototype # likewise
      JsObject.shape JsObject.slots # Slots copies them
      PrivateKey.description SharedBuiltin.blueprint SharedBuiltin.catalogue # of what is shared
      SharedBuiltin.function SharedBuiltin.instancePrototype SharedBuiltin.parent # likewise
      """;

  @Test
  void eachFieldIsReadByTheCodeThatCopiesIt() throws Exception {
    Set<String> unread = new TreeSet<>();
    for (Class<?> member : List.of(Copier.class, StandardRealm.class, Prelude.class)) {
      Path home = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
      try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home);
          Stream<Path> files = Files.walk(jar == null ? home : jar.getPath("/"))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
          unread.addAll(unreadFields(new ClassReader(Files.readAllBytes(file))));
        }
      }
    }
    assertEquals(new TreeSet<>(List.of(NOT_READ.replaceAll("#.*", "").split("\\s+"))), unread);
  }

  /** Empty unless the class can copy itself. */
  private static Set<String> unreadFields(ClassReader type) {
    Fields fields = new Fields(type.getClassName());
    type.accept(fields, ClassReader.SKIP_DEBUG);
    return fields.copies ? fields.unread : Set.of();
  }

  private static final class Fields extends ClassVisitor {
    private static final String COPIER = "/Copier;";

    final Set<String> unread = new HashSet<>();
    boolean copies;
    private final String owner;

    Fields(String owner) {
      super(Opcodes.ASM9);
      this.owner = owner;
    }

    @Override
    public @Nullable FieldVisitor visitField(
        int access, String name, String type, String signature, Object value) {
      if ((access & Opcodes.ACC_STATIC) == 0 && !type.endsWith("/Origin;")) {
        unread.add(shown(name));
      }
      return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access, String name, String type, String signature, String[] thrown) {
      if (!type.contains(COPIER) && !type.contains("/Survey;")) {
        return null;
      }
      copies |=
          type.contains(COPIER + ")")
              && (access & Opcodes.ACC_STATIC) == 0
              && !owner.contains("/prelude/");
      return new MethodVisitor(Opcodes.ASM9) {
        @Override
        public void visitFieldInsn(int opcode, String of, String field, String fieldType) {
          if (opcode == Opcodes.GETFIELD) {
            unread.remove(shown(field));
          }
        }
      };
    }

    private String shown(String field) {
      return owner.substring(owner.lastIndexOf('/') + 1) + "." + field;
    }
  }
}
