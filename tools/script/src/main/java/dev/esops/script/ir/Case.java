package dev.esops.script.ir;

import dev.esops.Operations;
import dev.esops.script.ir.Action.Of1;
import dev.esops.script.ir.Action.Of2;
import dev.esops.script.ir.Action.Of3;
import dev.esops.script.ir.Action.Test1;
import dev.esops.script.ir.Action.Test2;
import dev.esops.script.ir.Action.Test3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an {@link InlineCache}. Where it holds, it must do and charge exactly what the
 * general action would. Each part is both a test and an action on the same operands, and is kept
 * small.
 *
 * @param path steps that each check the first operand and then replace it, as by its prototype
 * @param last what is done with the operands after those
 * @param then an action that finishes the work, given the result as one more operand; or null
 */
public record Case(List<Action> path, Action last, @Nullable Cached then) {
  /** Marks a last step whose action is also given the first operand as it was before the path. */
  public interface TakesReceiver {}

  public static Case of(Action only) {
    return new Case(List.of(), only, null);
  }

  /** The operands for the last step, or null if the case does not hold. */
  @SuppressWarnings("unchecked")
  Object @Nullable [] match(Operations ops, Object[] operands) {
    Object[] found = path.isEmpty() ? operands : operands.clone();
    for (Action step : path) {
      if (!((Test1<Object>) step).holds(ops, found[0])) {
        return null;
      }
      found[0] = ((Of1<Object>) step).apply(ops, found[0]);
    }
    return holds(last, ops, found) ? found : null;
  }

  @SuppressWarnings("unchecked")
  static Object apply(Action action, Operations ops, Object[] all) {
    if (action instanceof Access.Use use) {
      return use.apply(all);
    }
    return switch (all.length) {
      case 1 -> ((Of1<Object>) action).apply(ops, all[0]);
      case 2 -> ((Of2<Object, Object>) action).apply(ops, all[0], all[1]);
      default -> ((Of3<Object, Object, Object>) action).apply(ops, all[0], all[1], all[2]);
    };
  }

  /** A test may look at fewer operands than there are. */
  @SuppressWarnings("unchecked")
  private static boolean holds(Action test, Operations ops, Object[] all) {
    if (test instanceof Access.Use use) {
      return use.holds(all);
    }
    if (test instanceof Test1<?>) {
      return ((Test1<Object>) test).holds(ops, all[0]);
    }
    return test instanceof Test2<?, ?>
        ? ((Test2<Object, Object>) test).holds(ops, all[0], all[1])
        : ((Test3<Object, Object, Object>) test).holds(ops, all[0], all[1], all[2]);
  }
}
