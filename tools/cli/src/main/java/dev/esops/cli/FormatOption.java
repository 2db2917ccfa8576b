package dev.esops.cli;

import dev.esops.cli.report.ReportFormat;
import picocli.CommandLine.Option;

/** The {@code --format} of the commands that write reports. */
class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 1,
      description = "One of ${COMPLETION-CANDIDATES}. The default is text.")
  ReportFormat format = ReportFormat.TEXT;
}
