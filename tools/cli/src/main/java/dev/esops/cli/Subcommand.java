package dev.esops.cli;

import picocli.CommandLine.Mixin;

/** One command. To add another, extend this and list it in {@link Commands}. */
abstract class Subcommand {
  @Mixin SharedOptions options = new SharedOptions();

  /** Does the work, and returns an {@link ExitCode}. */
  abstract int run(Context context);
}
