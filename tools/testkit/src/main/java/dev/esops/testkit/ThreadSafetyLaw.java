package dev.esops.testkit;

import dev.esops.Edition;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** An edition keeps no state that one thread could disturb for another. */
final class ThreadSafetyLaw {
  private static final int THREADS = 4;

  /** Tracing is slow, and takes the same paths through an edition's code many times over. */
  private static final int TRACE_ONE_IN = 7;

  private ThreadSafetyLaw() {}

  static void check(Edition edition, int oneIn) {
    List<Probe> probes = probes(edition, oneIn);
    String[] alone = answers(edition, oneIn, 0);
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<String[]>> tasks = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      int offset = thread * probes.size() / THREADS;
      tasks.add(
          () -> {
            start.await();
            return answers(edition, oneIn, offset);
          });
    }
    Breaches breaches = new Breaches();
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<String[]> task : pool.invokeAll(tasks)) {
        String[] together = task.get();
        for (int i = 0; i < alone.length; i++) {
          if (!alone[i].equals(together[i])) {
            breaches.add(
                probes.get(i)
                    + " gives "
                    + alone[i]
                    + " alone, but "
                    + together[i]
                    + " among threads");
          }
        }
      }
    } catch (ExecutionException crash) {
      breaches.add("a thread ended with " + crash.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      breaches.add("the check was interrupted");
    } finally {
      pool.shutdownNow();
    }
    breaches.assertNone(edition, "threads may share it");
  }

  /** Each thread starts at its own offset, so that they are never working on equal values. */
  private static String[] answers(Edition edition, int oneIn, int offset) {
    List<Probe> probes = probes(edition, oneIn);
    String[] answers = new String[probes.size()];
    for (int n = 0; n < answers.length; n++) {
      int i = (n + offset) % answers.length;
      Probe probe = probes.get(i);
      answers[i] =
          (i % TRACE_ONE_IN == 0 ? edition.explain(probe.work()).outcome() : probe.run(edition))
              .toString();
    }
    return answers;
  }

  private static List<Probe> probes(Edition edition, int oneIn) {
    List<Probe> all = Probe.supported(edition, new Samples(edition));
    return IntStream.range(0, all.size()).filter(i -> i % oneIn == 0).mapToObj(all::get).toList();
  }
}
