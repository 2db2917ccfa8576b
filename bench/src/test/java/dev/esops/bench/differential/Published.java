package dev.esops.bench.differential;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A published bundle or folder of modules, from {@code published/files.txt}. */
record Published(String name, boolean isModule) {
  /** Where npm puts them, and acorn too. */
  static final Path PACKAGES = Path.of("published/node_modules");

  static List<Published> all() throws IOException {
    assertTrue(
        Files.isDirectory(PACKAGES),
        "Run: npm install --no-package-lock --ignore-scripts --prefix bench/published");
    return Files.readAllLines(Path.of("published/files.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" ", 2))
        .map(words -> new Published(words[1], words[0].equals("module")))
        .toList();
  }

  /** The file itself, or the JavaScript files at any depth of the folder. */
  List<Path> files() throws IOException {
    try (Stream<Path> inside = Files.walk(PACKAGES.resolve(name))) {
      List<Path> files =
          inside
              .filter(path -> path.toString().matches(".*\\.m?js") && Files.isRegularFile(path))
              .sorted()
              .toList();
      assertFalse(files.isEmpty(), name);
      return files;
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
