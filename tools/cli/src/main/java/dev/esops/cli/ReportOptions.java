package dev.esops.cli;

import dev.esops.cli.report.ReportFormat;
import picocli.CommandLine.Option;

/** The options of {@code explain} and {@code compare}. */
final class ReportOptions {
  @Option(
      names = "--all-steps",
      order = 2,
      description = "Also show failed tests, routine steps and conversions that change nothing.")
  boolean allSteps;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 1,
      description = "One of ${COMPLETION-CANDIDATES}. The default is text.")
  ReportFormat format = ReportFormat.TEXT;
}
