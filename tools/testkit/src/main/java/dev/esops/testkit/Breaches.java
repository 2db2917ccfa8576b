package dev.esops.testkit;

import dev.esops.Edition;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assertions;

/** Gathers the breaches of one law, so that a failure shows several and not just the first. */
final class Breaches {
  private static final int MAX_SHOWN = 20;

  private final Set<String> found = new LinkedHashSet<>();

  void add(String breach) {
    found.add(breach);
  }

  void assertNone(Edition edition, String law) {
    if (!found.isEmpty()) {
      Assertions.fail(
          edition
              + " breaks the law that "
              + law
              + ", in "
              + found.size()
              + " cases:\n"
              + found.stream().limit(MAX_SHOWN).collect(Collectors.joining("\n")).indent(2));
    }
  }
}
