package dev.esops.common.library.bytes;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.getter;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.species;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsValue;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import java.util.List;

/** SharedArrayBuffer and its prototype. There is one agent, so its bytes are ordinary ones. */
public final class SharedBufferBuiltins {
  static final Blueprint PROTOTYPE =
      Blueprint.object("SharedArrayBuffer.prototype", SharedBufferBuiltins::methods);

  public static final Blueprint SHARED_ARRAY_BUFFER =
      Blueprint.constructor(
          "SharedArrayBuffer",
          1,
          BuiltinCall::requireNew,
          in -> BufferCalls.construct(in, /* shared= */ true),
          () -> List.of(prototype(PROTOTYPE), species(2017)));

  private SharedBufferBuiltins() {}

  private static List<Declaration> methods() {
    return List.of(
        constructor(() -> SHARED_ARRAY_BUFFER),
        getter("byteLength", 2017, in -> JsValue.of(receiver(in).byteLength())),
        method("slice", 2, 2017, in -> BufferCalls.slice(in, receiver(in), SHARED_ARRAY_BUFFER)),
        getter("growable", 2024, in -> JsValue.of(receiver(in).isResizable())),
        getter("maxByteLength", 2024, in -> JsValue.of(receiver(in).maxByteLength())),
        method("grow", 1, 2024, in -> BufferCalls.resize(in, receiver(in))),
        tag("SharedArrayBuffer", 2017));
  }

  private static BufferObject receiver(BuiltinCall in) {
    return BufferCalls.receiver(in, /* shared= */ true);
  }
}
