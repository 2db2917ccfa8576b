package dev.esops.compare.check;

import dev.esops.Edition;
import dev.esops.Printing;
import dev.esops.compare.Acceptance;
import dev.esops.syntax.SourceType;
import dev.esops.syntax.SyntaxTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Says whether source text will run on an edition, without running it. Immutable and thread-safe.
 *
 * <pre>{@code
 * Checker checker = Checker.of(Edition.of("es2017")).allowing("Object.fromEntries");
 * CheckResult result = checker.check("Object.groupBy(rows, row => row?.kind)");
 * result.syntax();     // es2020
 * result.needs();      // es2024
 * result.findings();   // Object.groupBy, and ?.
 * }</pre>
 */
public final class Checker {
  private static final String SHEBANG = "shebang";

  private final EditionSets editions;
  private final BuiltIns builtIns;
  private final Polyfills polyfills;
  private final boolean browser;
  private final boolean allowsShebang;

  private Checker(
      EditionSets editions,
      BuiltIns builtIns,
      Polyfills polyfills,
      boolean browser,
      boolean allowsShebang) {
    this.editions = editions;
    this.builtIns = builtIns;
    this.polyfills = polyfills;
    this.browser = browser;
    this.allowsShebang = allowsShebang;
  }

  /** A checker for a target, whose limits it keeps to. It knows the standard's editions. */
  public static Checker of(Edition target) {
    return of(target, Edition.standard());
  }

  /**
   * A checker that knows these editions, which are those that it can say are needed.
   *
   * @throws IllegalArgumentException if the target does not declare its built-ins
   */
  public static Checker of(Edition target, Collection<Edition> known) {
    EditionSets editions = new EditionSets(target, known);
    BuiltIns builtIns = new BuiltIns(editions);
    return new Checker(
        editions,
        builtIns,
        new Polyfills(builtIns, Set.of()),
        target.settings().isBrowser(),
        false);
  }

  /** The edition that texts are checked for. */
  public Edition target() {
    return editions.target;
  }

  /** A copy that accepts the syntax that browsers accepted before an edition wrote it down. */
  public Checker withBrowser(boolean browser) {
    return new Checker(editions, builtIns, polyfills, browser, allowsShebang);
  }

  /**
   * A copy that assumes these are present, as when a polyfill adds them. A name may be a built-in
   * such as {@code Object.groupBy}; a global such as {@code Promise}, with the members that it
   * first had; {@code Promise.*}, with all its members; a method such as {@code .at}; or {@code
   * shebang}, for a first line that the host removes.
   *
   * @throws IllegalArgumentException for a name that no edition has
   */
  public Checker allowing(String... names) {
    Polyfills more = polyfills;
    for (String name : names) {
      Set<String> meant = Polyfills.meantBy(builtIns, name);
      if (meant.isEmpty() && !name.equals(SHEBANG)) {
        throw new IllegalArgumentException(
            "No edition has a built-in "
                + Printing.quote(Printing.shorten(name))
                + ". Allow a name such as Promise, Promise.*, Object.groupBy, .at or shebang");
      }
      more = more.and(meant);
    }
    return new Checker(
        editions, builtIns, more, browser, allowsShebang || List.of(names).contains(SHEBANG));
  }

  /**
   * Checks a text, as a script if it is one, and else as a module or as CommonJS.
   *
   * @throws dev.esops.LimitException if it is too long or too deeply nested
   */
  public CheckResult check(String source) {
    return check(source, SourceType.DETECT);
  }

  /** Checks a text of a given type. */
  public CheckResult check(String source, SourceType type) {
    return check(
        Reading.of(editions.newest(), prepared(source), type, browser), new Findings(source));
  }

  /** Checks a file in UTF-8. */
  public CheckResult check(Path file) throws IOException {
    return check(Files.readString(file).replaceFirst("^\uFEFF", ""), file);
  }

  /** Checks a file's text. Its extension, or else the nearest package.json, may give its type. */
  public CheckResult check(String source, Path file) {
    SourceType named = SourceFiles.typeByExtension(file);
    if (named != SourceType.DETECT) {
      return check(source, named);
    }
    SourceType packaged = SourceFiles.typeByPackage(file, editions.newest());
    Findings findings = new Findings(source);
    Reading reading =
        packaged == SourceType.MODULE
            ? Reading.inModulePackage(editions.newest(), prepared(source), browser)
            : Reading.of(editions.newest(), prepared(source), SourceType.DETECT, browser);
    if (packaged == SourceType.COMMONJS && reading.options().sourceType() == SourceType.MODULE) {
      String message =
          "This is a module, but its package.json says commonjs, so only a bundler will load it";
      findings.add(Finding.Kind.SYNTAX, "source-type", false, message, 0, Optional.empty());
    }
    return check(reading, findings);
  }

  private String prepared(String source) {
    return allowsShebang && source.startsWith("#!") ? "//" + source.substring(2) : source;
  }

  private CheckResult check(Reading reading, Findings findings) {
    RegExps regExps = new RegExps(editions, browser);
    SyntaxTree tree = reading.tree();
    Optional<Edition> syntax =
        tree == null ? Optional.empty() : Acceptance.of(editions.published, reading::by).oldest();
    long accepting =
        editions.where(
            each ->
                editions.published.contains(each)
                    && syntax.filter(oldest -> oldest.year() <= each.year()).isPresent());
    if (!editions.hasTarget(accepting)) {
      SyntaxTree own = new GrammarCheck(editions, regExps, reading, findings).run(syntax);
      tree = tree != null ? tree : own;
    }
    if (tree != null) {
      checkUses(tree, regExps, findings);
    }
    return new CheckResult(
        reading.options().sourceType(),
        syntax,
        editions.oldest(accepting & ~findings.failing),
        findings.sorted());
  }

  private void checkUses(SyntaxTree tree, RegExps regExps, Findings findings) {
    Assignments assignments = Assignments.of(tree);
    Names names = new Names(builtIns, assignments);
    BuiltInCheck statics = new BuiltInCheck(editions, builtIns, assignments, names, regExps);
    MethodCheck methods = new MethodCheck(editions, builtIns, assignments, names);
    MeaningCheck meanings = new MeaningCheck(editions, tree, names);
    Flow.walk(
        tree.program(),
        assignments,
        new FeatureTests(builtIns, polyfills, assignments, names, regExps),
        place -> {
          statics.visit(place);
          methods.visit(place);
          meanings.visit(place);
        });
    Polyfills present = polyfills.and(statics.defined());
    statics.report(present, findings);
    methods.report(present, findings);
    meanings.report(findings);
  }
}
