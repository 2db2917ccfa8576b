package dev.esops.intl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.script.Prelude;
import dev.esops.script.Script;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the default locale and zone come from, and when ICU is loaded. */
class SettingsTest {
  private static final Edition JS = Edition.of("es2025");

  private static Object run(Settings settings, String source) {
    return Script.compile(JS.with(settings), source).evaluate();
  }

  @Test
  void theExampleOfTheManual() {
    Settings berlin =
        Settings.DEFAULT.withLocale(Locale.GERMANY).withZone(ZoneId.of("Europe/Berlin"));
    Script rule = Script.compile(Edition.of("es2025").with(berlin), "due.toLocaleString()");
    assertEquals("1.234,5", rule.evaluate(Map.of("due", 1234.5)));
    assertEquals("1.1.1970, 01:00:00", rule.evaluate(Map.of("due", Instant.EPOCH)));
  }

  @Test
  void theJvmsLocalePlaysNoPart() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      assertEquals(
          "1,234.5 I",
          run(Settings.DEFAULT, "1234.5.toLocaleString('xx') + ' i'.toLocaleUpperCase()"));
    } finally {
      Locale.setDefault(usual);
    }
    assertEquals(
        "İ",
        run(Settings.DEFAULT.withLocale(Locale.forLanguageTag("tr")), "'i'.toLocaleUpperCase()"));
  }

  @Test
  void aLocaleThatCannotBeFollowedIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Settings.DEFAULT.withLocale(Locale.ROOT));
    Settings unknown = Settings.DEFAULT.withLocale(Locale.forLanguageTag("xx"));
    String message =
        assertThrows(UnsupportedException.class, () -> run(unknown, "1..toLocaleString()"))
            .getMessage();
    assertTrue(message.contains("no data for the locale of the settings, xx"), message);
  }

  @ParameterizedTest
  @CsvSource({
    "Z, UTC",
    "Etc/GMT, UTC",
    "GMT+2, +02:00",
    "-03:30, -03:30",
    "US/Pacific, America/Los_Angeles",
    "America/Asuncion, America/Asuncion"
  })
  void theZoneIsThatOfDates(String zone, String name) {
    Settings settings = Settings.DEFAULT.withZone(ZoneId.of(zone));
    assertEquals(name, run(settings, "Intl.DateTimeFormat().resolvedOptions().timeZone"));
    assertEquals(
        "",
        run(
            settings,
            "[-3e12, 0, 1.75e12, 4e12].filter(t => +new Date(new Date(t).toLocaleString('en-US')) !== t).join()"));
  }

  @Test
  void aPreludeIsCopiedWithItsFormattersForEachLocale() {
    Prelude prelude =
        Prelude.of(
            Script.compile(
                JS,
                """
      const numbers = new Intl.NumberFormat(), format = numbers.format;
      const locale = new Intl.Locale('fr'), letters = new Intl.Segmenter().segment('ab');
      """));
    assertEquals(Optional.empty(), prelude.reasonToRerun());
    String rule =
        "[format(0.5), format === numbers.format, locale, [...letters].length, format.calls = (format.calls ?? 0) + 1].join(' ')";
    assertEquals("0.5 true fr 2 1", run(prelude.addTo(Settings.DEFAULT), rule));
    assertEquals("0.5 true fr 2 1", run(prelude.addTo(Settings.DEFAULT), rule));
    assertEquals(
        "0,5 true fr 2 1", run(prelude.addTo(Settings.DEFAULT.withLocale(Locale.GERMANY)), rule));
  }

  /** Runs in a class loader of its own. */
  public static final class ColdStart implements Supplier<Object> {
    @Override
    public Object get() {
      return Script.compile(Edition.of("es2025"), "typeof Intl + new Date(0).getUTCFullYear()")
          .evaluate();
    }
  }

  @Test
  void aScriptThatFormatsNothingLoadsNoneOfIcu() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    List<String> loaded = new CopyOnWriteArrayList<>();
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader fresh =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      Thread.currentThread().setContextClassLoader(fresh);
      Supplier<?> start =
          (Supplier<?>) fresh.loadClass(ColdStart.class.getName()).getConstructor().newInstance();
      assertEquals("object1970", start.get());
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
    assertTrue(loaded.contains(IcuProvider.class.getName()));
    assertEquals(List.of(), loaded.stream().filter(name -> name.startsWith("com.ibm.")).toList());
  }
}
