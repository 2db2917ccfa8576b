package dev.esops.script.test262;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.ObjectBuilder;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.internal.ByteRange;
import dev.esops.script.Script;
import dev.esops.spi.Intrinsic;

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
            .property("agent", Agent.of(realm))
            .property("IsHTMLDDA", new DocumentAll())
            .property("detachArrayBuffer", DETACH_BUFFER)
            // No WeakRef is ever cleared, so a script could not tell that there was a collection.
            .method("gc", (ops, self, arguments) -> JsValue.UNDEFINED)
            .method("createRealm", (ops, self, arguments) -> inNewRealm(realm.edition()))
            .method(
                "evalScript",
                (ops, self, arguments) ->
                    Script.compile(realm.edition(), ops.toString(arguments.at(0))).run(realm));
    return host.build();
  }

  private static JsObject inNewRealm(Edition edition) {
    Operations realm = edition.withNewRealm();
    // A realm can compile text only once a script has run in it.
    Script.compile(edition, "").run(realm);
    JsObject host = of(realm);
    realm
        .realm()
        .globalObject()
        .defineOwnProperty(realm, JsValue.of("$262"), PropertyDescriptor.hidden(host));
    return host;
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
