package dev.esops.script.test262;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.ObjectBuilder;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.internal.ByteRange;
import dev.esops.script.Script;
import dev.esops.spi.Intrinsic;
import java.util.List;

/** {@code $262}: what test262 asks of a host. */
final class Host {
  static final JsFunction DETACH_BUFFER =
      JsFunction.of(
          "detachArrayBuffer",
          (ops, self, arguments) -> {
            ((ByteRange) arguments.at(0)).block.detach();
            return JsValue.UNDEFINED;
          });

  private Host() {}

  static JsObject of(Operations realm) {
    ObjectBuilder host =
        JsObject.builder()
            .property("global", realm.realm().globalObject())
            .property("IsHTMLDDA", new DocumentAll())
            .property("detachArrayBuffer", DETACH_BUFFER)
            // No WeakRef is ever cleared, so a script could not tell that there was a collection.
            .method("gc", (ops, self, arguments) -> JsValue.UNDEFINED)
            .method(
                "evalScript",
                (ops, self, arguments) ->
                    Script.compile(realm.edition(), ops.toString(arguments.at(0))).run(ops));
    for (String name : List.of("createRealm", "agent")) {
      host.getter(
          name,
          () -> {
            throw UnsupportedException.outOfScope("$262." + name);
          });
    }
    return host.build();
  }

  /** What test262 asks of a host's [[IsHTMLDDA]] object: called, it gives null. */
  private static final class DocumentAll extends JsFunction {
    DocumentAll() {
      super(Intrinsic.FUNCTION_PROTOTYPE, true);
    }

    @Override
    public boolean isHtmlDda() {
      return true;
    }

    @Override
    protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
      return NULL;
    }
  }
}
