package dev.esops.common.library.bytes;

import dev.esops.JsObject;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.ByteRange;
import dev.esops.internal.DataBlock;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.spi.Budget;
import java.util.Arrays;

/** An ArrayBuffer or a SharedArrayBuffer. It takes memory for its length, not for its maximum. */
final class BufferObject extends ByteRange implements Copyable {
  /** Stands for the maximum of a buffer whose length cannot change. */
  static final int FIXED = -1;

  /** The longest array that a JVM is sure to allow. */
  private static final int MAX_BYTES = Integer.MAX_VALUE - 8;

  private static final int OVERHEAD_BYTES = 2 * Budget.OBJECT_BYTES;

  final boolean shared;

  private final int maximum;

  private BufferObject(
      StandardRealm realm, JsObject prototype, byte[] data, int maximum, boolean shared) {
    super(
        prototype,
        prototype.equals(realm.object(prototypeOf(shared))) ? realm : null,
        new DataBlock(data),
        0,
        AUTO);
    this.maximum = maximum;
    this.shared = shared;
  }

  private BufferObject(BufferObject original, Copier copier) {
    super(original, copier);
    this.shared = original.shared;
    this.maximum = original.maximum;
  }

  @Override
  public BufferObject copy(Copier copier) {
    return new BufferObject(this, copier);
  }

  static Blueprint prototypeOf(boolean shared) {
    return shared ? SharedBufferBuiltins.PROTOTYPE : ArrayBufferBuiltins.PROTOTYPE;
  }

  static String classNameOf(boolean shared) {
    return shared ? "SharedArrayBuffer" : "ArrayBuffer";
  }

  /** An ArrayBuffer of the realm's own kind that takes over these bytes. */
  static BufferObject of(StandardRealm realm, byte[] data, int maximum) {
    JsObject prototype = realm.object(ArrayBufferBuiltins.PROTOTYPE);
    return new BufferObject(realm, prototype, data, maximum, /* shared= */ false);
  }

  /** AllocateArrayBuffer, for the realm's own kind and a fixed length. */
  static BufferObject allocate(BuiltinCall in, long size) {
    return of(in.realm(), newBytes(in, size), FIXED);
  }

  /** AllocateArrayBuffer and AllocateSharedArrayBuffer, once the prototype is known. */
  static BufferObject allocate(
      BuiltinCall in, JsObject prototype, long size, long maximum, boolean shared) {
    requirePossible(in, maximum);
    return new BufferObject(in.realm(), prototype, newBytes(in, size), (int) maximum, shared);
  }

  @Override
  public String className() {
    return classNameOf(shared);
  }

  /** The opposite of IsFixedLengthArrayBuffer. */
  boolean isResizable() {
    return maximum != FIXED;
  }

  int maxByteLength() {
    return isResizable() && !block.isDetached() ? maximum : byteLength();
  }

  /** Keeps some room to spare, so that growing a little at a time takes linear time in all. */
  void resize(BuiltinCall in, int newLength) {
    long capacity = data().length;
    if (newLength > capacity) {
      capacity = Math.min(Math.max(newLength, capacity + capacity / 2), maximum);
    } else if (newLength < capacity / 4) {
      capacity = newLength;
    }
    block.resize(contents(in, newLength, capacity), newLength);
  }

  /** Detaches this buffer, and gives a new one its bytes: uncopied, if the length is the same. */
  BufferObject transfer(BuiltinCall in, long newLength, long newMaximum) {
    BufferObject heir = of(in.realm(), contents(in, newLength, newLength), (int) newMaximum);
    in.budget().allocate(OVERHEAD_BYTES, heir);
    block.detach();
    return heir;
  }

  /**
   * An array of this capacity that has the buffer's bytes, cut or padded with zeros to a length.
   */
  private byte[] contents(BuiltinCall in, long length, long capacity) {
    int kept = (int) Math.min(length, byteLength());
    if (capacity == data().length) {
      ByteCalls.payForBytes(in, length - kept);
      Arrays.fill(data(), kept, (int) length, (byte) 0);
      return data();
    }
    byte[] copy = newBytes(in, capacity);
    ByteCalls.payForBytes(in, kept);
    System.arraycopy(data(), 0, copy, 0, kept);
    return copy;
  }

  /** CreateByteDataBlock. */
  private static byte[] newBytes(BuiltinCall in, long size) {
    requirePossible(in, size);
    in.budget().checkRoom(size);
    ByteCalls.payForBytes(in, size);
    byte[] data = new byte[(int) size];
    in.budget().allocate(OVERHEAD_BYTES + size, data);
    return data;
  }

  private static void requirePossible(BuiltinCall in, long size) {
    if (size > MAX_BYTES) {
      throw in.rangeError("A buffer cannot hold " + size + " bytes");
    }
  }
}
