package dev.esops.common.library.bytes;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.getter;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.outOfScope;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.species;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.UnsupportedException;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Species;
import dev.esops.common.realm.StandardRealm;
import java.util.List;

/** ArrayBuffer and its prototype. */
public final class ArrayBufferBuiltins {
  public static final Blueprint ARRAY_BUFFER =
      Blueprint.constructor(
          "ArrayBuffer",
          1,
          ByteCalls::requireNew,
          ArrayBufferBuiltins::construct,
          ArrayBufferBuiltins::functions);

  static final Blueprint PROTOTYPE =
      Blueprint.object("ArrayBuffer.prototype", ArrayBufferBuiltins::methods);

  private static final JsString MAX_BYTE_LENGTH = JsValue.of("maxByteLength");

  private ArrayBufferBuiltins() {}

  /** An ArrayBuffer that takes over these bytes. */
  public static JsObject bufferOf(StandardRealm realm, byte[] bytes) {
    return BufferObject.of(realm, bytes);
  }

  private static List<Declaration> functions() {
    return List.of(
        prototype(PROTOTYPE),
        method("isView", 1, 2015, in -> JsValue.of(ByteCalls.isView(in.arg(0)))),
        species(2015));
  }

  private static List<Declaration> methods() {
    return List.of(
        constructor(() -> ARRAY_BUFFER),
        getter("byteLength", 2015, in -> JsValue.of(receiver(in).byteLength)),
        method("slice", 2, 2015, ArrayBufferBuiltins::slice),
        getter("resizable", 2024, ArrayBufferBuiltins::never),
        getter("detached", 2024, ArrayBufferBuiltins::never),
        getter("maxByteLength", 2024, ArrayBufferBuiltins::refuseResizing),
        outOfScope("resize", 2024),
        outOfScope("transfer", 2024),
        outOfScope("transferToFixedLength", 2024),
        tag("ArrayBuffer", 2015));
  }

  private static JsValue construct(BuiltinCall in) {
    long byteLength = ByteCalls.index(in, 0);
    if (in.has(LibraryRule.BUFFER_OPTIONS)
        && in.arg(1) instanceof JsObject options
        && !options.get(in.ops(), MAX_BYTE_LENGTH).isUndefined()) {
      return refuseResizing(in);
    }
    return BufferObject.allocate(in, in.prototypeFor(PROTOTYPE), byteLength);
  }

  private static JsValue slice(BuiltinCall in) {
    BufferObject buffer = receiver(in);
    int first = ByteCalls.start(in, 0, buffer.byteLength);
    int count = Math.max(ByteCalls.end(in, 1, buffer.byteLength) - first, 0);
    JsObject made = Species.of(in, buffer, ARRAY_BUFFER).construct(in.ops(), JsValue.of(count));
    if (!(made instanceof BufferObject copy) || copy.equals(buffer) || copy.byteLength < count) {
      throw in.typeError(
          "slice needs another ArrayBuffer of at least "
              + count
              + " bytes, not "
              + Printing.brief(made));
    }
    ByteCalls.payForBytes(in, count);
    System.arraycopy(buffer.data, first, copy.data, 0, count);
    return copy;
  }

  /** Nothing here makes a buffer resizable, or detaches one. */
  private static JsValue never(BuiltinCall in) {
    receiver(in);
    return JsValue.FALSE;
  }

  private static JsValue refuseResizing(BuiltinCall in) {
    throw UnsupportedException.outOfScope("resizable buffers (maxByteLength)");
  }

  private static BufferObject receiver(BuiltinCall in) {
    if (in.self() instanceof BufferObject buffer) {
      return buffer;
    }
    throw in.wrongReceiver("ArrayBuffer");
  }
}
