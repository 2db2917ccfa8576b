package dev.esops.web;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.internal.jobs.Jobs;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;

/** HTML 8.6 and 8.7: the timers of one realm, and {@code queueMicrotask}. */
final class TimerSteps {
  // Timers that start timers are slowed down, from this depth on, to this many milliseconds.
  private static final int DEEPEST_UNCLAMPED = 5;
  private static final int CLAMPED_TIMEOUT = 4;

  private record Task(int id, Jobs.Job handler, int timeout, boolean repeat) {}

  private int lastId;

  // Of the task that is running, if one is. Its id is 0 once it has been cleared.
  private int nestingLevel;
  private int runningId;

  private TimerSteps() {}

  static JsValue start(BuiltinCall in, boolean repeat) {
    Jobs.Job handler = handler(in);
    int timeout = Math.max(0, in.ops().toInt32(in.arg(1)));
    TimerSteps timers = of(in);
    Task task = new Task(++timers.lastId, handler, timeout, repeat);
    timers.initialize(in.ops(), task);
    return JsValue.of(task.id);
  }

  static JsValue clear(BuiltinCall in) {
    int id = in.ops().toInt32(in.arg(0));
    TimerSteps timers = of(in);
    if (timers.runningId == id) {
      timers.runningId = 0;
    }
    Jobs.of(in.ops()).timers().cancel(id);
    return JsValue.UNDEFINED;
  }

  static JsValue queueMicrotask(BuiltinCall in) {
    JsFunction callback = in.function(0);
    Jobs.Job job = ops -> callback.call(ops, JsValue.UNDEFINED);
    in.budget().allocate(Budget.OBJECT_BYTES, job);
    Jobs.plan(in.ops(), job, Jobs.Kind.CALLBACK, 0);
    Jobs.of(in.ops()).enqueue(job);
    return JsValue.UNDEFINED;
  }

  private static TimerSteps of(BuiltinCall in) {
    return in.realm().kept(TimerSteps.class, TimerSteps::new);
  }

  /** Anything but a function is the text of a script. */
  private static Jobs.Job handler(BuiltinCall in) {
    JsObject global = in.realm().globalObject();
    if (in.arg(0) instanceof JsFunction function) {
      JsValue[] arguments = in.argumentsFrom(2);
      in.budget().allocate((long) Long.BYTES * arguments.length, arguments);
      return ops -> function.call(ops, global, arguments.clone());
    }
    JsString source = in.toJsString(in.arg(0));
    JsFunction eval = (JsFunction) in.realm().intrinsic(Intrinsic.EVAL);
    return ops -> eval.call(ops, global, source);
  }

  /** The timer initialization steps. */
  private void initialize(Operations ops, Task task) {
    int level = nestingLevel;
    int timeout =
        level > DEEPEST_UNCLAMPED ? Math.max(task.timeout, CLAMPED_TIMEOUT) : task.timeout;
    Jobs.of(ops).timers().start(ops, task.id, timeout, later -> run(later, task, level + 1));
  }

  private void run(Operations ops, Task task, int level) {
    nestingLevel = level;
    runningId = task.id;
    try {
      task.handler.run(ops);
      if (task.repeat && runningId == task.id) {
        initialize(ops, task);
      }
    } finally {
      nestingLevel = 0;
      runningId = 0;
    }
  }
}
