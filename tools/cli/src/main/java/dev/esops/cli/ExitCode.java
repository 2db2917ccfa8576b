package dev.esops.cli;

import dev.esops.EsopsException;
import dev.esops.JsException;
import dev.esops.Outcome;

/** What the process tells its caller. */
final class ExitCode {
  static final int DONE = 0;
  static final int THREW = 1;
  static final int EDITIONS_DIFFER = 1;
  static final int WILL_NOT_RUN = 1;
  static final int BAD_USAGE = 2;
  static final int REFUSED = 3;

  /** EX_SOFTWARE in sysexits.h. */
  static final int BUG = 70;

  /** What a shell reports for a tool that SIGPIPE ended. */
  static final int CLOSED_PIPE = 141;

  private ExitCode() {}

  static int of(EsopsException failure) {
    return failure instanceof JsException ? THREW : REFUSED;
  }

  static int of(Outcome<?> outcome) {
    return outcome.failure().map(ExitCode::of).orElse(DONE);
  }
}
