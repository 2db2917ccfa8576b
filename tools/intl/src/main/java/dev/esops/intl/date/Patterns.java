package dev.esops.intl.date;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.ULocale;
import dev.esops.intl.service.BoundedCache;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses ICU's pattern for the options, and reads what a pattern shows. */
final class Patterns {
  /** Quoted text, or in the group a field: a run of one letter. */
  private static final Pattern TOKEN = Pattern.compile("'[^']*'|(([A-Za-z])\\2*)");

  private static final String HOUR_LETTERS = "KhHk";
  private static final List<String> CYCLES = List.of("h11", "h12", "h23", "h24");
  private static final List<String> STYLES = List.of("full", "long", "medium", "short");

  private static final BoundedCache<ULocale, DateTimePatternGenerator> GENERATORS =
      new BoundedCache<>(32);

  private Patterns() {}

  static SimpleDateFormat formatFor(DateOptions options, ULocale locale) {
    DateTimePatternGenerator generator = generatorOf(locale);
    String cycle = hourCycle(options, generator);
    String skeleton = String.join("", options.components().values());
    if (options.hasStyle()) {
      SimpleDateFormat styled =
          (SimpleDateFormat)
              DateFormat.getDateTimeInstance(
                  styleOf(options.dateStyle()), styleOf(options.timeStyle()), locale);
      String shown = hourCycleOf(styled.toPattern());
      if (shown == null || shown.equals(cycle)) {
        return styled;
      }
      skeleton = skeletonOf(styled.toPattern()).replaceAll("[abB]", "");
    }
    String pattern =
        generator.getBestPattern(
            inCycle(skeleton, cycle), DateTimePatternGenerator.MATCH_HOUR_FIELD_LENGTH);
    return new SimpleDateFormat(inCycle(pattern, cycle), locale);
  }

  static List<String> fieldsOf(String pattern) {
    return TOKEN
        .matcher(pattern)
        .results()
        .map(token -> token.group(1))
        .filter(Objects::nonNull)
        .toList();
  }

  static String skeletonOf(String pattern) {
    return String.join("", fieldsOf(pattern));
  }

  /** Null if it shows no hour. */
  static @Nullable String hourCycleOf(String pattern) {
    return fieldsOf(pattern).stream()
        .filter(Patterns::isHour)
        .map(field -> CYCLES.get(HOUR_LETTERS.indexOf(field.charAt(0))))
        .findFirst()
        .orElse(null);
  }

  @SuppressWarnings("deprecation") // As V8's does, it leaves out the patterns of the styles.
  private static DateTimePatternGenerator generatorOf(ULocale locale) {
    DateTimePatternGenerator known = GENERATORS.get(locale);
    if (known != null) {
      return known;
    }
    DateTimePatternGenerator generator = DateTimePatternGenerator.getInstanceNoStdPat(locale);
    // ICU4J then also leaves out what joins a date to a time.
    DateTimePatternGenerator whole = DateTimePatternGenerator.getFrozenInstance(locale);
    for (int style = DateFormat.FULL; style <= DateFormat.SHORT; style++) {
      generator.setDateTimeFormat(style, whole.getDateTimeFormat(style));
    }
    return GENERATORS.put(locale, generator.freeze());
  }

  private static String hourCycle(DateOptions options, DateTimePatternGenerator generator) {
    Boolean hour12 = options.hour12();
    if (hour12 != null) {
      return hour12
          ? Objects.requireNonNullElse(hourCycleOf(generator.getBestPattern("h")), "h12")
          : "h23";
    }
    String chosen = options.locale().chosen().get("hc");
    return chosen != null
        ? chosen
        : generator.getDefaultHourCycle().name().replace("HOUR_CYCLE_", "h");
  }

  private static String inCycle(String pattern, String cycle) {
    String letter = String.valueOf(HOUR_LETTERS.charAt(CYCLES.indexOf(cycle)));
    return TOKEN
        .matcher(pattern)
        .replaceAll(token -> isHour(token.group()) ? letter.repeat(token.group().length()) : "$0");
  }

  private static boolean isHour(String token) {
    return HOUR_LETTERS.indexOf(token.charAt(0)) >= 0;
  }

  private static int styleOf(@Nullable String style) {
    return style == null ? DateFormat.NONE : DateFormat.FULL + STYLES.indexOf(style);
  }
}
