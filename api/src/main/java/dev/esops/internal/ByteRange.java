package dev.esops.internal;

import dev.esops.JsObject;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.spi.Realm;
import org.jspecify.annotations.Nullable;

/** A buffer, or a view of one: an object that stands for a fixed range of an array of bytes. */
public abstract class ByteRange extends JsObject implements StoredProperties {
  public final byte[] data;
  public final int byteOffset;
  public final int byteLength;

  private @Nullable Realm plainIn;

  /** {@code plainIn} is the realm whose built-in {@code prototype} is; null for a subclass's. */
  protected ByteRange(
      JsObject prototype, @Nullable Realm plainIn, byte[] data, int byteOffset, int byteLength) {
    super(prototype);
    this.plainIn = plainIn;
    this.data = data;
    this.byteOffset = byteOffset;
    this.byteLength = byteLength;
  }

  /** The realm whose built-ins alone say what its names mean; null once it may have others. */
  public final @Nullable Realm plainIn() {
    return plainIn;
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    plainIn = null;
    return super.defineOwnProperty(ops, key, change);
  }

  @Override
  public final boolean setPrototypeOf(Operations ops, @Nullable JsObject parent) {
    plainIn = null;
    return super.setPrototypeOf(ops, parent);
  }
}
