package dev.esops.common.library.proxy;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Perform;
import dev.esops.internal.Exotic;
import dev.esops.internal.Internals;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import java.util.List;

/** A proxy of a function. */
final class ProxyFunction extends JsFunction implements Exotic.Holder, Copyable {
  private final Traps traps;
  private final boolean constructs;

  ProxyFunction(Traps traps, boolean constructs) {
    super(null);
    this.traps = traps;
    this.constructs = constructs;
    Internals.ACCESS.makeOpaque(this);
  }

  @Override
  public ProxyFunction copy(Copier copier) {
    return new ProxyFunction(copier.of(traps), constructs);
  }

  @Override
  public Exotic exotic() {
    return traps;
  }

  @Override
  public boolean isConstructor() {
    return constructs;
  }

  @Override
  protected String displayName() {
    return traps.toString();
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    return traps.run(
        ops,
        Trap.APPLY,
        target -> Perform.call(ops, target, self, arguments),
        trap -> trap.call(self, Perform.createArrayFromList(ops, List.of(arguments))));
  }

  @Override
  protected JsObject instantiate(Operations ops, JsValue[] arguments, JsFunction newTarget) {
    if (!constructs) {
      return super.instantiate(ops, arguments, newTarget);
    }
    return traps.run(
        ops,
        Trap.CONSTRUCT,
        target -> Perform.constructAs(ops, (JsFunction) target, newTarget, arguments),
        trap -> {
          JsValue made = trap.call(Perform.createArrayFromList(ops, List.of(arguments)), newTarget);
          trap.require(made.isObject(), "must return an object");
          return (JsObject) made;
        });
  }
}
