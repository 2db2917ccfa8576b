package dev.esops.interop;

import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.spi.Intrinsic;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Java instant as a date. */
final class DateView extends JavaView implements JavaInstance {
  private static final Instant LATEST = Instant.ofEpochMilli(8_640_000_000_000_000L);
  private static final Instant EARLIEST = Instant.ofEpochMilli(-LATEST.toEpochMilli());

  private final Object target;
  private final @Nullable JavaClass type;

  DateView(Reading reading, Object target, @Nullable JavaClass type) {
    super(reading, Intrinsic.DATE_PROTOTYPE);
    this.target = target;
    this.type = type;
  }

  /** Null unless scripts read the value as a date. */
  @SuppressWarnings("JavaUtilDate")
  static @Nullable Instant instantOf(Object value) {
    if (value instanceof Instant instant) {
      return instant;
    }
    if (value instanceof Date date) {
      // The dates of java.sql refuse toInstant, all but the one that has nanoseconds.
      return date.getClass().getName().equals("java.sql.Timestamp")
          ? date.toInstant()
          : Instant.ofEpochMilli(date.getTime());
    }
    if (value instanceof OffsetDateTime time) {
      return time.toInstant();
    }
    return value instanceof ZonedDateTime time ? time.toInstant() : null;
  }

  /** The moment of a valid date, to the nanosecond if it is Java's own; null for anything else. */
  static @Nullable Instant momentOf(JsObject object) {
    if (!object.className().equals("Date")
        || !(object.internalValue() instanceof JsNumber time)
        || Double.isNaN(time.value())) {
      return null;
    }
    return object instanceof DateView view && view.changedTime() == null
        ? view.instant()
        : Instant.ofEpochMilli((long) time.value());
  }

  @Override
  public Object instance() {
    return target;
  }

  /** Java's methods would not see the time that a script has set. */
  @Override
  public @Nullable JavaClass javaClass() {
    return changedTime() == null ? type : null;
  }

  @Override
  public String className() {
    return "Date";
  }

  /** An instant beyond JavaScript's range is an invalid date. */
  @Override
  public JsValue internalValue() {
    JsValue changed = changedTime();
    if (changed != null) {
      return changed;
    }
    Instant instant = instant();
    boolean valid = !instant.isBefore(EARLIEST) && !instant.isAfter(LATEST);
    return JsValue.of(valid ? (double) instant.toEpochMilli() : Double.NaN);
  }

  @Override
  @SuppressWarnings("JavaUtilDate")
  public boolean setTime(Operations ops, double time) {
    if (JavaCalls.sharing(ops) != null && origin instanceof Date date && !Double.isNaN(time)) {
      date.setTime((long) time);
    } else if (isCopiedOnWrite()) {
      copyToChange(ops).time = JsValue.of(time);
    }
    return isCopiedOnWrite();
  }

  @Override
  Intrinsic usualPrototype() {
    return Intrinsic.DATE_PROTOTYPE;
  }

  @Override
  @Nullable Object member(PropertyKey key) {
    return null;
  }

  @Override
  List<PropertyKey> memberKeys() {
    return new ArrayList<>();
  }

  /** A {@code Date} may have been set since it was read. */
  private Instant instant() {
    return Objects.requireNonNull(instantOf(target));
  }

  private @Nullable JsValue changedTime() {
    Copy copy = copy();
    return copy == null ? null : copy.time;
  }
}
