package dev.esops.intl.date;

import com.ibm.icu.util.TimeZone;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.intl.locale.Options;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A time zone.
 *
 * @param name its primary name, or its offset as {@code +05:30}
 */
public record Zone(String name) {
  private static final Pattern OFFSET =
      Pattern.compile("([+-])([01][0-9]|2[0-3])(?::?([0-5][0-9]))?");
  private static final Set<String> UTC = Set.of("Etc/UTC", "Etc/GMT", "GMT");
  private static final int LONGEST_NAME = 64;

  static final int WORK_OF_FINDING = 60;

  private static final class Names {
    /** Each name of the IANA database, by its lower case. */
    static final Map<String, String> ALL =
        Stream.of(TimeZone.getAvailableIDs())
            .filter(Zone::isInDatabase)
            .collect(Collectors.toMap(id -> id.toLowerCase(Locale.ROOT), id -> id));

    static final Set<String> OF_JDK = ZoneId.getAvailableZoneIds();
  }

  private static final class Primary {
    static final List<String> NAMES =
        Names.ALL.values().stream().map(Zone::primary).distinct().sorted().toList();
  }

  public static List<String> primaryNames() {
    return Primary.NAMES;
  }

  /** The zone that the option {@code timeZone} names. */
  static Zone named(BuiltinCall in, String text) {
    Matcher offset = OFFSET.matcher(text);
    if (offset.matches()) {
      String size = offset.group(2) + ":" + Objects.requireNonNullElse(offset.group(3), "00");
      return new Zone((size.equals("00:00") ? "+" : offset.group(1)) + size);
    }
    boolean ascii = text.length() <= LONGEST_NAME && text.chars().allMatch(c -> c < 0x80);
    String id = ascii ? Names.ALL.get(text.toLowerCase(Locale.ROOT)) : null;
    if (id == null) {
      throw Options.invalid(
          in,
          "The option timeZone",
          "a name such as Europe/Paris, or an offset such as +01:00",
          text);
    }
    return new Zone(primary(id));
  }

  /** SystemTimeZoneIdentifier. */
  static Zone of(ZoneId zone) {
    if (!zone.getId().contains("/") && zone.normalized() instanceof ZoneOffset offset) {
      return new Zone(offset.getTotalSeconds() == 0 ? "UTC" : offset.getId());
    }
    return new Zone(
        Names.ALL.containsKey(zone.getId().toLowerCase(Locale.ROOT))
            ? primary(zone.getId())
            : zone.getId());
  }

  /** ICU's names for it, with the JDK's rules where it has any, so that {@code Date} agrees. */
  TimeZone icu() {
    if (name.startsWith("+") || name.startsWith("-")) {
      return TimeZone.getFrozenTimeZone("GMT" + name);
    }
    return !name.equals("UTC") && Names.OF_JDK.contains(name)
        ? new JdkZone(name)
        : TimeZone.getFrozenTimeZone(name);
  }

  private static String primary(String id) {
    String primary = TimeZone.getIanaID(id);
    return UTC.contains(primary) ? "UTC" : primary;
  }

  /** ICU also knows names that only Java and System V have had. */
  private static boolean isInDatabase(String id) {
    boolean javaOnly =
        ZoneId.SHORT_IDS.containsKey(id) && !Set.of("EST", "HST", "MST").contains(id);
    return !javaOnly && !TimeZone.getIanaID(id).equals(TimeZone.UNKNOWN_ZONE_ID);
  }
}
