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
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.LocalScope;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.spi.Intrinsic;
import dev.esops.trace.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled class, from which any number of constructors can be defined.
 *
 * @param ownName the scope in which the class sees its own name
 * @param privateNames the scope inside that one, with a hidden variable for each private name
 */
public record ClassCode(
    Span span,
    @Nullable JsString name,
    Layout ownName,
    @Nullable Node heritage,
    Layout privateNames,
    FunctionCode constructor,
    boolean writesConstructor,
    List<ClassMember> elements) {
  /** ClassDefinitionEvaluation. */
  public JsValue define(Operations ops, Scope outer, @Nullable JsString givenName) {
    Scope named = ownName.enter(ops, outer);
    JsValue superclass = heritage == null ? null : heritage.value(ops, named);
    JsObject prototype = new JsObject(prototypeParent(ops, superclass));
    ops.budget().allocate(2 * Budget.OBJECT_BYTES, prototype);
    Scope scope = privateNames.enter(ops, named);
    for (int slot = 0; slot < privateNames.size(); slot++) {
      PrivateKey key = new PrivateKey(privateNames.nameAt(slot));
      ops.budget().allocate(2 * Budget.OBJECT_BYTES, key);
      ((LocalScope) scope).initialize(slot, key);
    }
    ClassConstructor defined = new ClassConstructor(ops, this, scope, givenName, prototype);
    if (superclass instanceof JsObject parent) {
      defined.setPrototypeOf(ops, parent);
    }
    if (ops.edition().supports(Operation.CREATE_METHOD_PROPERTY)) {
      Perform.createMethodProperty(ops, prototype, Names.CONSTRUCTOR, defined);
    } else {
      Perform.definePropertyOrThrow(
          ops, prototype, Names.CONSTRUCTOR, PropertyDescriptor.hidden(defined));
    }
    PropertyDescriptor lateName =
        ops.edition().supports(Feature.LATE_CLASS_NAMES)
            ? defined.getOwnProperty(Names.NAME)
            : null;
    if (lateName != null) {
      defined.delete(Names.NAME);
    }
    Members statics = new Members();
    for (ClassMember element : elements) {
      ops.budget().spend(2);
      element.evaluate(
          ops,
          scope,
          element.isStatic() ? defined : prototype,
          element.isStatic() ? statics : defined.members);
    }
    if (lateName != null && defined.getOwnProperty(Names.NAME) == null) {
      defined.defineOwnProperty(ops, Names.NAME, lateName);
    }
    if (name != null) {
      ((LocalScope) named).initialize(0, defined);
    }
    statics.addTo(ops, defined);
    return defined;
  }

  private static @Nullable JsObject prototypeParent(Operations ops, @Nullable JsValue superclass) {
    if (superclass == null || superclass.isNull()) {
      return superclass == null ? ops.realm().intrinsic(Intrinsic.OBJECT_PROTOTYPE) : null;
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
