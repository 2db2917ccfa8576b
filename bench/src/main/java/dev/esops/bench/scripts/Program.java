package dev.esops.bench.scripts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Code that others published, and what is timed of it.
 *
 * @param setup scripts that run once, in the global that the other two then use
 * @param operation the script that is timed
 * @param check a script to run in its place, on whose value the engines must agree
 */
public record Program(String name, List<String> setup, String operation, String check) {
  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
