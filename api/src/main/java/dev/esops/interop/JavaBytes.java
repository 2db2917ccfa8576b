package dev.esops.interop;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.ByteRange;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.Internals;
import dev.esops.spi.Budget;
import java.nio.ByteBuffer;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Bytes between Java and a script. An instance has the buffers that one evaluation has read. */
final class JavaBytes {
  /** Each ArrayBuffer is a copy, so the caller's bytes never change. */
  private final IdentityHashMap<Object, ByteRange> copies = new IdentityHashMap<>(2);

  private final IdentityHashMap<JsObject, ByteBuffer> originals = new IdentityHashMap<>(2);

  /** A buffer's remaining bytes as an ArrayBuffer, which is the same at every read. */
  static JsValue read(Reading reading, ByteBuffer buffer) {
    Operations ops = reading.evaluation();
    if (ops == null) {
      throw reading.refusal("A ByteBuffer can be read only by a script.");
    }
    JavaBytes known = Internals.ACCESS.copies(ops).buffers;
    ByteRange copy = known.copies.get(reading.origin());
    if (copy == null) {
      copy = (ByteRange) ops.realm().newArrayBuffer(paidFor(ops, buffer));
      if (copy == null) {
        throw reading.refusal(
            ops.edition().id()
                + " has no ArrayBuffer, which came with ES2015. Pass the bytes as a byte[].");
      }
      // The original is kept too, and Java may have made it for this one read.
      Charges.pay(ops, Copy.WORK, Copy.BYTES + (long) buffer.capacity(), copy);
      known.copies.put(reading.origin(), copy);
      known.originals.put(copy, buffer);
    }
    return copy;
  }

  /** The caller's buffer for an ArrayBuffer, or a new one if it has been changed; else null. */
  static @Nullable ByteBuffer bufferOf(Operations ops, ByteRange range) {
    Copies made = Internals.ACCESS.copiesIfMade(ops);
    ByteBuffer original = made == null ? null : made.buffers.originals.get(range);
    if (original == null) {
      return null;
    }
    ops.budget().spend(range.byteLength() / Budget.BULK_CHARACTERS_PER_WORK);
    return original.equals(range.window()) ? original : range.window();
  }

  /** Bytes fit a {@code byte[]} and a {@code ByteBuffer}, and the script sees what Java writes. */
  static @Nullable Fit fit(Operations ops, Object value, Class<?> wanted) {
    if (value instanceof ByteBuffer buffer) {
      return wanted == byte[].class ? new Fit(paidFor(ops, buffer), Fit.CONVERTED) : null;
    }
    ByteRange range = (ByteRange) value;
    if (range instanceof IntegerIndexed typed && typed.length() != typed.byteLength()) {
      return null;
    }
    ByteBuffer window = range.window();
    if (wanted != byte[].class) {
      return wanted == ByteBuffer.class ? new Fit(window, 2) : null;
    }
    byte[] bytes = paidFor(ops, window);
    // Java may call back into the script, which may resize the buffer.
    return new Fit(
        bytes,
        1,
        () -> range.window().put(0, bytes, 0, Math.min(bytes.length, range.byteLength())));
  }

  boolean isEmpty() {
    return copies.isEmpty();
  }

  /** The ArrayBuffer for a Java object, if a script has changed it. */
  @Nullable ByteRange changedCopyOf(Object member) {
    ByteRange copy = copies.get(member);
    return copy != null && !copy.window().equals(originals.get(copy)) ? copy : null;
  }

  private static byte[] paidFor(Operations ops, ByteBuffer buffer) {
    Charges.checkRoom(ops, buffer.remaining());
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(buffer.position(), bytes);
    Charges.pay(ops, bytes.length / Budget.BULK_CHARACTERS_PER_WORK, bytes.length, bytes);
    return bytes;
  }
}
