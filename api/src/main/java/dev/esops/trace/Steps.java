package dev.esops.trace;

import org.jspecify.annotations.Nullable;

/**
 * Records one run of a {@link Clause} from inside the code that decides it. Each method hands its
 * argument back, so the code reads as the text does, and with tracing off that is all it does.
 *
 * <pre>{@code
 * Steps s = CLAUSE.enter(ops, x, y);
 * if (s.step("1").holds(x.type() != y.type())) {
 *   return s.returns(false);
 * }
 * JsValue px = s.step("2").gives(ops.toPrimitive(x));
 * }</pre>
 *
 * <p>Whatever is called after {@link #step} is recorded beneath that step. End with {@link
 * #returns} or {@link #done}, or just throw.
 */
public final class Steps {
  static final Steps OFF = new Steps(null);

  private final @Nullable Recorder recording;

  Steps(@Nullable Recorder recording) {
    this.recording = recording;
  }

  /** Whether anything is being recorded. */
  public boolean isRecording() {
    return recording != null;
  }

  /** Begins the step with this label, which the clause must declare. */
  public Steps step(String label) {
    if (recording != null) {
      recording.begin(label);
    }
    return this;
  }

  /** Records whether the current step's test held. */
  public boolean holds(boolean condition) {
    if (recording != null) {
      recording.test(condition);
    }
    return condition;
  }

  /** Keeps this run of a {@linkplain Clause#quiet quiet} clause in the trace. */
  public Steps matters() {
    if (recording != null) {
      recording.matters();
    }
    return this;
  }

  /** Sets a name for later steps' text, where no step of the form {@code name = …} does. */
  public <T> T bind(String name, T value) {
    if (recording != null) {
      recording.bind(name, Snapshot.of(value));
    }
    return value;
  }

  /** Adds the next argument of the call, for an operand that is evaluated on the way. */
  public <T> T argument(T value) {
    if (recording != null) {
      recording.argument(Snapshot.of(value));
    }
    return value;
  }

  /** Records what the current step computed. */
  public <T> T gives(T value) {
    if (recording != null) {
      recording.give(Snapshot.of(value));
    }
    return value;
  }

  /** Records what the current step computed. */
  public boolean gives(boolean value) {
    if (recording != null) {
      recording.give(Snapshot.of(value));
    }
    return value;
  }

  /** Records what the current step computed. */
  public int gives(int value) {
    if (recording != null) {
      recording.give(Snapshot.of(value));
    }
    return value;
  }

  /** Records what the current step computed. */
  public long gives(long value) {
    if (recording != null) {
      recording.give(Snapshot.of(value));
    }
    return value;
  }

  /** Records what the current step computed. */
  public double gives(double value) {
    if (recording != null) {
      recording.give(Snapshot.of(value));
    }
    return value;
  }

  /** Ends the call with this result. */
  public <T> T returns(T value) {
    if (recording != null) {
      recording.finish(Snapshot.of(value));
    }
    return value;
  }

  /** Ends the call with this result. */
  public boolean returns(boolean value) {
    if (recording != null) {
      recording.finish(Snapshot.of(value));
    }
    return value;
  }

  /** Ends the call with this result. */
  public int returns(int value) {
    if (recording != null) {
      recording.finish(Snapshot.of(value));
    }
    return value;
  }

  /** Ends the call with this result. */
  public long returns(long value) {
    if (recording != null) {
      recording.finish(Snapshot.of(value));
    }
    return value;
  }

  /** Ends the call with this result. */
  public double returns(double value) {
    if (recording != null) {
      recording.finish(Snapshot.of(value));
    }
    return value;
  }

  /** Ends a call that has no result. */
  public void done() {
    if (recording != null) {
      recording.finish(null);
    }
  }
}
