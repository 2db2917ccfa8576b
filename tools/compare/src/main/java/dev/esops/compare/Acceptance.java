package dev.esops.compare;

import dev.esops.Edition;
import dev.esops.Printing;
import dev.esops.UnsupportedException;
import dev.esops.script.Script;
import dev.esops.script.SyntaxException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Which editions accept a script's text. Nothing is run, so a built-in that an edition lacks does
 * not count against it. Immutable.
 *
 * <pre>{@code
 * Acceptance acceptance = Acceptance.of(Edition.all(), "user?.name");
 * acceptance.oldest();                          // es2020
 * acceptance.obstacle().orElseThrow().missing();  // OPTIONAL_CHAINING
 * }</pre>
 */
public final class Acceptance {
  private final List<Edition> editions;
  private final Map<Edition, SyntaxException> refusals = new HashMap<>();
  private final Map<Edition, UnsupportedException> unread = new HashMap<>();

  private Acceptance(Collection<Edition> editions, Function<Edition, Script> compile) {
    if (editions.isEmpty()) {
      throw new IllegalArgumentException("There must be at least one edition to ask");
    }
    this.editions = editions.stream().sorted(Comparator.comparingInt(Edition::year)).toList();
    for (Edition edition : editions) {
      try {
        Script unused = compile.apply(edition);
      } catch (SyntaxException refusal) {
        refusals.put(edition, refusal);
      } catch (UnsupportedException leftOut) {
        unread.put(edition, leftOut);
      }
    }
  }

  /**
   * Compiles a script under each of the editions.
   *
   * @throws dev.esops.LimitException if it is too long or too deeply nested
   */
  public static Acceptance of(Collection<Edition> editions, String source) {
    return of(editions, edition -> Script.compile(edition, source));
  }

  /** Likewise, for text that is read in another way, such as {@link Script#compileConsole}. */
  public static Acceptance of(Collection<Edition> editions, Function<Edition, Script> compile) {
    return new Acceptance(editions, compile);
  }

  /** The editions that find no syntax error, oldest first. A later one may reserve a word. */
  public List<Edition> accepting() {
    return editions.stream().filter(edition -> !refusals.containsKey(edition)).toList();
  }

  /** The first of those that are {@link #accepting}. */
  public Optional<Edition> oldest() {
    return accepting().stream().findFirst();
  }

  /** The edition just before the {@link #oldest}; or if none accepts the script, the newest. */
  public Optional<Edition> obstacleEdition() {
    int oldest = oldest().map(editions::indexOf).orElse(editions.size());
    return oldest == 0 ? Optional.empty() : Optional.of(editions.get(oldest - 1));
  }

  /** Why the {@link #obstacleEdition} refuses it, with the feature that it lacks and the place. */
  public Optional<SyntaxException> obstacle() {
    return obstacleEdition().map(refusals::get);
  }

  /**
   * The syntax that esops leaves out, such as a generator, if the {@link #oldest} edition came upon
   * any. What follows it was not read, and may need a later edition.
   */
  public Optional<UnsupportedException> unread() {
    return oldest().map(unread::get);
  }

  /** The finding, a sentence to a line. The last is on the {@link #obstacle}, if there is one. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    Edition oldest = oldest().orElse(null);
    if (oldest == null) {
      lines.add("No edition accepts it.");
    } else {
      String among =
          editions.containsAll(Timeline.published(editions)) ? "edition" : "of these editions";
      lines.add(
          unread()
              .map(
                  gap ->
                      "It needs "
                          + oldest
                          + " or later: "
                          + gap.getMessage()
                          + ", and read no further.")
              .orElse("The oldest " + among + " that accepts it is " + oldest + "."));
      List<Edition> refusing =
          editions.stream().dropWhile(refusals::containsKey).filter(refusals::containsKey).toList();
      if (!refusing.isEmpty()) {
        lines.add(
            "It is refused again in " + Timeline.label(refusing) + ": " + refusal(refusing.get(0)));
      }
    }
    obstacleEdition().ifPresent(edition -> lines.add(refusal(edition)));
    return lines.stream().map(Printing::visible).collect(Collectors.joining("\n"));
  }

  private String refusal(Edition edition) {
    SyntaxException refusal = Objects.requireNonNull(refusals.get(edition));
    return "%s stops at line %s, column %s: %s."
        .formatted(edition, refusal.line(), refusal.column(), refusal.getMessage());
  }
}
