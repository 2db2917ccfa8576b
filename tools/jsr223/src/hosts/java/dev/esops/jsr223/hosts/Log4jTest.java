package dev.esops.jsr223.hosts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.logging.log4j.CloseableThreadContext;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.MarkerManager;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.Filter;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.xml.XmlConfiguration;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.apache.logging.log4j.status.StatusConsoleListener;
import org.apache.logging.log4j.status.StatusListener;
import org.apache.logging.log4j.status.StatusLogger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Log4jTest {
  private static final String CONFIGURATION =
      """
      <Configuration>
        <Properties><Property name="wanted">paid</Property></Properties>
        <Loggers><Root level="all"/></Loggers>
        %s
      </Configuration>
      """;

  @BeforeAll
  static void enableScripts() {
    System.setProperty("log4j2.Script.enableLanguages", "nashorn,esops");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      quoteCharacter = '`',
      textBlock =
          """
          logEvent.getMarker() != null && logEvent.getMarker().isInstanceOf('FLOW') → [entered]
          logEvent.getContextData().containsKey('user') && logEvent.contextData.getValue('user').equals('ada') → [order 7 paid]
          logEvent.getLoggerName().equals('shop') && logEvent.level.name() != 'TRACE' → [order 7 paid, failed]
          logEvent.getLevel().intLevel() <= 200 || logEvent.level == 'TRACE' → [entered, failed]
          logEvent.getMessage().getFormattedMessage().contains(substitutor.replace('$' + '{wanted}')) → [order 7 paid]
          /order [0-9]+/.test(logEvent.message.formattedMessage) && logEvent.message.parameters[0] === 7 → [order 7 paid]
          logEvent.message.formattedMessage == 'entered' → [entered]
          var result = false; if (logEvent.thrown) { result = logEvent.thrown.message.matches('no .*') } result → [failed]
          """)
  void aFilterOfEventsDecides(String script, String expected) throws Exception {
    BothEngines.assertGive(
        expected, "members", name -> logged(name, script, /* onAppender= */ true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      quoteCharacter = '`',
      textBlock =
          """
          marker != null && marker.name == 'FLOW' → [entered]
          logger.name == 'shop' && level.toString() == 'INFO' && parameters.length == 1 → [order 7 paid]
          throwable != null && throwable.getMessage().startsWith('no') → [failed]
          """)
  void aFilterOfCallsDecides(String script, String expected) throws Exception {
    BothEngines.assertGive(
        expected, "members", name -> logged(name, script, /* onAppender= */ false));
  }

  private static List<String> logged(String language, String script, boolean onAppender)
      throws Exception {
    String filter =
        "<ScriptFilter onMatch='ACCEPT' onMismatch='DENY'><Script name='test' language='%s'><![CDATA[%s]]></Script></ScriptFilter>"
            .formatted(language, script);
    byte[] xml = CONFIGURATION.formatted(filter).getBytes(StandardCharsets.UTF_8);
    StringWriter out = new StringWriter();
    // A script that fails only denies the event, so Log4j's own errors are part of the result.
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    StatusListener listener = new StatusConsoleListener(Level.ERROR, new PrintStream(errors));
    StatusLogger.getLogger().registerListener(listener);
    try (LoggerContext context = new LoggerContext("test")) {
      Configuration configuration =
          new XmlConfiguration(context, new ConfigurationSource(new ByteArrayInputStream(xml)));
      context.start(configuration);
      Filter loaded = configuration.getFilter();
      if (onAppender) {
        configuration.removeFilter(loaded);
      }
      Appender appender =
          WriterAppender.createAppender(
              PatternLayout.newBuilder()
                  .withPattern("%m%n")
                  .withAlwaysWriteExceptions(false)
                  .build(),
              onAppender ? loaded : null,
              out,
              "out",
              false,
              false);
      appender.start();
      configuration.getRootLogger().addAppender(appender, null, null);
      Logger log = context.getLogger("shop");
      log.trace(MarkerManager.getMarker("FLOW"), "entered");
      try (var unused = CloseableThreadContext.put("user", "ada")) {
        log.info("order {} paid", 7);
      }
      log.error("failed", new IllegalStateException("no stock"));
    } finally {
      StatusLogger.getLogger().removeListener(listener);
    }
    return (out + errors.toString(StandardCharsets.UTF_8)).lines().toList();
  }
}
