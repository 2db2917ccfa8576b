package dev.esops.internal.prelude;

import org.jspecify.annotations.Nullable;

/** Where a copy gets the parts that it leaves until they are used. */
public record Origin<T>(T original, Copier copier) {
  /** The finished copy of one of the original's parts, which is the same each time. */
  public <P> @Nullable P fetch(@Nullable P part) {
    return part == null ? null : copier.finished(part);
  }
}
