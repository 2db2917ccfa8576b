package dev.esops.intl.date;

import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.TimeZone;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.Date;

/**
 * A zone of {@code java.time}, for ICU to format with. Immutable. ICU's own adapter goes through
 * {@code java.util.TimeZone}, which has no history before 1900.
 */
@SuppressWarnings("JavaUtilDate")
final class JdkZone extends TimeZone {
  private static final long serialVersionUID = 1;
  private static final int MILLIS_PER_SECOND = 1000;

  private final ZoneRules rules;

  JdkZone(String name) {
    setID(name);
    rules = ZoneId.of(name).getRules();
  }

  @Override
  public void getOffset(long time, boolean local, int[] offsets) {
    Instant instant = Instant.ofEpochMilli(time);
    if (local) {
      instant =
          instant.minusMillis(
              millis(rules.getOffset(LocalDateTime.ofInstant(instant, ZoneOffset.UTC))));
    }
    offsets[0] = millis(rules.getStandardOffset(instant));
    offsets[1] = millis(rules.getOffset(instant)) - offsets[0];
  }

  @Override
  public int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis) {
    LocalDate date = LocalDate.of(era == GregorianCalendar.BC ? 1 - year : year, month + 1, day);
    return getOffset(
        date.atStartOfDay().toInstant(ZoneOffset.UTC).toEpochMilli() + millis - getRawOffset());
  }

  @Override
  public int getRawOffset() {
    return millis(rules.getStandardOffset(Instant.MAX));
  }

  @Override
  public void setRawOffset(int millis) {
    throw new UnsupportedOperationException("The zone is immutable");
  }

  @Override
  public boolean useDaylightTime() {
    return !rules.getTransitionRules().isEmpty();
  }

  @Override
  public boolean inDaylightTime(Date date) {
    return rules.isDaylightSavings(date.toInstant());
  }

  private static int millis(ZoneOffset offset) {
    return offset.getTotalSeconds() * MILLIS_PER_SECOND;
  }
}
