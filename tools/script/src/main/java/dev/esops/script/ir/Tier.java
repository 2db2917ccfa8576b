package dev.esops.script.ir;

import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.SpiInternals;
import dev.esops.script.compile.Compiler;
import dev.esops.script.compile.Entry;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a routine, or one loop in it, is compiled. Compiled code covers only what the
 * interpreter has reached, and assumes the kinds of number that it saw. Anything else exits to the
 * interpreter, and code that exits often is compiled again. Threads that race may lose a count.
 */
public final class Tier {
  /** Compiling takes about as long as this many runs would save. */
  public static final int HOT = Integer.getInteger("dev.esops.script.hot", 1000);

  /** As a loop's position: the whole routine. */
  public static final int WHOLE = -1;

  /** After this much work in compiled code, the exits before it have cost next to nothing. */
  private static final int LONG_RUN = 2000;

  private static final int MOST_DOUBLINGS = 20;

  /** The position of the loop's first instruction. It is settled as the routine is built. */
  int loop;

  private @Nullable Compiled compiled;

  /** Runs until it is compiled; or, once it is, exits until it is dropped. */
  private int countdown;

  private int attempts;

  /** For a loop, the {@link Feedback} on each register as it was entered. */
  private byte[] atEntry = {};

  /** The registers that the compiled loop takes to be numbers. */
  private int[] assumed = {};

  /** What compiled callers call. */
  private volatile @Nullable Entry entry;

  Tier(int loop, int runs) {
    this.loop = loop;
    this.countdown = runs;
  }

  public int loop() {
    return loop;
  }

  public int feedbackAtEntry(int register) {
    return atEntry[register];
  }

  /** Counts a run, and gives the compiled code if there is any by now. */
  @Nullable Compiled warmUp(Routine routine) {
    Compiled known = compiled;
    return known != null || --countdown > 0 ? known : compile(routine, null);
  }

  /** Counts a turn, and lets compiled code take the frame as far as it can. */
  void enterLoop(Operations ops, Frame frame) {
    Compiled known = compiled;
    if (known == null && --countdown <= 0) {
      known = compile(frame.routine, frame);
    }
    if (known == null) {
      return;
    }
    for (int register : assumed) {
      // An int is as good as any other number, where those have been seen.
      if ((Feedback.of(frame.registers[register]) & ~Feedback.INT & ~atEntry[register]) != 0) {
        // A variable is often undefined in the first turn alone, which the interpreter then takes.
        if (--countdown <= 0) {
          observe(frame);
          drop();
        }
        return;
      }
    }
    if (SpiInternals.ACCESS.hasRoomyStack(ops.budget())) {
      long before = ops.budget().work();
      SpiInternals.ACCESS.noteCompiled(ops.budget());
      known.run(ops, frame, JsValue.UNDEFINED, Routine.NO_ARGUMENTS);
      if (ops.budget().work() - before > LONG_RUN && known == compiled) {
        countdown = patience();
      }
    }
  }

  /** Notes that compiled code met what it did not expect, so many times. */
  public void noteExit(Compiled from, int times) {
    if (from != compiled) {
      return;
    }
    countdown -= times;
    if (countdown <= 0) {
      drop();
    }
  }

  /** Goes back to the interpreter, until the code is hot again. Each time that takes longer. */
  private void drop() {
    compiled = null;
    countdown = patience();
    Entry known = entry;
    if (known != null) {
      known.use(null);
    }
  }

  /** The same, to make room for other code. */
  public void evict() {
    drop();
    attempts += 2;
    countdown = (int) Math.min(Integer.MAX_VALUE, 10L * patience());
  }

  /** The site through which compiled code calls the routine, whichever tier that is in. */
  public synchronized Entry entry(Routine routine) {
    Entry known = entry;
    if (known == null) {
      known = new Entry(routine);
      entry = known;
    }
    return known;
  }

  public boolean isRunning(Compiled code) {
    return compiled == code;
  }

  /** Called by the compiler, with the registers that a loop's code assumes to be numbers. */
  public void assume(int[] numbers) {
    assumed = numbers;
  }

  private synchronized @Nullable Compiled compile(Routine routine, @Nullable Frame frame) {
    if (compiled == null) {
      if (frame != null) {
        observe(frame);
      }
      compiled = Compiler.compile(routine, this);
      countdown = compiled == null ? Integer.MAX_VALUE : patience();
      attempts++;
    }
    return compiled;
  }

  private synchronized void observe(Frame frame) {
    atEntry = Arrays.copyOf(atEntry, frame.registers.length);
    for (int register = 0; register < atEntry.length; register++) {
      atEntry[register] |= (byte) Feedback.of(frame.registers[register]);
    }
  }

  private int patience() {
    return (HOT / 10 + 1) << Math.min(attempts, MOST_DOUBLINGS);
  }
}
