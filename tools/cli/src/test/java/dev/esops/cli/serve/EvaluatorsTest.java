package dev.esops.cli.serve;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class EvaluatorsTest {
  private static final Reply DONE = new Reply(Reply.OK, "text/plain", new byte[0]);

  @Test
  void slowWorkHoldsUpNothingElseUntilEveryThreadIsTaken() throws InterruptedException {
    CountDownLatch release = new CountDownLatch(1);
    List<Thread> callers = new ArrayList<>();
    try (Evaluators evaluators = new Evaluators(Duration.ofMinutes(5))) {
      for (int taken = 1; taken < Evaluators.THREADS; taken++) {
        callers.add(occupy(evaluators, release));
      }
      // The last free thread answers while all the others are still at work.
      assertSame(
          DONE,
          evaluators.run(
              () -> {
                assertTrue(
                    assertThrows(Refusal.class, () -> evaluators.run(() -> DONE))
                        .getMessage()
                        .contains("busy"));
                return DONE;
              }));
      release.countDown();
      for (Thread caller : callers) {
        caller.join();
      }
    }
  }

  @Test
  void aScriptThatOutlastsOurPatienceIsStopped() throws InterruptedException {
    Edition unlimited =
        Edition.of("es5").with(Settings.DEFAULT.withLimit(Limit.WORK, Long.MAX_VALUE));
    CountDownLatch ended = new CountDownLatch(1);
    try (Evaluators evaluators = new Evaluators(Duration.ofSeconds(1))) {
      Refusal refusal =
          assertThrows(
              Refusal.class,
              () ->
                  evaluators.run(
                      () -> {
                        try {
                          Script.compile(unlimited, "while (true);").run(unlimited);
                          return DONE;
                        } finally {
                          ended.countDown();
                        }
                      }));
      assertTrue(refusal.getMessage().contains("stopped after"), refusal::getMessage);
      assertTrue(ended.await(1, TimeUnit.MINUTES));
    }
  }

  @Test
  void workIsCancelledByItsTicketEvenIfThatComesFirst() throws InterruptedException {
    CountDownLatch interrupted = new CountDownLatch(1);
    try (Evaluators evaluators = new Evaluators(Duration.ofSeconds(20))) {
      Callable<Reply> cancellingA =
          () -> {
            evaluators.cancel("a");
            try {
              new CountDownLatch(1).await();
            } catch (InterruptedException expected) {
              interrupted.countDown();
            }
            return DONE;
          };
      evaluators.cancel("b");
      for (String ticket : List.of("a", "b")) {
        Refusal refusal = assertThrows(Refusal.class, () -> evaluators.run(ticket, cancellingA));
        assertTrue(refusal.getMessage().contains("cancelled"), refusal::getMessage);
      }
      assertSame(DONE, evaluators.run("c", () -> DONE));
      assertTrue(interrupted.await(1, TimeUnit.MINUTES));
    }
  }

  private static Thread occupy(Evaluators evaluators, CountDownLatch release)
      throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    Runnable request =
        () ->
            evaluators.run(
                () -> {
                  started.countDown();
                  release.await();
                  return DONE;
                });
    Thread caller = new Thread(request);
    caller.start();
    assertTrue(started.await(1, TimeUnit.MINUTES));
    return caller;
  }
}
