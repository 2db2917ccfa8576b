package dev.esops.script.expression;

import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.References;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Trail;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionScope;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Walk;
import dev.esops.spi.Feature;
import dev.esops.spi.Form;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code super.name} or {@code super[key]}. */
public final class SuperProperty extends Expr {
  public final Definition.Key key;
  public final boolean strict;

  public SuperProperty(Span span, Definition.Key key, boolean strict) {
    super(span);
    this.key = key;
    this.strict = strict;
  }

  @Override
  public JsValue value(Operations ops, Scope scope) {
    return valueOf(ops, reference(ops, scope));
  }

  @Override
  public Reference reference(Operations ops, Scope scope) {
    Expr computed = key.computed();
    return reference(ops, scope, computed == null ? null : computed.in(scope));
  }

  /** The same, with this operand as any key that is computed. */
  public Reference reference(Operations ops, Scope scope, @Nullable Operand computed) {
    try {
      ops.budget().spend(2);
      Walk walk = Walk.begin(ops, computed == null ? Form.SUPER_MEMBER : Form.SUPER_INDEX, span);
      FunctionScope call = Objects.requireNonNull(scope.owner(ops));
      JsValue self =
          ops.edition().supports(Feature.SUPER_KEY_BEFORE_THIS)
              ? null
              : walk.to("actualThis").gives(call.receiver(ops));
      JsValue name =
          walk.to("name")
              .gives(
                  computed == null ? Objects.requireNonNull(key.written()) : computed.value(ops));
      boolean late = ops.edition().supports(Feature.LATE_SUPER_KEYS);
      if (computed != null && !late) {
        name = walk.to("propertyKey").gives(ops.toPropertyKey(name).asValue());
      }
      walk.to("value");
      self = self != null ? self : call.receiver(ops);
      boolean checksLater = late || ops.edition().supports(Feature.LATE_SUPER_OWNER);
      JsValue base =
          Objects.requireNonNullElse(call.function.homeObject().getPrototypeOf(ops), JsValue.NULL);
      return walk.ends(
          SpiInternals.ACCESS.writtenAt(
              Reference.superProperty(
                  checksLater ? base : References.requireOwner(ops, base, name),
                  name,
                  self,
                  strict),
              span));
    } catch (EsopsException failure) {
      throw Trail.at(failure, span);
    }
  }
}
