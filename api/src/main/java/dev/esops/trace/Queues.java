package dev.esops.trace;

import java.util.List;

/**
 * What was waiting to run as an expression began. Each list is in the order of running, and ends
 * with {@code …} after ten entries.
 *
 * @param running the script itself, a microtask or a timer, in a few words
 * @param microtasks the promise callbacks that were ready, and the functions ready to go on from an
 *     {@code await}
 * @param timers the timers that had been set
 */
public record Queues(String running, List<String> microtasks, List<String> timers) {
  /** The state in which the script is running and nothing is waiting. */
  public static final Queues EMPTY = new Queues("the script", List.of(), List.of());
}
