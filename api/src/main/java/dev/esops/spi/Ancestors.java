package dev.esops.spi;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Operation;
import dev.esops.UnaryOp;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * For each algorithm, the nearest of a derived edition's ancestors that has a method for it, or the
 * edition that lends it. A call goes straight there, however long the chain of bases is.
 */
@SuppressWarnings("EnumOrdinal")
final class Ancestors {
  private final EditionProvider base;
  private final EditionProvider[] operations;
  private final EditionProvider[] constructs;
  private final EditionProvider[] unary;
  private final EditionProvider[] binary;
  private final Map<Capability, EditionProvider> lenders;

  Ancestors(EditionProvider base, Map<Capability, EditionProvider> lenders) {
    this.base = base;
    this.lenders = lenders;
    Set<String> methods = base instanceof DerivedEdition ? methodsOf(base) : Set.of();
    operations = new EditionProvider[Operation.values().length];
    for (Operation operation : Operation.values()) {
      operations[operation.ordinal()] = nearest(operation, operation.name(), methods);
    }
    constructs = new EditionProvider[Construct.values().length];
    for (Construct construct : Construct.values()) {
      constructs[construct.ordinal()] = nearest(construct, construct.name(), methods);
    }
    unary = new EditionProvider[UnaryOp.values().length];
    for (UnaryOp op : UnaryOp.values()) {
      unary[op.ordinal()] = nearest(op, "UNARY", methods);
    }
    binary = new EditionProvider[BinaryOp.values().length];
    for (BinaryOp op : BinaryOp.values()) {
      binary[op.ordinal()] = nearest(op, "BINARY", methods);
    }
  }

  EditionProvider answering(Capability capability) {
    if (capability instanceof Operation operation) {
      return operations[operation.ordinal()];
    }
    if (capability instanceof Construct construct) {
      return constructs[construct.ordinal()];
    }
    if (capability instanceof BinaryOp op) {
      return binary[op.ordinal()];
    }
    return capability instanceof UnaryOp op ? unary[op.ordinal()] : base;
  }

  private EditionProvider nearest(Capability capability, String constant, Set<String> methods) {
    EditionProvider lender = lenders.get(capability);
    if (lender != null) {
      return lender;
    }
    return base instanceof DerivedEdition && !methods.contains(constant.replace("_", ""))
        ? base.inherited(capability)
        : base;
  }

  /** The names, in capitals, of the methods that are not the defaults of this package. */
  private static Set<String> methodsOf(EditionProvider provider) {
    Set<String> names = new HashSet<>();
    for (Method method : provider.getClass().getMethods()) {
      if (!method.getDeclaringClass().isAssignableFrom(DerivedEdition.class)) {
        String name = method.getName().equals("parseNumber") ? "toNumber" : method.getName();
        names.add(name.toUpperCase(Locale.ROOT));
      }
    }
    return names;
  }
}
