package dev.esops.cli.fuzz;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Outcome;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;

/** What the fuzz targets share. */
public final class Fuzzing {
  /** Limits small enough that a runaway costs little, and dates that are the same on every run. */
  static final Settings SMALL =
      Settings.DEFAULT
          .withLimit(Limit.WORK, 5_000)
          .withLimit(Limit.NESTING, 40)
          .withLimit(Limit.CALL_DEPTH, 20)
          .withLimit(Limit.STRING_LENGTH, 20_000)
          .withLimit(Limit.BIGINT_BITS, 20_000)
          .withLimit(Limit.ALLOCATION, 1_000_000)
          .withLimit(Limit.TRACE_STEPS, 500)
          .withZone(ZoneId.of("America/New_York"))
          .withClock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));

  /** Every edition, under those limits. */
  public static final List<Edition> EDITIONS =
      Edition.all().stream().map(edition -> edition.with(SMALL)).toList();

  private Fuzzing() {}

  /** The input as text. U+F800 and U+FC00 stand for lone surrogates, which UTF-8 cannot spell. */
  public static String text(byte[] input) {
    return new String(input, StandardCharsets.UTF_8)
        .replace('\uF800', '\uD800')
        .replace('\uFC00', '\uDC00');
  }

  /** The script, for each edition that has the global {@code needed}. */
  static List<Script> compileForEach(String source, String needed) {
    return EDITIONS.stream()
        .filter(edition -> edition.realm().globalObject().ownKeys().contains(JsValue.of(needed)))
        .map(edition -> Script.compile(edition, source))
        .toList();
  }

  /**
   * With the input as {@code text}, each check must be true, or meet a limit. A check catches the
   * errors that it expects, so that any other is a fault.
   */
  static void requireTrue(List<Script> checks, byte[] input) {
    Map<String, String> variables = Map.of("text", text(input));
    for (Script check : checks) {
      Outcome<Boolean> outcome = Outcome.of(() -> check.test(variables));
      boolean metLimit = outcome.failure().filter(LimitException.class::isInstance).isPresent();
      require(metLimit || outcome.get(), "not true: " + check);
    }
  }

  static void require(boolean condition, String fault) {
    if (!condition) {
      throw new AssertionError(fault);
    }
  }
}
