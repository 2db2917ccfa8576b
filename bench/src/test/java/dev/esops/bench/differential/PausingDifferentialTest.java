package dev.esops.bench.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.script.Script;
import dev.esops.spi.Dialect;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs with {@code -Ddifferential=ROUNDS}; see docs/conformance.md. */
@EnabledIfSystemProperty(named = "differential", matches = "\\d+")
class PausingDifferentialTest {
  private static final int ROUNDS = Integer.getInteger("differential", 0);
  private static final long SEED = Long.getLong("differential.seed", 262);

  /** The last whose iteration node 20 has whole. */
  private static final String EDITION = "es2024";

  @Test
  void jobsAndTrapsRunInNodesOrder(@TempDir Path scratch) throws Exception {
    PausingPrograms random = new PausingPrograms(SEED);
    List<String> programs = Stream.generate(random::next).limit(ROUNDS / 10).toList();
    List<String> theirs = Node.answers(programs, scratch);
    for (Edition edition :
        List.of(Edition.of(EDITION), Edition.of(new Dialect("stepwise", EDITION) {}))) {
      for (int i = 0; i < programs.size(); i++) {
        assertEquals(
            theirs.get(i), Script.compile(edition, programs.get(i)).evaluate(), programs.get(i));
      }
    }
  }
}
