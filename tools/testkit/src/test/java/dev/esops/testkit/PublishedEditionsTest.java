package dev.esops.testkit;

import dev.esops.Edition;
import dev.esops.spi.DerivedEdition;
import dev.esops.spi.Dialect;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** All sixteen editions pass the kit. */
class PublishedEditionsTest {
  abstract static class Published extends EditionConformance {
    @Override
    protected Edition edition() {
      return Edition.of(getClass().getSimpleName());
    }

    /**
     * Derived editions mostly run code that their ancestors have been held to, and each year
     * samples other operands. With {@code -Dthorough=true} they get every probe.
     */
    @Override
    int oneIn() {
      return edition().provider() instanceof DerivedEdition && !Boolean.getBoolean("thorough")
          ? 37
          : 1;
    }

    /** The kit runs them the fast way and traced. A dialect goes stepwise with no trace, too. */
    @Test
    void passesTheVectorsStepwise() {
      String id = edition().id();
      VectorLaw.check(Edition.of(new Dialect(id + "-stepwise", id) {}), id, vector -> false);
    }
  }

  @Nested
  class Es1 extends Published {}

  @Nested
  class Es2 extends Published {}

  @Nested
  class Es3 extends Published {}

  @Nested
  class Es5 extends Published {}

  @Nested
  class Es2015 extends Published {}

  @Nested
  class Es2016 extends Published {}

  @Nested
  class Es2017 extends Published {}

  @Nested
  class Es2018 extends Published {}

  @Nested
  class Es2019 extends Published {}

  @Nested
  class Es2020 extends Published {}

  @Nested
  class Es2021 extends Published {}

  @Nested
  class Es2022 extends Published {}

  @Nested
  class Es2023 extends Published {}

  @Nested
  class Es2024 extends Published {}

  @Nested
  class Es2025 extends Published {}

  @Nested
  class Es2026 extends Published {}
}
