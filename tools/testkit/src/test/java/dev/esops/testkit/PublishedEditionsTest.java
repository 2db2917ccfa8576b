package dev.esops.testkit;

import dev.esops.Edition;
import org.junit.jupiter.api.Nested;

/** All five editions pass the kit. */
class PublishedEditionsTest {
  abstract static class Published extends EditionConformance {
    @Override
    protected Edition edition() {
      return Edition.of(getClass().getSimpleName());
    }
  }

  @Nested
  class Es1 extends Published {}

  @Nested
  class Es3 extends Published {}

  @Nested
  class Es5 extends Published {}

  @Nested
  class Es2019 extends Published {}

  @Nested
  class Es2025 extends Published {}
}
