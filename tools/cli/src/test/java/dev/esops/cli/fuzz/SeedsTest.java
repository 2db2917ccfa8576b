package dev.esops.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each target on its seeds and past finds, with no fuzzer. */
class SeedsTest {
  @ParameterizedTest
  @EnumSource
  void seedsPass(Target target) throws IOException, NoSuchMethodException {
    Method entry = target.entry.getMethod("fuzzerTestOneInput", byte[].class);
    assertFalse(target.seeds().isEmpty());
    for (byte[] seed : target.seeds()) {
      assertDoesNotThrow(
          () -> entry.invoke(null, (Object) seed), new String(seed, StandardCharsets.UTF_8));
    }
  }
}
