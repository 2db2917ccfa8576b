package dev.esops.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call that is still running, with the variables that its steps' text may name. */
final class Recording implements Recorder {
  private final TraceBuilder tracer;
  final Call call;

  /** Whether Java asked for this call, or for an operation that it is a part of. */
  final boolean askedFor;

  private final int depth;
  private @Nullable Variables variables;
  private @Nullable Step current;

  Recording(TraceBuilder tracer, Call call, int depth, boolean askedFor) {
    this.askedFor = askedFor;
    this.tracer = tracer;
    this.call = call;
    this.depth = depth;
  }

  @Override
  public void begin(String label) {
    DeclaredStep declared = call.clause().step(label);
    tracer.closeDownTo(depth + 1, null);
    endStep();
    if (tracer.takeStep()) {
      current = new Step(declared);
      call.steps.add(current);
    }
  }

  @Override
  public void test(boolean held) {
    if (current != null) {
      current.failed = !held;
    }
  }

  @Override
  public void give(Snapshot value) {
    if (current != null) {
      current.value = value;
    }
  }

  @Override
  public void bind(String name, Snapshot value) {
    variables = new Variables(name, value, variables);
  }

  @Override
  public void argument(Snapshot value) {
    List<String> names = call.clause().parameters();
    if (call.arguments.size() < names.size()) {
      bind(names.get(call.arguments.size()), value);
    }
    call.arguments.add(value);
  }

  @Override
  public void matters() {
    call.matters = true;
  }

  /** Takes back the call that was adopted last. */
  void disown() {
    if (current != null) {
      current.calls.remove(current.calls.size() - 1);
    }
  }

  void adopt(Call inner) {
    if (current == null) {
      throw new IllegalStateException(
          call.clause() + " called " + inner.clause() + " before its first step");
    }
    current.calls.add(inner);
  }

  @Override
  public void finish(@Nullable Snapshot result) {
    tracer.closeDownTo(depth + 1, null);
    call.result = result;
    if (result != null) {
      bind("result", result);
    }
    endStep();
    tracer.finished(this);
  }

  void add(Reason reason) {
    if (current != null) {
      current.add(reason);
    }
  }

  void fail(String failure) {
    call.failure = failure;
    endStep();
  }

  /** A step keeps the variables from before its own is set, since it may replace what it read. */
  private void endStep() {
    if (current == null) {
      return;
    }
    current.variables = variables;
    String variable = current.declared().variable();
    if (variable != null && current.value != null) {
      bind(variable, current.value);
    }
    current = null;
  }
}
