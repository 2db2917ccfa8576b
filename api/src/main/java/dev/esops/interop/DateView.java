package dev.esops.interop;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.spi.Intrinsic;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Java instant as a date. */
public final class DateView extends JavaView {
  private static final Instant LATEST = Instant.ofEpochMilli(8_640_000_000_000_000L);
  private static final Instant EARLIEST = Instant.ofEpochMilli(-LATEST.toEpochMilli());

  private final double time;

  private DateView(Object origin, double time) {
    super(origin, Intrinsic.DATE_PROTOTYPE);
    this.time = time;
  }

  /** An instant beyond JavaScript's range is an invalid date. */
  static DateView of(Object origin, Instant instant) {
    boolean valid = !instant.isBefore(EARLIEST) && !instant.isAfter(LATEST);
    return new DateView(origin, valid ? (double) instant.toEpochMilli() : Double.NaN);
  }

  @Override
  public String className() {
    return "Date";
  }

  @Override
  public JsValue internalValue() {
    Copy copy = copy();
    return copy != null && copy.time != null ? copy.time : JsValue.of(time);
  }

  /** Sets the time value for this view's evaluation; false if it has none. */
  public boolean setTime(Operations ops, double changed) {
    if (evaluation() == null) {
      return false;
    }
    copyToChange(ops).time = JsValue.of(changed);
    return true;
  }

  @Override
  @Nullable Object member(PropertyKey key) {
    return null;
  }

  @Override
  List<PropertyKey> memberKeys() {
    return new ArrayList<>();
  }

  @Override
  JsValue convert(@Nullable Object member) {
    return JsValue.fromJava(member);
  }
}
