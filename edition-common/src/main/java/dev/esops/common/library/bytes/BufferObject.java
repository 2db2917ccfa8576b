package dev.esops.common.library.bytes;

import dev.esops.JsObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.ByteRange;
import dev.esops.spi.Budget;
import dev.esops.spi.Realm;
import org.jspecify.annotations.Nullable;

/** An ArrayBuffer. */
final class BufferObject extends ByteRange {
  /** The longest array that a JVM is sure to allow. */
  private static final int MAX_BYTES = Integer.MAX_VALUE - 8;

  private BufferObject(JsObject prototype, @Nullable Realm plainIn, byte[] data) {
    super(prototype, plainIn, data, 0, data.length);
  }

  static BufferObject of(StandardRealm realm, byte[] data) {
    return new BufferObject(realm.object(ArrayBufferBuiltins.PROTOTYPE), realm, data);
  }

  /** AllocateArrayBuffer, for the realm's own kind. */
  static BufferObject allocate(BuiltinCall in, long size) {
    return allocate(in, in.realm().object(ArrayBufferBuiltins.PROTOTYPE), size);
  }

  static BufferObject allocate(BuiltinCall in, JsObject prototype, long size) {
    if (size > MAX_BYTES) {
      throw in.rangeError("A buffer cannot hold " + size + " bytes");
    }
    in.budget().checkRoom(size);
    ByteCalls.payForBytes(in, size);
    byte[] data = new byte[(int) size];
    in.budget().allocate(2 * Budget.OBJECT_BYTES + size, data);
    boolean plain = prototype.equals(in.realm().object(ArrayBufferBuiltins.PROTOTYPE));
    return new BufferObject(prototype, plain ? in.realm() : null, data);
  }

  @Override
  public String className() {
    return "ArrayBuffer";
  }
}
