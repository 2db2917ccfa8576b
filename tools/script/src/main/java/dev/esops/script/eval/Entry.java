package dev.esops.script.eval;

import dev.esops.EsopsException;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.limits.CallFailures;
import dev.esops.spi.Budget;
import org.jspecify.annotations.Nullable;

/** The way into a function from the fast way. Generated code is a subclass for each function. */
public abstract class Entry {
  /** The most arguments that can be passed with no array, and no number boxed. */
  public static final int FEW = 3;

  /** For a function that is not a script's, or has more to do than run its body. */
  private static final Entry OTHER = new Other();

  /** For a script's function, until it is compiled. */
  static final Entry TREE = new Tree();

  protected Entry() {}

  public static Entry of(JsFunction function) {
    return function.getClass() == ScriptFunction.class
        ? ((ScriptFunction) function).code.entry
        : OTHER;
  }

  /** What {@link JsFunction#call} does, in a form that the JVM can inline where it is called. */
  public JsValue call(Operations ops, JsFunction function, JsValue self, JsValue[] arguments) {
    Budget budget = ops.budget();
    if (((ScriptFunction) function).isForeignTo(ops) || !SpiInternals.ACCESS.enter(budget)) {
      return function.call(ops, self, arguments);
    }
    try {
      return run(ops, (ScriptFunction) function, self, arguments);
    } catch (EsopsException | StackOverflowError failure) {
      throw CallFailures.leaving(ops, function, failure);
    } finally {
      budget.leave();
    }
  }

  /**
   * As {@link #call}, with {@code count} arguments of at most {@link #FEW}, and then undefined.
   * Each is a pair, in which a null object means the number.
   */
  public JsValue callWithFew(
      Operations ops,
      JsFunction function,
      JsValue self,
      int count,
      double x,
      @Nullable JsValue first,
      double y,
      @Nullable JsValue second,
      double z,
      @Nullable JsValue third) {
    return call(ops, function, self, boxed(count, x, first, y, second, z, third));
  }

  /** The argument at this position, or undefined. */
  public static JsValue at(JsValue[] arguments, int position) {
    return position < arguments.length ? arguments[position] : JsValue.UNDEFINED;
  }

  static JsValue[] boxed(
      int count,
      double x,
      @Nullable JsValue first,
      double y,
      @Nullable JsValue second,
      double z,
      @Nullable JsValue third) {
    JsValue[] arguments = new JsValue[count];
    for (int i = 0; i < count; i++) {
      JsValue object = i == 0 ? first : i == 1 ? second : third;
      arguments[i] = object == null ? JsValue.of(i == 0 ? x : i == 1 ? y : z) : object;
    }
    return arguments;
  }

  /** Runs the body of a call that has been entered. */
  protected abstract JsValue run(
      Operations ops, ScriptFunction function, JsValue self, JsValue[] arguments);

  private static final class Tree extends Entry {
    @Override
    protected JsValue run(
        Operations ops, ScriptFunction function, JsValue self, JsValue[] arguments) {
      return function.code.warmBody().value(ops, function.enter(ops, self, arguments));
    }
  }

  private static final class Other extends Entry {
    @Override
    public JsValue call(Operations ops, JsFunction function, JsValue self, JsValue[] arguments) {
      return function.call(ops, self, arguments);
    }

    @Override
    protected JsValue run(
        Operations ops, ScriptFunction function, JsValue self, JsValue[] arguments) {
      return function.invoke(ops, self, arguments);
    }
  }
}
