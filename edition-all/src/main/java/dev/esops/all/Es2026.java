package dev.esops.all;

/** What ES2026 changed. */
public final class Es2026 {
  public static final Changes CHANGES = Changes.NONE;

  private Es2026() {}
}
