package dev.esops.testkit;

import dev.esops.Edition;
import dev.esops.LimitException;
import dev.esops.Printing;
import dev.esops.compare.check.Checker;
import dev.esops.compare.check.Finding;
import dev.esops.compare.check.SourceFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assertions;

/** Asserts that source files will run on an edition, as {@code esops check} does. */
public final class SourceAssertions {
  private static final int MOST_SHOWN = 50;

  private SourceAssertions() {}

  /** Asserts that files and folders in UTF-8 have no certain finding for the named edition. */
  public static void assertRunsOn(String target, Path... paths) {
    assertRunsOn(Checker.of(Edition.of(target)), paths);
  }

  /**
   * Asserts that files and folders have no certain finding by this checker, which may allow
   * polyfills. It also fails if a path has no file to read.
   */
  public static void assertRunsOn(Checker checker, Path... paths) {
    List<String> faults =
        new ArrayList<>(paths.length == 0 ? List.of("no path was given") : List.of());
    for (Path path : paths) {
      List<Path> files =
          SourceFiles.under(path, (folder, why) -> faults.add(folder + ": cannot be read: " + why));
      if (files.isEmpty()) {
        faults.add(path + ": has no .js, .mjs or .cjs file");
      }
      for (Path file : files) {
        try {
          checker.check(file).findings().stream()
              .filter(Finding::isCertain)
              .forEach(
                  finding ->
                      faults.add(file + ":" + finding.position() + ": " + finding.message()));
        } catch (IOException | LimitException why) {
          faults.add(file + ": cannot be read: " + why);
        }
      }
    }
    if (!faults.isEmpty()) {
      Assertions.fail(
          "Not everything will run on "
              + checker.target()
              + ":"
              + faults.stream()
                  .limit(MOST_SHOWN)
                  .map(fault -> "\n  " + Printing.visible(fault))
                  .collect(Collectors.joining())
              + (faults.size() > MOST_SHOWN
                  ? "\n  and " + (faults.size() - MOST_SHOWN) + " more"
                  : ""));
    }
  }
}
