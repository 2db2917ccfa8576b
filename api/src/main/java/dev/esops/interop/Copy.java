package dev.esops.interop;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.spi.Budget;
import org.jspecify.annotations.Nullable;

/** What a Java object has become in one evaluation. Scripts see it only through its views. */
final class Copy {
  static final int WORK = 8;
  static final int BYTES = 4 * Budget.OBJECT_BYTES;

  /** Stands for whatever the Java object holds under the same key, which need not be readable. */
  static final JsValue UNREAD = new JsObject(null);

  static final PropertyDescriptor WRITABLE = PropertyDescriptor.data(UNREAD);
  static final PropertyDescriptor FROZEN = PropertyDescriptor.constant(UNREAD).withEnumerable(true);

  /** Has the own properties, and decides which changes to them are allowed. */
  final JsObject object;

  boolean reparented;
  @Nullable JsObject prototype;

  /** The time value that a date was set to. */
  @Nullable JsValue time;

  Copy(JsObject object) {
    this.object = object;
  }

  static boolean isUnread(PropertyDescriptor property) {
    return UNREAD.equals(property.value());
  }
}
