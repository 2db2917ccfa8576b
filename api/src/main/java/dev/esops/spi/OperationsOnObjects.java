package dev.esops.spi;

/** The operations of an {@link EditionProvider} other than conversions and comparisons. */
public interface OperationsOnObjects
    extends Predicates, PropertyAccesses, WholeObjects, Iterations, ClassElements {}
