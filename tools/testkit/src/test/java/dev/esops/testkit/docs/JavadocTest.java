package dev.esops.testkit.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Doclint's own check for missing comments would also demand a tag for every parameter. */
class JavadocTest {
  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "api",
        "edition-common",
        "tools/syntax",
        "tools/script",
        "tools/compare",
        "tools/guice",
        "tools/testkit"
      })
  void everyExportedTypeAndMethodHasJavadoc(String module) throws IOException {
    Path sources = Path.of("../..", module, "src/main/java");
    List<Path> files = new ArrayList<>();
    Matcher export = EXPORT.matcher(Files.readString(sources.resolve("module-info.java")));
    while (export.find()) {
      try (Stream<Path> listed = Files.list(sources.resolve(export.group(1).replace('.', '/')))) {
        listed.filter(Files::isRegularFile).forEach(files::add);
      }
    }
    assertFalse(files.isEmpty());

    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    JavacTask task =
        (JavacTask)
            compiler.getTask(
                null,
                null,
                null,
                List.of("-proc:none"),
                null,
                compiler
                    .getStandardFileManager(null, null, StandardCharsets.UTF_8)
                    .getJavaFileObjectsFromPaths(files));
    Undocumented scanner = new Undocumented(Trees.instance(task));
    for (CompilationUnitTree unit : task.parse()) {
      scanner.scan(unit, null);
    }
    assertEquals(List.of(), scanner.names);
  }

  private static final class Undocumented extends TreePathScanner<Void, ClassTree> {
    final List<String> names = new ArrayList<>();
    private final Trees trees;

    Undocumented(Trees trees) {
      this.trees = trees;
    }

    @Override
    public Void visitClass(ClassTree type, ClassTree outer) {
      return check(type.getModifiers(), outer, type.getSimpleName())
          ? scan(type.getMembers(), type)
          : null;
    }

    @Override
    public Void visitMethod(MethodTree method, ClassTree owner) {
      if (!method.getModifiers().toString().contains("@Override")) {
        check(method.getModifiers(), owner, owner.getSimpleName() + "." + method.getName());
      }
      return null;
    }

    private boolean check(ModifiersTree modifiers, ClassTree owner, CharSequence name) {
      Set<Modifier> flags = modifiers.getFlags();
      boolean visible =
          flags.contains(Modifier.PUBLIC)
              || flags.contains(Modifier.PROTECTED)
              || (owner != null
                  && owner.getKind() == Tree.Kind.INTERFACE
                  && !flags.contains(Modifier.PRIVATE));
      if (visible && trees.getDocComment(getCurrentPath()) == null) {
        names.add(name.toString());
      }
      return visible;
    }
  }
}
