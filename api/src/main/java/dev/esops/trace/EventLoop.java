package dev.esops.trace;

import dev.esops.Operations;
import dev.esops.internal.jobs.Jobs;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows a traced evaluation's microtasks and timers, so that each call knows its turn. */
final class EventLoop {
  private static final int MOST_LISTED = 10;

  /** A job that runs no code of the script's own. */
  private static final String INNER_JOB = "a promise settling";

  private final IdentityHashMap<Jobs.Job, Task> planned = new IdentityHashMap<>();
  private @Nullable Jobs jobs;
  private Queues latest = Queues.EMPTY;

  /** How many jobs have begun, which is 0 while the script itself runs. */
  int turn;

  @Nullable Task running;

  void plan(Operations ops, Jobs.Job job, Jobs.Kind kind, @Nullable Span origin, long delay) {
    jobs = Jobs.of(ops);
    // An interval sets itself again, with no call in progress.
    Span place =
        origin == null && running != null && kind == Jobs.Kind.TIMER ? running.origin() : origin;
    String clause = ops.edition().provider().clauseNumber(kind.subject).orElse(null);
    Task task = new Task(kind, place, delay, clause);
    ops.budget().allocate(2 * Budget.OBJECT_BYTES, task);
    planned.put(job, task);
  }

  void start(Jobs.Job job) {
    turn++;
    running = planned.remove(job);
  }

  Queues queues() {
    if (jobs != null) {
      Queues now =
          new Queues(
              turn == 0 ? Queues.EMPTY.running() : title(running),
              titles(jobs.readyMicrotasks()),
              titles(jobs.waitingTimers()));
      latest = now.equals(latest) ? latest : now;
    }
    return latest;
  }

  private List<String> titles(Stream<Jobs.Job> queue) {
    List<String> titles = new ArrayList<>();
    queue
        .limit(MOST_LISTED + 1)
        .forEachOrdered(
            job -> titles.add(titles.size() < MOST_LISTED ? title(planned.get(job)) : "…"));
    return List.copyOf(titles);
  }

  private static String title(@Nullable Task task) {
    return task == null ? INNER_JOB : task.title();
  }
}
