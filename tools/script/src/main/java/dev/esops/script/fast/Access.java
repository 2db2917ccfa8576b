package dev.esops.script.fast;

import dev.esops.EsopsException;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/**
 * Reads a property. Calls and assignments take it apart to make their own nodes.
 *
 * @param builtIn for {@code Name.name}, which may be a member of a built-in such as {@code Math}
 */
public record Access(Node owner, Property property, @Nullable BuiltinCache builtIn, Span place)
    implements Node {
  /** {@code owner.name}. */
  public static Access named(Node owner, JsString written, boolean strict, Span place) {
    Property.Named property = Property.named(written, strict);
    return new Access(
        owner,
        property,
        (owner instanceof FreeName global && Character.isUpperCase(global.name().charAt(0)))
            ? BuiltinCache.ofStatic(global.name(), property.name())
            : null,
        place);
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    try {
      JsValue constant = builtIn == null ? null : builtIn.value(ops, scope.top());
      if (constant != null) {
        return constant;
      }
      JsValue base = owner.value(ops, scope);
      return property.get(ops, base, property.key().value(ops, scope));
    } catch (EsopsException failure) {
      throw Trail.at(failure, place);
    }
  }

  @Override
  public Reference reference(Operations ops, Scope scope) {
    try {
      JsValue base = owner.value(ops, scope);
      return SpiInternals.ACCESS.writtenAt(
          property.reference(ops, base, property.key().value(ops, scope)), place);
    } catch (EsopsException failure) {
      throw Trail.at(failure, place);
    }
  }
}
