package dev.esops.cli.serve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Future;

/**
 * The work that clients may cancel, by the ticket that each gave it. The JDK's server cannot tell
 * that a client has hung up, so the client has to say so.
 */
final class Tickets {
  private static final int REMEMBERED = 64;

  private final Map<String, Future<?>> running = new HashMap<>();

  /** A cancellation comes by another connection, so it may overtake its question. */
  private final Deque<String> cancelledEarly = new ArrayDeque<>();

  synchronized void begin(String ticket, Future<?> work) {
    running.put(ticket, work);
    if (cancelledEarly.remove(ticket)) {
      work.cancel(true);
    }
  }

  synchronized void end(String ticket, Future<?> work) {
    running.remove(ticket, work);
  }

  synchronized void cancel(String ticket) {
    Future<?> work = running.get(ticket);
    if (work != null) {
      work.cancel(true);
      return;
    }
    cancelledEarly.addLast(ticket);
    if (cancelledEarly.size() > REMEMBERED) {
      cancelledEarly.removeFirst();
    }
  }
}
