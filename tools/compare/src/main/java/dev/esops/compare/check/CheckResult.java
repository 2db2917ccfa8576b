package dev.esops.compare.check;

import dev.esops.Edition;
import dev.esops.syntax.SourceType;
import java.util.List;
import java.util.Optional;

/**
 * What a {@link Checker} found in one text.
 *
 * @param sourceType what it was read as
 * @param syntax the oldest edition from which all later ones accept its grammar; empty if the
 *     newest does not
 * @param needs the same, counting also what is certain of its built-ins, patterns and constants
 * @param findings what stands between it and the target, in source order
 */
public record CheckResult(
    SourceType sourceType,
    Optional<Edition> syntax,
    Optional<Edition> needs,
    List<Finding> findings) {
  /** Keeps a copy of the findings. */
  public CheckResult {
    findings = List.copyOf(findings);
  }

  /** Whether no finding is certain. */
  public boolean passes() {
    return findings.stream().noneMatch(Finding::isCertain);
  }
}
