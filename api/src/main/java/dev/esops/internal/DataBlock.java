package dev.esops.internal;

import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import java.util.Arrays;

/** The bytes of a buffer. Its views all read them here, and so see every change of size. */
public final class DataBlock implements Copyable {
  private static final byte[] NO_BYTES = {};

  /** It may have room beyond the length, and what is there means nothing. */
  byte[] bytes;

  int length;
  boolean detached;

  /** A block that takes over these bytes. */
  public DataBlock(byte[] bytes) {
    this.bytes = bytes;
    this.length = bytes.length;
  }

  @Override
  public DataBlock copy(Copier copier) {
    copier.payFor(length);
    DataBlock copy = new DataBlock(Arrays.copyOf(bytes, length));
    copy.detached = detached;
    return copy;
  }

  /** Takes over the first {@code newLength} of these bytes, which may be the ones that it has. */
  public void resize(byte[] newBytes, int newLength) {
    bytes = newBytes;
    length = newLength;
  }

  /** DetachArrayBuffer. */
  public void detach() {
    resize(NO_BYTES, 0);
    detached = true;
  }

  /** IsDetachedBuffer. */
  public boolean isDetached() {
    return detached;
  }
}
