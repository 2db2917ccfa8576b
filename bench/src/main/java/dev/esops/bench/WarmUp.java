package dev.esops.bench;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;

/**
 * Runs an operation until its speed has settled. Nashorn and esops recompile a function for each
 * type that they guessed wrongly, which takes one second for some programs and ten for others.
 */
final class WarmUp {
  private static final long WINDOW_NANOS = 500_000_000;
  private static final int QUIET_WINDOWS = 2;

  /** A window is quiet unless it has a run below this share of the fastest so far. */
  private static final double FASTER = 0.97;

  /** Nor is it quiet if the JIT compiler works for more than this share of it. */
  private static final double COMPILING = 0.25;

  private WarmUp() {}

  /** With these, a quick run of a whole group still takes minutes. */
  static int mostSeconds(String engine) {
    return engine.equals("rhino") ? 5 : 10;
  }

  static void settle(Supplier<?> operation, int mostSeconds) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    long deadline = System.nanoTime() + mostSeconds * 1_000_000_000L;
    long fastest = Long.MAX_VALUE;
    int quiet = 0;
    while (quiet < QUIET_WINDOWS && System.nanoTime() - deadline < 0) {
      long start = System.nanoTime();
      long compiled = compiler.getTotalCompilationTime();
      long time = fastestInWindow(operation);
      double compiling =
          (compiler.getTotalCompilationTime() - compiled) * 1e6 / (System.nanoTime() - start);
      quiet = time < FASTER * fastest || compiling > COMPILING ? 0 : quiet + 1;
      fastest = Math.min(fastest, time);
    }
  }

  private static long fastestInWindow(Supplier<?> operation) {
    long start = System.nanoTime();
    long fastest = Long.MAX_VALUE;
    for (long before = start; before - start < WINDOW_NANOS; ) {
      Object unused = operation.get();
      long after = System.nanoTime();
      fastest = Math.min(fastest, after - before);
      before = after;
    }
    return fastest;
  }
}
