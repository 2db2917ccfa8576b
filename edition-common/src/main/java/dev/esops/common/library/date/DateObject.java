package dev.esops.common.library.date;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.prelude.Copier;
import dev.esops.spi.Intrinsic;

/** A date: a time value that its methods may change. */
final class DateObject extends LibraryObject {
  private JsValue time;

  DateObject(JsObject prototype, double time) {
    super(prototype, "Date");
    this.time = JsValue.of(time);
  }

  DateObject(StandardRealm realm, double time) {
    super(realm, Intrinsic.DATE_PROTOTYPE, "Date");
    this.time = JsValue.of(time);
  }

  private DateObject(DateObject original, Copier copier) {
    super(original, copier);
    this.time = original.time;
  }

  @Override
  public DateObject copy(Copier copier) {
    return new DateObject(this, copier);
  }

  void setTime(double time) {
    this.time = JsValue.of(time);
  }

  @Override
  public JsValue internalValue() {
    return time;
  }
}
