package dev.esops.script.test262;

import java.util.Optional;
import java.util.stream.Stream;

/** The only reasons for which a file may go without passing; see docs/scope.md. */
enum LeftOut {
  UNICODE_VERSION("an older version of Unicode", Test262Runner.OTHER_UNICODE),
  LOCALES("a locale or options (ECMA-402)", "locales or their options .*"),
  TAIL_CALLS("proper tail calls", "tail-call-optimization"),
  HOST("a second agent", "\\$262\\.agent"),
  BLOCKING("an agent that can block", "CanBlockIsTrue"),
  NOT_IN_EDITION("a feature that the edition lacks", Test262Runner.LACKED + ".*");

  private final String description;
  private final String needs;

  LeftOut(String description, String needs) {
    this.description = description;
    this.needs = needs;
  }

  /** The reason that covers what an unsupported file needs; empty if it should have worked. */
  static Optional<LeftOut> covering(String need) {
    return Stream.of(values()).filter(reason -> need.matches(reason.needs)).findFirst();
  }

  @Override
  public String toString() {
    return description;
  }
}
