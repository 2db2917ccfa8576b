package dev.esops.script.classes;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.common.algorithm.Perform;
import dev.esops.script.eval.LocalScope;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.spi.Intrinsic;
import org.jspecify.annotations.Nullable;

/** A class while it is being defined, which may pause at any computed key. */
public final class ClassDefinition {
  private final ClassCode code;
  private final Scope scope;
  private final JsObject prototype;
  private final ClassConstructor defined;
  private final Members statics = new Members();

  /** The {@code name} property, in the editions that add it after the members. */
  private final @Nullable PropertyDescriptor lateName;

  /**
   * {@code scope} is that of the class's private names, and {@code superclass} null if it has none.
   */
  public ClassDefinition(
      Operations ops,
      ClassCode code,
      Scope scope,
      @Nullable JsValue superclass,
      @Nullable JsString givenName) {
    this.code = code;
    this.scope = scope;
    this.prototype = new JsObject(prototypeParent(ops, superclass));
    ops.budget().allocate(2 * Budget.OBJECT_BYTES, prototype);
    for (int slot = 0; slot < code.privateNames().size(); slot++) {
      PrivateKey key = new PrivateKey(code.privateNames().nameAt(slot));
      ops.budget().allocate(2 * Budget.OBJECT_BYTES, key);
      ((LocalScope) scope).initialize(slot, key);
    }
    this.defined = new ClassConstructor(ops, code, scope, givenName, prototype);
    if (superclass instanceof JsObject parent) {
      defined.setPrototypeOf(ops, parent);
    }
    if (ops.edition().supports(Operation.CREATE_METHOD_PROPERTY)) {
      Perform.createMethodProperty(ops, prototype, Names.CONSTRUCTOR, defined);
    } else {
      Perform.definePropertyOrThrow(
          ops, prototype, Names.CONSTRUCTOR, PropertyDescriptor.hidden(defined));
    }
    this.lateName =
        ops.edition().supports(Feature.LATE_CLASS_NAMES)
            ? defined.getOwnProperty(Names.NAME)
            : null;
    if (lateName != null) {
      defined.delete(Names.NAME);
    }
  }

  /** Defines the next member, given the value of its key if that is computed. */
  public void add(Operations ops, ClassMember element, @Nullable JsValue key) {
    ops.budget().spend(2);
    element.evaluate(
        ops,
        scope,
        key,
        element.isStatic() ? defined : prototype,
        element.isStatic() ? statics : defined.members);
  }

  public JsValue finish(Operations ops) {
    if (lateName != null && defined.getOwnProperty(Names.NAME) == null) {
      defined.defineOwnProperty(ops, Names.NAME, lateName);
    }
    if (code.name() != null) {
      ((LocalScope) scope.outer(code.privateNames().isEmpty() ? 0 : 1)).initialize(0, defined);
    }
    statics.addTo(ops, defined);
    return defined;
  }

  private static @Nullable JsObject prototypeParent(Operations ops, @Nullable JsValue superclass) {
    if (superclass == null || superclass.isNull()) {
      return superclass == null ? ops.realm().intrinsic(Intrinsic.OBJECT_PROTOTYPE) : null;
    }
    if (superclass instanceof ScriptFunction function
        && function.code().functionKind().isGenerator()) {
      throw ops.error(
          ErrorType.TYPE, "A class cannot extend the generator " + Printing.brief(function));
    }
    JsValue parent =
        Perform.get(ops, ClassConstructor.requireConstructor(ops, superclass), Names.PROTOTYPE);
    if (!parent.isObject() && !parent.isNull()) {
      throw ops.error(
          ErrorType.TYPE,
          "The prototype property of what a class extends must be an object or null, not "
              + Printing.brief(parent));
    }
    return parent instanceof JsObject object ? object : null;
  }
}
