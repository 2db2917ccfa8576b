package dev.esops.common.library.collection;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.LibraryObject;
import dev.esops.internal.prelude.Copier;
import dev.esops.spi.Budget;
import java.util.List;

/**
 * {@code WeakRef} and its prototype. A reference is never cleared, which the text allows, so that
 * no result depends on the JVM's collector.
 */
public final class WeakRefs {
  private static final Blueprint PROTOTYPE =
      Blueprint.object("WeakRef.prototype", WeakRefs::methods);

  public static final Blueprint CONSTRUCTOR =
      Blueprint.constructor(
          "WeakRef",
          1,
          BuiltinCall::requireNew,
          WeakRefs::construct,
          () -> List.of(prototype(PROTOTYPE)));

  private WeakRefs() {}

  private static final class WeakRefObject extends LibraryObject {
    final JsValue target;

    WeakRefObject(JsObject prototype, JsValue target) {
      super(prototype, "WeakRef");
      this.target = target;
    }

    private WeakRefObject(WeakRefObject original, Copier copier) {
      super(original, copier);
      this.target = copier.of(original.target);
    }

    @Override
    public WeakRefObject copy(Copier copier) {
      return new WeakRefObject(this, copier);
    }

    @Override
    protected List<JsValue> heldValues() {
      return List.of(target);
    }
  }

  private static List<Declaration> methods() {
    return List.of(
        constructor(() -> CONSTRUCTOR),
        method("deref", 0, 2021, WeakRefs::deref),
        tag("WeakRef", 2021));
  }

  private static JsValue construct(BuiltinCall in) {
    JsValue target = WeakCollections.heldWeakly(in, 0, "the target of a WeakRef");
    return in.made(Budget.OBJECT_BYTES, new WeakRefObject(in.prototypeFor(PROTOTYPE), target));
  }

  private static JsValue deref(BuiltinCall in) {
    if (in.self() instanceof WeakRefObject reference) {
      return reference.target;
    }
    throw in.wrongReceiver("WeakRef");
  }
}
