package dev.esops.common.realm;

import dev.esops.JsObject;
import dev.esops.internal.Exotic;
import dev.esops.internal.Internals;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;

/** An object that cannot be called, whose internal methods are all its own. */
public final class ExoticObject extends JsObject implements Exotic.Holder, Copyable {
  private final Exotic methods;

  /** It is printed as the methods' {@code toString}, unless they have a target. */
  public ExoticObject(Exotic methods) {
    super(null);
    this.methods = methods;
    Internals.ACCESS.makeOpaque(this);
  }

  @Override
  public ExoticObject copy(Copier copier) {
    return new ExoticObject(copier.of(methods));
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
