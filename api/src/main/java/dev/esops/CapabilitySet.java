package dev.esops;

import dev.esops.spi.Feature;
import java.util.Set;

/** An edition's capabilities. Operations ask it on every call, so it tests bits where it can. */
@SuppressWarnings("EnumOrdinal")
final class CapabilitySet {
  private final Set<Capability> all;
  private final boolean[] operations;
  private final long binaryOps;
  private final long types;
  private final long unaryOps;
  private final boolean[] features;

  CapabilitySet(Set<Capability> capabilities) {
    all = Set.copyOf(capabilities);
    operations = flags(Operation.values());
    binaryOps = bits(BinaryOp.values());
    types = bits(JsType.values());
    unaryOps = bits(UnaryOp.values());
    features = flags(Feature.values());
  }

  boolean contains(Capability capability) {
    if (capability instanceof Operation operation) {
      return operations[operation.ordinal()];
    }
    if (capability instanceof BinaryOp op) {
      return ((binaryOps >>> op.ordinal()) & 1) != 0;
    }
    if (capability instanceof JsType type) {
      return ((types >>> type.ordinal()) & 1) != 0;
    }
    if (capability instanceof UnaryOp op) {
      return ((unaryOps >>> op.ordinal()) & 1) != 0;
    }
    return capability instanceof Feature feature
        ? features[feature.ordinal()]
        : all.contains(capability);
  }

  private long bits(Capability[] constants) {
    long bits = 0;
    for (int i = 0; i < constants.length; i++) {
      bits |= all.contains(constants[i]) ? 1L << i : 0;
    }
    return bits;
  }

  /** For more constants than a long has bits. */
  private boolean[] flags(Capability[] constants) {
    boolean[] flags = new boolean[constants.length];
    for (int i = 0; i < constants.length; i++) {
      flags[i] = all.contains(constants[i]);
    }
    return flags;
  }
}
