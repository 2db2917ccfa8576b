package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.Folding;
import dev.esops.JsValue;
import dev.esops.Outcome;
import dev.esops.script.Script;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.SyntaxTree;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Folding never changes what a program does. docs/folding.md has the longer runs. */
class FoldedProgramsTest {
  private static final int PROGRAMS = Integer.getInteger("folding.programs", 400);
  private static final long SEED = Long.getLong("folding.seed", 262);

  private static final String RUN_PAIRS =
      """
      const [, file] = process.argv, vm = require("vm");
      const texts = require("fs").readFileSync(file, "utf8").split("\\0");
      const run = text => { try { return vm.runInNewContext(text) } catch (e) { return e.name } };
      let same = 0;
      for (let i = 0; i < texts.length; i += 2) {
        if (run(texts[i]) === run(texts[i + 1])) same++;
        else console.log(texts[i], "\\nbecame\\n", texts[i + 1]);
      }
      console.log(same);
      """;

  private record Case(List<Edition> targets, String source, String folded) {
    /** A target that refuses the source runs no program, so it has nothing to keep. */
    boolean differs() {
      return targets.stream()
          .filter(target -> Outcome.of(() -> Script.compile(target, source)).failure().isEmpty())
          .anyMatch(target -> !run(target, source).agreesWith(run(target, folded)));
    }

    private static Outcome<JsValue> run(Edition edition, String text) {
      return Outcome.of(() -> Script.compile(edition, text).run(edition));
    }
  }

  private final Random random = new Random(SEED);

  @Test
  void aFoldedProgramDoesTheSame() {
    int changed = 0;
    for (int i = 0; i < PROGRAMS; i++) {
      boolean assuming = random.nextBoolean();
      Case next = next(List.of(anyEdition(), anyEdition()), !assuming, assuming);
      assertFalse(next.differs(), next::toString);
      changed += next.source.equals(next.folded) ? 0 : 1;
    }
    assertTrue(changed > PROGRAMS * 0.8, "Only " + changed + " programs had anything to fold");
  }

  @Test
  void aFalseAssumptionIsNoticed() {
    List<Edition> targets = List.of(Edition.newest());
    assertTrue(IntStream.range(0, 400).anyMatch(i -> next(targets, true, true).differs()));
  }

  @Test
  @EnabledIfSystemProperty(named = "folding.node", matches = "true")
  void aFoldedProgramDoesTheSameInNode(@TempDir Path scratch) throws Exception {
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < PROGRAMS; i++) {
      boolean assuming = random.nextBoolean();
      Case next = next(List.of(Edition.of("es2023")), !assuming, assuming);
      texts.addAll(List.of(next.source, next.folded));
    }
    Path file = Files.writeString(scratch.resolve("programs"), String.join("\0", texts));
    Process node =
        new ProcessBuilder("node", "-e", RUN_PAIRS, file.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(String.valueOf(PROGRAMS), output.strip());
  }

  private Case next(List<Edition> targets, boolean changesBuiltIns, boolean assuming) {
    Edition grammar = targets.get(0);
    RandomPrograms programs = new RandomPrograms(random, grammar);
    ParseOptions options = ParseOptions.SCRIPT.withParentheses(random.nextBoolean());
    // Some have an early error, such as an octal numeral in strict code.
    for (int attempt = 1; ; attempt++) {
      String source = programs.next(changesBuiltIns);
      Outcome<SyntaxTree> tree = Outcome.of(() -> SyntaxTree.parse(grammar, source, options));
      if (tree.failure().isEmpty() || attempt == 100) {
        String folded = TreeConstantsTest.folded(tree.get(), assuming, Folding.targeting(targets));
        return new Case(targets, source, folded);
      }
    }
  }

  private Edition anyEdition() {
    return Edition.all().get(random.nextInt(Edition.all().size()));
  }
}
