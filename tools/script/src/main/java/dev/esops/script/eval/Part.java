package dev.esops.script.eval;

/**
 * A piece of the tree that is evaluated. A record that is one may be {@linkplain PrivateCopy copied
 * into a class of its own}, so it must have no lambda and no static state, no signature may name
 * its class, and only while {@link Lowering} may anything ask what class it has.
 */
public interface Part {}
