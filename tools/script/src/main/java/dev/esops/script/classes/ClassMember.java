package dev.esops.script.classes;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One item of a class body, but for the constructor.
 *
 * @param key null for a static block. A private name is computed, by reading its hidden variable
 * @param code null for a field with no initializer. One that has one takes its name as an argument
 */
public record ClassMember(
    Kind kind,
    boolean isStatic,
    @Nullable JsString written,
    @Nullable Node key,
    @Nullable FunctionCode code) {
  /** The kinds of item. */
  public enum Kind {
    METHOD(""),
    GETTER("get "),
    SETTER("set "),
    FIELD(""),
    STATIC_BLOCK("");

    private final String prefix;

    Kind(String prefix) {
      this.prefix = prefix;
    }
  }

  /**
   * ClassElementEvaluation: defines a method on {@code home}, or else notes it in {@code members}.
   */
  void evaluate(
      Operations ops, Scope scope, @Nullable JsValue computed, JsObject home, Members members) {
    JsValue given = key != null ? computed : written;
    Object name =
        (given == null || given instanceof PrivateKey || key == null)
            ? given
            : ops.toPropertyKey(given);
    if (kind == Kind.FIELD || name == null) {
      members.addField(
          ops, name, written, code == null ? null : code.instantiateMethod(ops, scope, null, home));
      return;
    }
    JsString fullName = JsValue.of(kind.prefix).concat(ops, Members.functionName(ops, name));
    JsFunction function =
        Objects.requireNonNull(code).instantiateMethod(ops, scope, fullName, home);
    PropertyDescriptor open = PropertyDescriptor.EMPTY.withEnumerable(false).withConfigurable(true);
    PropertyDescriptor property =
        kind == Kind.METHOD
            ? PropertyDescriptor.hidden(function)
            : kind == Kind.GETTER ? open.withGetter(function) : open.withSetter(function);
    if (name instanceof PrivateKey hidden) {
      members.addPrivateMethod(ops, hidden, property);
    } else {
      Perform.definePropertyOrThrow(ops, home, (PropertyKey) name, property);
    }
  }
}
