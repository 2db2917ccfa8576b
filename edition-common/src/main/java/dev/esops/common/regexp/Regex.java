package dev.esops.common.regexp;

import dev.esops.Edition;
import dev.esops.JsString;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.internal.text.CharRange;
import dev.esops.spi.Budget;
import dev.esops.spi.EditionProvider;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A compiled pattern with its flags. It is immutable, and threads may share it. */
public final class Regex {
  private static final int CACHE_SLOTS = 256;
  private static final int LARGEST_CACHED_BYTES = 64 * 1024;
  private static final int WORK_OF_STARTING = 10;

  private static final AtomicReferenceArray<@Nullable Compiled> CACHE =
      new AtomicReferenceArray<>(CACHE_SLOTS);

  private final Compiled compiled;

  /** The provider is held weakly, so that the cache does not keep a plugin's classes loaded. */
  private record Compiled(
      WeakReference<EditionProvider> provider,
      String source,
      String writtenFlags,
      String flags,
      Program program,
      Cost.Total cost) {}

  private Regex(Compiled compiled) {
    this.compiled = compiled;
  }

  /**
   * Compiles a pattern by the grammar of the edition of {@code ops}, at the cost of its budget. The
   * cost is the same whether or not the pattern was compiled before.
   *
   * @throws PatternException if the pattern or the flags are not valid
   */
  public static Regex compile(Operations ops, String source, String flags) {
    Edition edition = ops.edition();
    Budget budget = ops.budget();
    budget.spend(WORK_OF_STARTING);
    int slot = (31 * source.hashCode() + flags.hashCode() + edition.year()) & (CACHE_SLOTS - 1);
    Compiled known = CACHE.get(slot);
    if (known != null
        && known.provider.refersTo(edition.provider())
        && known.source.equals(source)
        && known.writtenFlags.equals(flags)) {
      budget.check(Limit.NESTING, known.cost.depth());
      budget.spend(known.cost.work());
    } else {
      known = compileAnew(edition, source, flags, new Cost(budget));
      if (known.cost.bytes() <= LARGEST_CACHED_BYTES) {
        CACHE.set(slot, known);
      }
    }
    // A new object each time, so that the bytes are given back when the script drops it.
    Regex regex = new Regex(known);
    budget.allocate(known.cost.bytes(), regex);
    return regex;
  }

  /**
   * Finds a pattern's early errors, and compiles nothing.
   *
   * @param browser whether to accept Annex B's forms in an edition from before they were written
   * @throws PatternException if the pattern or the flags are not valid
   */
  public static void check(Operations ops, String source, String flags, boolean browser) {
    Edition edition = ops.edition();
    PatternParser.check(
        edition, source, Flags.canonical(edition, flags), browser, new Cost(ops.budget()));
  }

  /** The empty pattern with no flags, which is the same in every edition. */
  public static Regex empty() {
    Cost cost = new Cost(new Budget(Settings.DEFAULT));
    PatternParser.Parsed nothing =
        new PatternParser.Parsed(new Node.Sequence(List.of()), 0, Map.of(), false);
    Program program = PatternCompiler.compile(nothing, cost);
    return new Regex(new Compiled(new WeakReference<>(null), "", "", "", program, cost.total()));
  }

  private static Compiled compileAnew(Edition edition, String source, String flags, Cost cost) {
    String canonical = Flags.canonical(edition, flags);
    Program program =
        PatternCompiler.compile(PatternParser.parse(edition, source, canonical, cost), cost);
    return new Compiled(
        new WeakReference<>(edition.provider()), source, flags, canonical, program, cost.total());
  }

  /** The pattern as it was given. */
  public String source() {
    return compiled.source;
  }

  /** The flags, in the order {@code dgimsuvy}. */
  public String flags() {
    return compiled.flags;
  }

  /** Whether {@code flag} is one of the flags. */
  public boolean hasFlag(char flag) {
    return compiled.flags.indexOf(flag) >= 0;
  }

  /** How many groups capture, not counting the whole match. */
  public int groupCount() {
    return compiled.program.groupCount;
  }

  /** The numbers of the groups of each name, in order of appearance. Do not change the arrays. */
  public Map<String, int[]> groupNames() {
    return compiled.program.groupNames;
  }

  /**
   * The first match at or after {@code from}, or only at it if {@code sticky}: the start and end of
   * the whole and then of each group, or -1 for a group that took no part. With {@code u} or {@code
   * v}, a {@code from} inside a surrogate pair means the start of the pair.
   */
  public int @Nullable [] match(Budget budget, JsString subject, int from, boolean sticky) {
    Matcher matcher = new Matcher(compiled.program, budget, CharRange.of(subject));
    return matcher.search(from, sticky) ? matcher.bounds() : null;
  }

  /** Whether {@link #match} would find a match. */
  public boolean test(Budget budget, JsString subject, int from, boolean sticky) {
    return new Matcher(compiled.program, budget, CharRange.of(subject)).search(from, sticky);
  }
}
