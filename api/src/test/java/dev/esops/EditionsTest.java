package dev.esops;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.esops.spi.Dialect;
import dev.esops.spi.EditionProvider;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class EditionsTest {
  public static final class Older extends BareEdition {
    public Older() {
      super("older", 1990);
    }
  }

  public static final class Twin extends BareEdition {
    public Twin() {
      super("BARE", 2010);
    }
  }

  public static final class Exploding extends BareEdition {
    public Exploding() {
      throw new IllegalStateException("boom");
    }
  }

  public static final class Incapable extends BareEdition {
    public Incapable() {
      super("incapable", 2020);
    }

    @Override
    public Set<Capability> capabilities() {
      throw new NoClassDefFoundError("missing/Helper");
    }
  }

  public static final class Accent extends Dialect {
    public Accent() {
      super("accent", "bare");
    }
  }

  public static final class Slang extends Dialect {
    public Slang() {
      super("slang", "accent");
    }
  }

  @TempDir Path directory;
  private final Logger logger = (Logger) LoggerFactory.getLogger(Editions.class);
  private final ListAppender<ILoggingEvent> log = new ListAppender<>();

  @BeforeEach
  void listen() {
    log.start();
    logger.setAdditive(false);
    logger.addAppender(log);
  }

  @AfterEach
  void stopListening() {
    logger.detachAppender(log);
  }

  @Test
  void ordersByAgeAndFindsByAnyNameInAnyCase() throws IOException {
    Editions editions = load(BareEdition.class.getName(), Older.class.getName());
    assertEquals("[older, bare]", editions.all().toString());
    assertEquals("bare", editions.newest().id());
    assertEquals("older", editions.get("OLDER").id());
    assertEquals("older", editions.get("year1990").id());
    assertEquals(List.of(), log.list);
  }

  @Test
  void anUnknownIdListsTheKnownOnes() throws IOException {
    Editions editions = load(BareEdition.class.getName(), Older.class.getName());
    assertEquals(
        "Unknown edition \"es\\n4\". Known editions: older, bare",
        assertThrows(IllegalArgumentException.class, () -> editions.get("es\n4")).getMessage());
  }

  @Test
  void noProviderSaysWhichDependencyToAdd() {
    assertTrue(
        assertThrows(IllegalStateException.class, Edition::newest)
            .getMessage()
            .contains("dev.esops:esops-edition-"));
    assertTrue(
        assertThrows(IllegalStateException.class, () -> Edition.of("es5"))
            .getMessage()
            .contains("dev.esops:esops-edition-"));
  }

  @Test
  void aDuplicateIdIsAnErrorThatNamesBoth() {
    String message =
        assertThrows(
                IllegalStateException.class,
                () -> load(BareEdition.class.getName(), Twin.class.getName()))
            .getMessage();
    assertTrue(message.contains("BareEdition") && message.contains("Twin"), message);
  }

  @Test
  void brokenProvidersAreLoggedAndTheOthersLoad() throws IOException {
    Editions editions =
        load(
            "no.such.Provider",
            Exploding.class.getName(),
            Incapable.class.getName(),
            Slang.class.getName(),
            Older.class.getName());
    assertEquals("[older]", editions.all().toString());
    List<String> culprits = List.of("no.such.Provider", "Exploding", "Incapable", "slang");
    assertEquals(culprits.size(), log.list.size());
    for (int i = 0; i < culprits.size(); i++) {
      assertTrue(
          log.list.get(i).getMessage().contains(culprits.get(i)), log.list.get(i).getMessage());
    }
  }

  @Test
  void dialectsInheritInAnyOrderAndAreNeverTheDefault() throws IOException {
    Editions editions =
        load(Slang.class.getName(), Accent.class.getName(), BareEdition.class.getName());
    assertEquals("[bare, accent, slang]", editions.all().toString());
    assertEquals("bare", editions.newest().id());
    assertTrue(
        editions.get("slang").isCallable(JsFunction.of("f", (ops, self, arguments) -> null)));
  }

  @Test
  void whatAnEditionLacksIsRefusedByName() {
    Edition bare = BareEdition.EDITION;
    assertFalse(bare.supports(Operation.SAME_VALUE_ZERO));
    assertEquals(
        "bare does not have SameValueZero",
        assertThrows(UnsupportedException.class, () -> bare.sameValueZero(1, 1)).getMessage());
    assertEquals(
        "bare does not have the Symbol type",
        assertThrows(UnsupportedException.class, () -> bare.isCallable(JsSymbol.ITERATOR))
            .getMessage());
  }

  private Editions load(String... providers) throws IOException {
    Path services = Files.createDirectories(directory.resolve("META-INF/services"));
    Files.write(services.resolve(EditionProvider.class.getName()), List.of(providers));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
      return Editions.load(loader);
    }
  }
}
