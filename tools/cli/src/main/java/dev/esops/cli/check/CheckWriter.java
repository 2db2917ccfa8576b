package dev.esops.cli.check;

import dev.esops.compare.check.CheckResult;
import java.io.IOException;
import java.util.List;

/** Writes each file's result as it comes, so that a long run holds few of them. */
interface CheckWriter {
  /** A path that could not be checked. */
  record Failure(String file, String message) {}

  void file(String name, CheckResult result) throws IOException;

  void end(List<Failure> failures) throws IOException;
}
