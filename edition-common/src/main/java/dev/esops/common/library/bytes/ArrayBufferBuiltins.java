package dev.esops.common.library.bytes;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.getter;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.species;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.StandardRealm;
import java.util.List;

/** ArrayBuffer and its prototype. */
public final class ArrayBufferBuiltins {
  public static final Blueprint ARRAY_BUFFER =
      Blueprint.constructor(
          "ArrayBuffer",
          1,
          BuiltinCall::requireNew,
          in -> BufferCalls.construct(in, /* shared= */ false),
          ArrayBufferBuiltins::functions);

  static final Blueprint PROTOTYPE =
      Blueprint.object("ArrayBuffer.prototype", ArrayBufferBuiltins::methods);

  private ArrayBufferBuiltins() {}

  /** An ArrayBuffer that takes over these bytes. */
  public static JsObject bufferOf(StandardRealm realm, byte[] bytes) {
    return BufferObject.of(realm, bytes, BufferObject.FIXED);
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
        getter("byteLength", 2015, ArrayBufferBuiltins::byteLength),
        method("slice", 2, 2015, in -> BufferCalls.slice(in, receiver(in), ARRAY_BUFFER)),
        getter("resizable", 2024, in -> JsValue.of(receiver(in).isResizable())),
        getter("detached", 2024, in -> JsValue.of(receiver(in).block.isDetached())),
        getter("maxByteLength", 2024, in -> JsValue.of(receiver(in).maxByteLength())),
        method("resize", 1, 2024, in -> BufferCalls.resize(in, receiver(in))),
        method("transfer", 0, 2024, in -> transfer(in, /* keepsResizable= */ true)),
        method("transferToFixedLength", 0, 2024, in -> transfer(in, /* keepsResizable= */ false)),
        tag("ArrayBuffer", 2015));
  }

  private static JsValue byteLength(BuiltinCall in) {
    BufferObject buffer = receiver(in);
    if (!in.has(LibraryRule.QUIET_DETACHED_BUFFERS)) {
      buffer.requireInBounds(in.ops());
    }
    return JsValue.of(buffer.byteLength());
  }

  /** ArrayBufferCopyAndDetach. */
  private static JsValue transfer(BuiltinCall in, boolean keepsResizable) {
    BufferObject buffer = receiver(in);
    long newLength = in.arg(0).isUndefined() ? buffer.byteLength() : ByteCalls.index(in, 0);
    buffer.requireInBounds(in.ops());
    long maximum =
        keepsResizable && buffer.isResizable() ? buffer.maxByteLength() : BufferObject.FIXED;
    BufferCalls.requireAtMost(in, newLength, maximum);
    return buffer.transfer(in, newLength, maximum);
  }

  private static BufferObject receiver(BuiltinCall in) {
    return BufferCalls.receiver(in, /* shared= */ false);
  }
}
