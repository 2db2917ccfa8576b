package dev.esops.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Editions;
import dev.esops.JsValue;
import dev.esops.spi.EditionProvider;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installing an edition changes nothing that does not name it. */
class InstalledPluginsTest {
  public static final class Ancient extends OwnEdition {
    public Ancient() {
      super("ancient", "es1", 1990);
    }
  }

  public static final class Between extends OwnEdition {
    public Between() {
      super("between", "es5", 2011);
    }

    @Override
    protected Map<Capability, String> borrowed() {
      return Map.of(BinaryOp.EXPONENTIATE, "es2016");
    }
  }

  public static final class Future extends OwnEdition {
    public Future() {
      super("es2040", "es2026", 2040);
    }
  }

  public static final class Orphan extends OwnEdition {
    public Orphan() {
      super("orphan", "es5", 2012);
    }

    @Override
    protected Map<Capability, String> borrowed() {
      return Map.of(BinaryOp.EXPONENTIATE, "es4");
    }
  }

  private static Editions editions;

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(EditionProvider.class.getName()),
        Stream.of(Ancient.class, Between.class, Future.class, Orphan.class)
            .map(Class::getName)
            .toList());
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, InstalledPluginsTest.class.getClassLoader())) {
      editions = Editions.load(loader);
    }
  }

  @Test
  void theDefaultStaysTheStandards() {
    assertEquals(19, editions.all().size());
    assertEquals(16, editions.standard().size());
    assertEquals("es2026", editions.newest().id());
    assertFalse(editions.get("es2040").isStandard());
  }

  @Test
  void aRangeHasAPluginOnlyAsAnEnd() {
    assertEquals("[es5, es2015]", editions.select("es5..es2015").toString());
    assertEquals(editions.standard(), editions.select(".."));
    assertEquals("[es5, between, es2015]", editions.select("between..es2015").toString());
    assertEquals("[es2026, es2040]", editions.select("es2026..es2040").toString());
  }

  @Test
  void anEditionTestRunsAPluginOnlyByName() {
    assertEquals(editions.standard(), EditionTestExtension.select(editions, "", ""));
    assertEquals("[es2026]", EditionTestExtension.select(editions, "es2026", "").toString());
    assertEquals(
        "[ancient, es1]", EditionTestExtension.select(editions, "ancient", "es1").toString());
    assertEquals("[between]", EditionTestExtension.select(editions, "", "", "between").toString());
  }

  @Test
  void aBorrowerIsFoundOnlyWithItsLender() {
    assertEquals(
        JsValue.of(8), editions.get("between").apply(BinaryOp.EXPONENTIATE, List.of(2), 3));
    assertTrue(editions.find("orphan").isEmpty());
  }
}
