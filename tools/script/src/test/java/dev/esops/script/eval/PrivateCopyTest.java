package dev.esops.script.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.script.fast.Arithmetic;
import dev.esops.script.fast.Constant;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A copy that cannot be made only costs speed, so nothing else would notice. */
class PrivateCopyTest {
  @Test
  void everyRecordOfTheTreeCanHaveAClassOfItsOwn() throws Exception {
    Path root = Path.of(Part.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Path> files;
    try (Stream<Path> all = Files.walk(root.resolve("dev/esops/script"))) {
      files = all.filter(file -> file.toString().endsWith(".class")).toList();
    }
    int records = 0;
    for (Path file : files) {
      String name =
          root.relativize(file).toString().replaceAll("[/\\\\]", ".").replace(".class", "");
      Class<?> type = Class.forName(name, false, Part.class.getClassLoader());
      if (type.isRecord() && Part.class.isAssignableFrom(type)) {
        records++;
        assertTrue(PrivateCopy.twinOf(type).lookupClass().isHidden(), name);
        assertFalse(
            Arrays.stream(type.getDeclaredMethods())
                .anyMatch(method -> method.getName().startsWith("lambda$")),
            name);
      }
    }
    assertTrue(records > 40, "only " + records + " records were found");
  }

  @Test
  void aCopyGivesWhatTheTreeDoes() {
    Node tree =
        Arithmetic.of(
            BinaryOp.SUBTRACT, new Constant(JsValue.of(5)), new Constant(JsValue.of("2")));
    Node copy = PrivateCopy.of(tree);
    assertEquals(JsValue.of(3), copy.value(Edition.newest().begin(), null));
  }
}
