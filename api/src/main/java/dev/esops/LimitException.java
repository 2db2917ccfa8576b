package dev.esops;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An evaluation passed one of its {@link Limit}s, or its deadline, or its thread was interrupted.
 */
public final class LimitException extends EsopsException {
  private static final long serialVersionUID = 1;

  private final @Nullable Limit limit;

  /** An exception for passing {@code limit}, which was set to {@code maximum}. */
  public LimitException(Limit limit, long maximum) {
    super("the limit on " + limit + " (" + maximum + ") was passed", false);
    this.limit = limit;
  }

  private LimitException(String message) {
    super(message, false);
    this.limit = null;
  }

  /** The exception for an interrupted thread. The thread's interrupt status stays set. */
  public static LimitException interrupted() {
    return new LimitException("the evaluation was interrupted");
  }

  /** The exception for an evaluation that took longer than {@link Settings#withDeadline} allows. */
  static LimitException pastDeadline(Duration deadline) {
    return new LimitException("the deadline (" + deadline + ") was passed");
  }

  /** The limit that was passed; empty for a deadline or an interrupt. */
  public Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }

  @Override
  public String name() {
    return "Limit";
  }
}
