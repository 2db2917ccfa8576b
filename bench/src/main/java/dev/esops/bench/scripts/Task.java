package dev.esops.bench.scripts;

import dev.esops.Edition;
import dev.esops.script.Script;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A script to be timed, named after its file. */
public record Task(String name, String source) {
  /** The scripts in a folder of the resources, in the order of their names. */
  public static List<Task> in(String folder) {
    try (Stream<Path> files = Files.list(resource(folder))) {
      return files.sorted().map(Task::read).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Sets of the variables that the script reads; the same ones at every call. */
  public List<Map<String, Object>> inputs(int count) {
    Set<String> names = Script.compile(Edition.of(Engine.SUBJECT), source).variables();
    Data data = new Data();
    return Stream.generate(() -> data.variables(names)).limit(count).toList();
  }

  static Path resource(String name) {
    return Path.of(
        URI.create(Objects.requireNonNull(Task.class.getResource(name), name).toString()));
  }

  private static Task read(Path file) {
    return new Task(file.getFileName().toString().replace(".js", ""), Program.read(file));
  }
}
