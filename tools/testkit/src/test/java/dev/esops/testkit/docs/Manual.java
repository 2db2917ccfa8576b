package dev.esops.testkit.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The README and the manual: today's, or those in the folder that {@code esops.manual} names. */
final class Manual {
  static final Path CHECKOUT = Path.of("../..");
  private static final Path ROOT = Path.of(System.getProperty("esops.manual", CHECKOUT.toString()));

  private Manual() {}

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /** The name of an example, as the changelog lists it. */
  static String place(Path page, long line) {
    return page.getFileName() + ":" + line;
  }

  /**
   * The file that a page quotes. One from outside the manual is today's, which is what is tested.
   */
  static Path quoted(Path page, String path) {
    return path.startsWith("../") ? CHECKOUT.resolve(path.substring(3)) : page.resolveSibling(path);
  }
}
