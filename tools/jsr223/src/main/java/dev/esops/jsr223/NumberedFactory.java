package dev.esops.jsr223;

import dev.esops.Edition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The factories of the installed editions and dialects, by their positions. A manager does not tell
 * a factory which name it matched, and makes one of each class, so each position needs a class. One
 * that has no edition repeats {@link Factory}, and a manager keeps only one factory of each name.
 */
public abstract class NumberedFactory extends Factory {
  private final @Nullable Edition edition;

  NumberedFactory() {
    int position = Integer.parseInt(getClass().getSimpleName().substring("At".length()));
    List<Edition> all = installed();
    this.edition = position < all.size() ? all.get(position) : null;
  }

  @Override
  final @Nullable Edition named() {
    return edition;
  }

  /** A failure would stop the host from finding any engine. The first script reports it. */
  private static List<Edition> installed() {
    try {
      return Edition.all();
    } catch (IllegalStateException noneOrClashing) {
      return List.of();
    }
  }

  public static final class At0 extends NumberedFactory {}

  public static final class At1 extends NumberedFactory {}

  public static final class At2 extends NumberedFactory {}

  public static final class At3 extends NumberedFactory {}

  public static final class At4 extends NumberedFactory {}

  public static final class At5 extends NumberedFactory {}

  public static final class At6 extends NumberedFactory {}

  public static final class At7 extends NumberedFactory {}

  public static final class At8 extends NumberedFactory {}

  public static final class At9 extends NumberedFactory {}

  public static final class At10 extends NumberedFactory {}

  public static final class At11 extends NumberedFactory {}

  public static final class At12 extends NumberedFactory {}

  public static final class At13 extends NumberedFactory {}

  public static final class At14 extends NumberedFactory {}

  public static final class At15 extends NumberedFactory {}

  public static final class At16 extends NumberedFactory {}

  public static final class At17 extends NumberedFactory {}

  public static final class At18 extends NumberedFactory {}

  public static final class At19 extends NumberedFactory {}

  public static final class At20 extends NumberedFactory {}

  public static final class At21 extends NumberedFactory {}

  public static final class At22 extends NumberedFactory {}

  public static final class At23 extends NumberedFactory {}

  public static final class At24 extends NumberedFactory {}

  public static final class At25 extends NumberedFactory {}

  public static final class At26 extends NumberedFactory {}

  public static final class At27 extends NumberedFactory {}

  public static final class At28 extends NumberedFactory {}

  public static final class At29 extends NumberedFactory {}

  public static final class At30 extends NumberedFactory {}

  public static final class At31 extends NumberedFactory {}
}
