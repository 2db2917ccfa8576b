package dev.esops.script.classes;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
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
    Scope scope = privateNames.enter(ops, named);
    ClassDefinition definition = new ClassDefinition(ops, this, scope, superclass, givenName);
    for (ClassMember element : elements) {
      definition.add(ops, element, element.key() == null ? null : element.key().value(ops, scope));
    }
    return definition.finish(ops);
  }
}
