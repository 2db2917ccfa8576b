package dev.esops.cli.serve;

import dev.esops.EsopsException;
import dev.esops.Printing;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The threads that run scripts. Nothing queues, so a quick script never waits for a slow one. */
final class Evaluators implements AutoCloseable {
  static final int THREADS = 16;

  /** Address space only, until a script recurses. It allows a raised limit on call depth. */
  private static final long STACK_BYTES = 256L << 20;

  private final Duration patience;
  private final Tickets tickets = new Tickets();
  private final ExecutorService threads =
      new ThreadPoolExecutor(
          0, THREADS, 1, TimeUnit.MINUTES, new SynchronousQueue<>(), Evaluators::newThread);

  /** Work is interrupted after {@code patience}: limits bound one script, but a grid runs many. */
  Evaluators(Duration patience) {
    this.patience = patience;
  }

  Reply run(Callable<Reply> work) {
    return run(null, work);
  }

  /** Runs work that can be {@linkplain #cancel cancelled} by its ticket, if it has one. */
  Reply run(@Nullable String ticket, Callable<Reply> work) {
    Future<Reply> reply;
    try {
      reply = threads.submit(work);
    } catch (RejectedExecutionException full) {
      throw new Refusal(
          Refusal.BUSY, "The playground is busy with other scripts. Try again in a moment.");
    }
    if (ticket != null) {
      tickets.begin(ticket, reply);
    }
    try {
      return reply.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException failed) {
      throw refusalFor(Objects.requireNonNullElse(failed.getCause(), failed));
    } catch (CancellationException unwanted) {
      throw new Refusal(Refusal.UNANSWERABLE, "This was cancelled.");
    } catch (TimeoutException slow) {
      throw new Refusal(
          Refusal.UNANSWERABLE,
          "This was stopped after "
              + patience.toSeconds()
              + " seconds. In a terminal, esops waits longer.");
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      throw new Refusal(Refusal.BUSY, "The playground is stopping.");
    } finally {
      reply.cancel(true);
      if (ticket != null) {
        tickets.end(ticket, reply);
      }
    }
  }

  void cancel(String ticket) {
    tickets.cancel(ticket);
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }

  private static Refusal refusalFor(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof EsopsException refusal) {
      return new Refusal(Refusal.UNANSWERABLE, Refusal.messageOf(refusal));
    }
    if (failure instanceof OutOfMemoryError || failure instanceof StackOverflowError) {
      String resource = failure instanceof OutOfMemoryError ? "memory" : "stack";
      return new Refusal(
          Refusal.UNANSWERABLE,
          "This ran out of " + resource + ". Start esops serve with a lower --limit.");
    }
    LoggerFactory.getLogger(Evaluators.class)
        .warn("internal error: {}", failure.toString(), failure);
    return new Refusal(
        Refusal.BUG,
        "This is a bug in esops or in a plugin: "
            + Printing.shorten(failure.toString())
            + ". esops serve --verbose shows where.");
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "esops-evaluator", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
