package dev.esops.testkit.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs each Java block of the docs. A line that ends in {@code // → text} must print
 * as that text. A block marked as coming from a file must be an excerpt of it.
 */
class JavaExamplesTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:<!-- from: (\\S+) -->\n)?```java\n(.*?)```");
  private static final Pattern CLAIM = Pattern.compile("(?m)^(.+); +// → (.*)$");
  private static final String USUAL_IMPORTS =
      "import dev.esops.*; import dev.esops.common.*; import dev.esops.script.*; import dev.esops.trace.*; import java.util.*;";

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> everyBlockHolds() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : Manual.pages()) {
      String text = Files.readString(page);
      BLOCK
          .matcher(text)
          .results()
          .forEach(
              block -> {
                String name = "Example" + tests.size();
                tests.add(
                    DynamicTest.dynamicTest(
                        Manual.place(page, text.substring(0, block.start(2)).lines().count()),
                        () -> {
                          if (block.group(1) != null) {
                            assertTrue(
                                Files.readString(Manual.quoted(page, block.group(1)))
                                    .contains(block.group(2)),
                                block.group(1));
                          } else {
                            run(name, block.group(2));
                          }
                        }));
              });
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  private void run(String name, String block) throws Exception {
    String imports =
        block.lines().filter(line -> line.startsWith("import ")).collect(Collectors.joining("\n"));
    String body =
        CLAIM
            .matcher(block.replaceAll("(?m)^import .*", ""))
            .replaceAll("printed.add(String.valueOf((Object) $1));");
    Path source =
        Files.writeString(
            scratch.resolve(name + ".java"),
            """
        %s
        public class %s { public static void run(java.util.List<String> printed) { %s
        } }"""
                .formatted(imports.isEmpty() ? USUAL_IMPORTS : imports, name, body));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-encoding", "UTF-8", source.toString());
    assertEquals(0, status, errors.toString(StandardCharsets.UTF_8));

    List<String> printed = new ArrayList<>();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {scratch.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass(name).getMethod("run", List.class).invoke(null, printed);
    }
    assertFalse(printed.isEmpty(), "An example should show a result:\n" + block);
    assertEquals(
        CLAIM.matcher(block).results().map(claim -> claim.group(2)).toList(), printed, block);
  }
}
