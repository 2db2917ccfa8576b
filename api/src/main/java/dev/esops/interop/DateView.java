package dev.esops.interop;

import dev.esops.JsValue;
import dev.esops.spi.Intrinsic;
import java.time.Instant;

/** A Java instant as a read-only date. */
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
    return JsValue.of(time);
  }
}
