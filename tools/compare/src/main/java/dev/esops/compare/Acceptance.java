package dev.esops.compare;

import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.ErrorType;
import dev.esops.Printing;
import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.Refusal;
import dev.esops.syntax.SourceType;
import dev.esops.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which editions' grammars accept a text. Nothing is run, so a built-in that an edition lacks does
 * not count against it; {@link dev.esops.compare.check.Checker} finds those. Immutable.
 *
 * <pre>{@code
 * Acceptance acceptance = Acceptance.of(Edition.standard(), "user?.name");
 * acceptance.oldest();                          // es2020
 * acceptance.obstacle().orElseThrow().missing();  // OPTIONAL_CHAINING
 * }</pre>
 */
public final class Acceptance {
  /**
   * The features that come with an early error that some later edition lifts again. Between the
   * editions that gain one, a text that the last accepts can only go from refused to accepted.
   */
  private static final List<Feature> PASSING_RESTRICTIONS =
      List.of(
          Feature.JAVA_RESERVED_WORDS,
          Feature.CHECKED_DIGIT_ESCAPES,
          Feature.UNIQUE_PROPERTY_NAMES,
          Feature.EARLY_CALL_TARGET_ERRORS,
          Feature.CHECKED_FOR_IN_VARIABLES,
          Feature.BLOCK_FUNCTIONS);

  private final List<Edition> editions;
  private final Function<Edition, Optional<ParseException>> parse;
  private final Map<Edition, Optional<ParseException>> refusals = new ConcurrentHashMap<>();

  /** The index of the oldest edition; the number of editions if there is none. */
  private final int oldest;

  private Acceptance(
      Collection<Edition> editions, Function<Edition, Optional<ParseException>> parse) {
    if (editions.isEmpty()) {
      throw new IllegalArgumentException("There must be at least one edition to ask");
    }
    this.editions = editions.stream().sorted(Comparator.comparingInt(Edition::year)).toList();
    this.parse = parse;
    this.oldest = findOldest();
  }

  /**
   * Reads a text as a script if it is one, and else as a module.
   *
   * @throws dev.esops.LimitException if it is too long or too deeply nested
   */
  public static Acceptance of(Collection<Edition> editions, String source) {
    return of(editions, edition -> SyntaxTree.parse(edition, source, detecting(edition)));
  }

  /**
   * Finds the editions that accept a text, with your own way to parse it. Only a few of them are
   * tried.
   */
  public static Acceptance of(Collection<Edition> editions, Function<Edition, SyntaxTree> parse) {
    return new Acceptance(
        editions,
        edition -> {
          try {
            SyntaxTree tree = parse.apply(edition);
            return first(tree.refusals(), tree.source());
          } catch (ParseException refusal) {
            return Optional.of(refusal);
          }
        });
  }

  /** Reads a text as a console does, where a leading brace opens an object if it can. */
  public static Acceptance ofConsole(Collection<Edition> editions, String source) {
    return of(editions, edition -> SyntaxTree.parseConsole(edition, source, detecting(edition)));
  }

  /**
   * The editions that find no syntax error, oldest first. Some may come before {@link #oldest}, if
   * an edition in between refuses the text.
   */
  public List<Edition> accepting() {
    return IntStream.range(0, editions.size())
        .filter(index -> index >= oldest || refusal(index).isEmpty())
        .mapToObj(editions::get)
        .toList();
  }

  /** The oldest edition from which all later ones accept it; empty if the newest does not. */
  public Optional<Edition> oldest() {
    return editions.stream().skip(oldest).findFirst();
  }

  /** The last edition that refuses it: the one before the {@link #oldest}, or else the newest. */
  public Optional<Edition> obstacleEdition() {
    return oldest == 0 ? Optional.empty() : Optional.of(editions.get(oldest - 1));
  }

  /** Why the {@link #obstacleEdition} refuses it, with the feature that it lacks and the place. */
  public Optional<ParseException> obstacle() {
    return oldest == 0 ? Optional.empty() : refusal(oldest - 1);
  }

  /** The finding, a sentence to a line. The last is on the {@link #obstacle}, if there is one. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    List<Edition> earlier =
        accepting().stream().filter(editions.subList(0, oldest)::contains).toList();
    if (oldest < editions.size()) {
      String among =
          editions.containsAll(Timeline.published(editions)) ? "edition" : "of these editions";
      String test = earlier.isEmpty() ? "that can parse it" : "from which all can parse it";
      lines.add("The oldest " + among + " " + test + " is " + editions.get(oldest) + ".");
    } else if (earlier.isEmpty()) {
      lines.add("No edition can parse it.");
    }
    if (!earlier.isEmpty()) {
      lines.add(
          "Its syntax is accepted by " + Timeline.label(earlier) + ", and then refused again.");
    }
    obstacle()
        .ifPresent(
            refusal ->
                lines.add(
                    "%s stops at line %s, column %s: %s."
                        .formatted(
                            editions.get(oldest - 1),
                            refusal.line(),
                            refusal.column(),
                            refusal.getMessage())));
    return lines.stream().map(Printing::visible).collect(Collectors.joining("\n"));
  }

  /** Goes down a stretch at a time, and up the first stretch whose start refuses the text. */
  private int findOldest() {
    int end = editions.size();
    while (end > 0 && refusal(end - 1).isEmpty()) {
      int start = end - 1;
      while (start > 0 && !restricts(editions.get(start - 1), editions.get(start))) {
        start--;
      }
      if (refusal(start).isPresent()) {
        return firstAccepting(start, end - 1);
      }
      end = start;
    }
    return end;
  }

  /** Skips the editions that lack what the last one tried was missing. */
  private int firstAccepting(int refusing, int accepting) {
    int index = refusing;
    while (index < accepting && refusal(index).isPresent()) {
      Capability missing = refusal(index).flatMap(ParseException::missing).orElse(null);
      do {
        index++;
      } while (index < accepting && missing != null && !editions.get(index).supports(missing));
    }
    return index;
  }

  private static boolean restricts(Edition before, Edition after) {
    return !before.isStandard()
        || !after.isStandard()
        || PASSING_RESTRICTIONS.stream()
            .anyMatch(feature -> after.supports(feature) && !before.supports(feature));
  }

  private Optional<ParseException> refusal(int index) {
    return refusals.computeIfAbsent(editions.get(index), parse);
  }

  private static ParseOptions detecting(Edition edition) {
    return ParseOptions.of(SourceType.DETECT).withBrowser(edition.settings().isBrowser());
  }

  /** A pattern that fails only once it is evaluated counts as refused. */
  private static Optional<ParseException> first(List<Refusal> late, String source) {
    return late.stream()
        .findFirst()
        .map(
            each ->
                new ParseException(
                    ErrorType.SYNTAX, each.message(), source, each.offset(), each.cause()));
  }
}
