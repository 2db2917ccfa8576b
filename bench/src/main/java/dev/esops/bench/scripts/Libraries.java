package dev.esops.bench.scripts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Libraries from npm at work. Each has a script among the resources, which names the library's file
 * in its first line and declares the function {@code work}.
 */
public final class Libraries {
  private static final String NEEDS = "// Needs ";

  private Libraries() {}

  /** In the order of the report. */
  public static List<String> names() {
    return Task.in("libraries").stream().map(Task::name).toList();
  }

  /** Whether npm has installed them all. */
  public static boolean areInstalled() {
    return Task.in("libraries").stream().allMatch(task -> Files.exists(neededBy(task.source())));
  }

  /** The library of that name, with its work. */
  public static Program read(String name) {
    String work = Program.read(Task.resource("libraries/" + name + ".js"));
    return new Program(name, List.of(Program.read(neededBy(work)), work), "work()", "work()");
  }

  private static Path neededBy(String work) {
    String file = work.lines().findFirst().orElseThrow().substring(NEEDS.length());
    // From target/classes, so that the working directory does not matter.
    return Task.resource("/").resolve("../../published/node_modules").resolve(file).normalize();
  }
}
