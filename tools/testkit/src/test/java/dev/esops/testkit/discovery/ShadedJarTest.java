package dev.esops.testkit.discovery;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.Editions;
import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A shaded jar that did not merge its service files keeps only the first of them. */
class ShadedJarTest {
  @Test
  void stillHasEveryEdition() {
    ClassLoader shaded =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            return Collections.enumeration(List.of(super.getResources(name).nextElement()));
          }
        };
    assertEquals(Edition.all(), Editions.load(shaded).all());
  }
}
