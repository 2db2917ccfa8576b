package dev.esops.common.algorithm;

import dev.esops.Capability;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.UnsupportedException;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.OperationsOnObjects;

/** Whether an operation on objects must go to the edition, or may be done in place. */
public final class Dispatch {
  private static final OperationsOnObjects SHARED =
      new SharedOperations() {
        @Override
        public EditionProvider inherited(Capability capability) {
          throw new UnsupportedException("No shared algorithm for " + capability.description());
        }
      };

  private Dispatch() {}

  /** Whether the edition may have replaced an operation, so that none can be passed over. */
  public static boolean isReplaceable(Operations ops) {
    return !Internals.ACCESS.takesShortcuts(ops)
        && !Internals.ACCESS.provider(ops).allowsShortcuts();
  }

  /** Whether it may have replaced one by which elements are reached, so that each needs its key. */
  public static boolean needsKeys(Operations ops) {
    return !Internals.ACCESS.takesShortcuts(ops)
        && Internals.ACCESS.provider(ops).replacesElementAccess();
  }

  /** Whether an operation that refuses nothing may be passed over, as nobody would see it. */
  public static boolean isDirect(Operations ops) {
    return Internals.ACCESS.takesShortcuts(ops) || isOnlyTraced(ops);
  }

  private static boolean isOnlyTraced(Operations ops) {
    Tracer tracer = Internals.ACCESS.tracer(ops);
    return tracer != null
        && !tracer.showsQuietCalls()
        && Internals.ACCESS.provider(ops).allowsShortcuts();
  }

  /** Whether a trace is showing an operation that Java asked for, with all that it calls. */
  static boolean isAskedFor(Operations ops) {
    Tracer tracer = Internals.ACCESS.tracer(ops);
    return tracer != null && tracer.showsQuietCalls();
  }

  /** Who runs the operation: the edition, unless it has none or nobody could tell. */
  static OperationsOnObjects by(Operations ops, Operation operation) {
    return Internals.ACCESS.takesShortcuts(ops) || !ops.edition().supports(operation)
        ? SHARED
        : Internals.ACCESS.provider(ops);
  }
}
