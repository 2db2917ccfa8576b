package dev.esops.guice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import dev.esops.Edition;
import dev.esops.Editions;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.Settings;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EditionsModuleTest {
  record Client(
      Edition chosen, Operations ops, Edition oldest, Set<Edition> all, Map<String, Edition> byId) {
    @Inject
    Client(
        Edition chosen,
        Operations ops,
        @Named("es1") Edition oldest,
        Set<Edition> all,
        Map<String, Edition> byId) {
      this.chosen = chosen;
      this.ops = ops;
      this.oldest = oldest;
      this.all = all;
      this.byId = byId;
    }
  }

  @Test
  void bindsTheDefaultEachByNameAndAllInOrder() {
    Client client = client(EditionsModule.defaultingTo("ES5.1"));
    assertEquals("es5", client.chosen.id());
    assertSame(client.chosen, client.ops);
    assertEquals("es1", client.oldest.id());
    assertEquals(Edition.all(), List.copyOf(client.all));
    assertSame(client.chosen, client.byId.get("es5"));
  }

  @Test
  void settingsReachEveryEdition() {
    Settings settings = Settings.DEFAULT.withLimit(Limit.WORK, 10);
    Client client =
        client(
            EditionsModule.defaultingToNewest()
                .from(Editions.load(getClass().getClassLoader()))
                .with(settings));
    assertEquals("es2025", client.chosen.id());
    assertSame(settings, client.oldest.settings());
  }

  @Test
  void aWrongIdFailsWhenTheInjectorIsCreated() {
    EditionsModule module = EditionsModule.defaultingTo("es4%");
    String message =
        assertThrows(CreationException.class, () -> Guice.createInjector(module)).getMessage();
    assertTrue(message.contains("Unknown edition \"es4%\". Known editions: es1, es3"), message);
  }

  @Test
  void twoModulesWithDifferentSettingsFail() {
    EditionsModule plain = EditionsModule.defaultingToNewest();
    EditionsModule limited = plain.with(Settings.DEFAULT.withLimit(Limit.WORK, 10));
    String message =
        assertThrows(CreationException.class, () -> Guice.createInjector(plain, limited))
            .getMessage();
    assertTrue(message.contains("give all the same settings"), message);

    EditionsModule alike = plain.with(Settings.DEFAULT.withLimit(Limit.WORK, 10));
    Edition bound = Guice.createInjector(limited, alike).getInstance(Edition.class);
    assertEquals(10, bound.settings().maximum(Limit.WORK));
  }

  private static Client client(EditionsModule module) {
    return Guice.createInjector(module).getInstance(Client.class);
  }
}
