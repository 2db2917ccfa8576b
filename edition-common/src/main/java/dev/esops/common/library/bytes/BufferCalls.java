package dev.esops.common.library.bytes;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Replaceable;

/** The steps that ArrayBuffer and SharedArrayBuffer have in common. */
final class BufferCalls {
  private static final JsString MAX_BYTE_LENGTH = JsValue.of("maxByteLength");

  private BufferCalls() {}

  static JsValue construct(BuiltinCall in, boolean shared) {
    long byteLength = ByteCalls.index(in, 0);
    long maximum = maxByteLengthOption(in);
    requireAtMost(in, byteLength, maximum);
    JsObject prototype = in.prototypeFor(BufferObject.prototypeOf(shared));
    return BufferObject.allocate(in, prototype, byteLength, maximum, shared);
  }

  /** GetArrayBufferMaxByteLengthOption. */
  private static long maxByteLengthOption(BuiltinCall in) {
    JsValue option =
        in.has(LibraryRule.BUFFER_OPTIONS) && in.arg(1) instanceof JsObject options
            ? Perform.get(in.ops(), options, MAX_BYTE_LENGTH)
            : JsValue.UNDEFINED;
    return option.isUndefined() ? BufferObject.FIXED : in.ops().toIndex(option);
  }

  static JsValue slice(BuiltinCall in, BufferObject buffer, Blueprint constructor) {
    buffer.requireInBounds(in.ops());
    int length = buffer.byteLength();
    int first = ByteCalls.start(in, 0, length);
    int newLength = Math.max(ByteCalls.end(in, 1, length) - first, 0);
    JsObject made =
        Perform.construct(in.ops(), in.speciesOf(buffer, constructor), JsValue.of(newLength));
    if (!(made instanceof BufferObject copy)
        || copy.shared != buffer.shared
        || copy.block.isDetached()
        || Replaceable.isSame(in.ops(), copy, buffer)
        || copy.byteLength() < newLength) {
      throw in.typeError(
          "slice needs another "
              + buffer.className()
              + " of at least "
              + newLength
              + " bytes, not "
              + Printing.brief(made));
    }
    buffer.requireInBounds(in.ops());
    int count = Math.min(newLength, buffer.byteLength() - first);
    if (count > 0) {
      ByteCalls.payForBytes(in, count);
      System.arraycopy(buffer.data(), first, copy.data(), 0, count);
    }
    return copy;
  }

  /** {@code resize}, and a shared buffer's {@code grow}. */
  static JsValue resize(BuiltinCall in, BufferObject buffer) {
    if (!buffer.isResizable()) {
      throw in.typeError(in.name() + " needs a buffer that was made with a maxByteLength");
    }
    long newLength = ByteCalls.index(in, 0);
    buffer.requireInBounds(in.ops());
    requireAtMost(in, newLength, buffer.maxByteLength());
    if (buffer.shared && newLength < buffer.byteLength()) {
      throw in.rangeError(
          "A SharedArrayBuffer cannot shrink from "
              + buffer.byteLength()
              + " bytes to "
              + newLength);
    }
    buffer.resize(in, (int) newLength);
    return JsValue.UNDEFINED;
  }

  static void requireAtMost(BuiltinCall in, long length, long maximum) {
    if (maximum != BufferObject.FIXED && length > maximum) {
      throw in.rangeError(length + " bytes are more than the maxByteLength of " + maximum);
    }
  }

  static BufferObject receiver(BuiltinCall in, boolean shared) {
    if (in.self() instanceof BufferObject buffer && buffer.shared == shared) {
      return buffer;
    }
    throw in.wrongReceiver(BufferObject.classNameOf(shared));
  }
}
