package dev.esops.cli;

import picocli.CommandLine.Option;

/** The options of {@code explain} and {@code compare}. */
final class ReportOptions extends FormatOption {
  @Option(
      names = "--all-steps",
      order = 2,
      description = "Also show failed tests, routine steps and conversions that change nothing.")
  boolean allSteps;
}
