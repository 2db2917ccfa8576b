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

  /** Stands for a member that no script has replaced, which need not be readable. */
  static final class Unread extends JsObject {
    /** The element, and where the list had it; null for whatever Java has under the same key. */
    final @Nullable Object element;

    final int index;

    Unread(@Nullable Object element, int index) {
      super(null);
      this.element = element;
      this.index = index;
    }
  }

  static final Unread UNREAD = new Unread(null, -1);
  static final PropertyDescriptor WRITABLE = PropertyDescriptor.data(UNREAD);
  static final PropertyDescriptor FROZEN = PropertyDescriptor.constant(UNREAD).withEnumerable(true);

  /** Has the own properties, and decides which changes to them are allowed. */
  final JsObject object;

  boolean reparented;
  @Nullable JsObject prototype;

  /** The time value that a date was set to. */
  @Nullable JsValue time;

  /** For a map: the key of {@link #object} for each name that has been met. */
  @Nullable Spellings spellings;

  Copy(JsObject object) {
    this.object = object;
  }
}
