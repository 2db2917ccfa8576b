package dev.esops.common.realm;

import dev.esops.JsObject;
import dev.esops.internal.Exotic;
import dev.esops.internal.Internals;

/** An object that cannot be called, whose internal methods are all its own. */
public final class ExoticObject extends JsObject implements Exotic.Holder {
  private final Exotic methods;

  /** It is printed as the methods' {@code toString}, unless they have a target. */
  public ExoticObject(Exotic methods) {
    super(null);
    this.methods = methods;
    Internals.ACCESS.makeOpaque(this);
  }

  @Override
  public Exotic exotic() {
    return methods;
  }

  @Override
  protected String displayName() {
    return methods.toString();
  }
}
