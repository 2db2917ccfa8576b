package dev.esops.cli;

import dev.esops.Limit;
import dev.esops.Printing;
import dev.esops.Settings;
import dev.esops.cli.io.LocaleTags;
import dev.esops.cli.io.Log;
import dev.esops.cli.io.UsageException;
import java.io.File;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command takes, before or after its name. */
final class SharedOptions {
  @Option(
      names = {"-e", "--edition"},
      paramLabel = "ID",
      order = 10,
      description =
          "The edition, by id or alias, such as es5, ES5.1 or 2019. The default is the newest. Where several make sense, a list or a range: es3,es2015..es2020.")
  List<String> editions = new ArrayList<>();

  @Option(
      names = "--browser",
      order = 11,
      description =
          "Add a browser's atob, btoa, structuredClone, TextEncoder, TextDecoder, timers and document.all.")
  boolean browser;

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      order = 12,
      completionCandidates = LimitNames.class,
      description = "Change a limit, as in work=1000. The limits are ${COMPLETION-CANDIDATES}.")
  List<String> limits = new ArrayList<>();

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      order = 12,
      description = "The locale that scripts follow when they name none. The default is en-US.")
  @Nullable String locale;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      order = 13,
      description = "Load the editions or dialects in this jar too.")
  List<File> plugins = new ArrayList<>();

  @Option(
      names = "--verbose",
      order = 14,
      description = "Log each evaluation's steps, and Java stack traces, on stderr.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      order = 15,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      order = 16,
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  /** {@code base}, changed as the options ask. */
  Settings settings(Settings base) {
    Settings settings = base.withBrowser(browser);
    for (String limit : limits) {
      int equals = limit.indexOf('=');
      Limit named = limitNamed(equals < 0 ? limit : limit.substring(0, equals));
      settings =
          settings.withLimit(named, maximum(named, equals < 0 ? "" : limit.substring(equals + 1)));
    }
    if (locale != null) {
      settings = settings.withLocale(localeNamed(locale));
    }
    return verbose ? settings.withListener(Log.traces()) : settings;
  }

  private static Locale localeNamed(String tag) {
    return LocaleTags.parse(tag)
        .orElseThrow(() -> new UsageException("--locale " + LocaleTags.complaint(tag) + "."));
  }

  private static Limit limitNamed(String name) {
    for (Limit limit : Limit.values()) {
      if (limit.toString().equalsIgnoreCase(name.replace('_', '-'))) {
        return limit;
      }
    }
    throw new UsageException(
        "there is no limit "
            + Printing.quote(name)
            + ".\nThe limits are "
            + String.join(", ", new LimitNames())
            + ".");
  }

  /** Accepts 1000000, 1_000_000 and 1e6. */
  private static long maximum(Limit limit, String text) {
    long maximum;
    try {
      maximum = new BigDecimal(text.replace("_", "")).longValueExact();
    } catch (NumberFormatException | ArithmeticException notWhole) {
      maximum = 0;
    }
    if (maximum <= 0) {
      throw new UsageException(
          "the limit on "
              + limit
              + " must be a whole number from 1 to 9e18, as in --limit "
              + limit
              + "="
              + limit.defaultMaximum()
              + ", not "
              + Printing.quote(text));
    }
    return maximum;
  }

  static final class LimitNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Limit.values()).map(Limit::toString).iterator();
    }
  }
}
