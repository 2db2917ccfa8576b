package dev.esops.compare.check;

import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.Refusal;
import dev.esops.syntax.SyntaxTree;
import dev.esops.syntax.tree.RegExpLiteral;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds all that the target's grammar refuses in a text. */
final class GrammarCheck {
  private static final String INVALID = "invalid-syntax";

  private final EditionSets editions;
  private final RegExps regExps;
  private final Reading reading;
  private final Findings findings;
  private final Map<Capability, Optional<Edition>> needs = new HashMap<>();

  GrammarCheck(EditionSets editions, RegExps regExps, Reading reading, Findings findings) {
    this.editions = editions;
    this.regExps = regExps;
    this.reading = reading;
    this.findings = findings;
  }

  /** {@code optional-chaining} for {@code OPTIONAL_CHAINING}. */
  static String nameOf(Capability capability) {
    String name =
        capability instanceof Enum<?> constant ? constant.name() : capability.description();
    return name.toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
  }

  /** Returns a tree of the text if it finds one, for where the newest edition has none. */
  @Nullable SyntaxTree run(Optional<Edition> syntax) {
    ParseException exact;
    try {
      SyntaxTree tree = reading.by(editions.target);
      report(tree);
      ParseException later = reading.error();
      if (later != null && tree.refusals().isEmpty()) {
        String message =
            editions.target
                + " accepts this, but "
                + editions.newest()
                + " does not: "
                + later.getMessage();
        findings.add(Finding.Kind.SYNTAX, INVALID, false, message, later.offset(), syntax);
      }
      return tree;
    } catch (ParseException error) {
      exact = error;
    }
    try {
      SyntaxTree tree =
          SyntaxTree.parse(
              editions.target, reading.source(), reading.options().withTolerance(true));
      if (tree.refusals().isEmpty()) {
        report(exact, syntax);
      }
      report(tree);
      return tree;
    } catch (ParseException error) {
      report(exact, syntax);
      // What the target merely lacks must not hide what no edition accepts.
      if (error.offset() != exact.offset()) {
        report(error, syntax);
      }
      return null;
    }
  }

  private void report(ParseException error, Optional<Edition> syntax) {
    Capability missing = error.missing().orElse(null);
    findings.add(
        Finding.Kind.SYNTAX,
        missing == null ? INVALID : nameOf(missing),
        true,
        String.valueOf(error.getMessage()),
        error.offset(),
        missing == null ? syntax : needs(missing));
  }

  private void report(SyntaxTree tree) {
    if (tree.refusals().isEmpty()) {
      return;
    }
    Map<Integer, RegExpLiteral> literals = new HashMap<>();
    if (editions.target.supports(Feature.REGEXP_LITERALS)) {
      tree.program().findAll(RegExpLiteral.class).forEach(each -> literals.put(each.start(), each));
    }
    for (Refusal refusal : tree.refusals()) {
      RegExpLiteral literal = literals.get(refusal.offset());
      RegExps.Verdict verdict =
          literal == null ? null : regExps.of(literal.pattern(), literal.flags());
      Capability cause = refusal.cause();
      if (verdict != null && verdict.message().contains(refusal.message())) {
        findings.add(
            Finding.Kind.PATTERN,
            verdict.name(),
            true,
            verdict.message(),
            refusal.offset(),
            editions.oldest(verdict.editions()));
      } else {
        findings.add(
            Finding.Kind.SYNTAX,
            cause == null ? INVALID : nameOf(cause),
            true,
            refusal.message(),
            refusal.offset(),
            cause == null ? Optional.empty() : needs(cause));
      }
    }
  }

  /** The cause is something that the target lacks, or a rule of its own that others lack. */
  private Optional<Edition> needs(Capability cause) {
    return needs.computeIfAbsent(
        cause,
        unused ->
            editions.oldest(
                editions.where(each -> each.supports(cause) != editions.target.supports(cause))));
  }
}
