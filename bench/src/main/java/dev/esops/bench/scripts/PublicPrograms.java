package dev.esops.bench.scripts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** SunSpider 1.0 and version 6 of the V8 suite, as Rhino's repository has them. */
public final class PublicPrograms {
  private static final String SUNSPIDER = "sunspider-1.0";
  private static final String V8 = "v8-benchmarks-v6";
  private static final List<String> OF_V8 =
      List.of("crypto", "deltablue", "earley-boyer", "raytrace", "regexp", "richards", "splay");

  private PublicPrograms() {}

  /** SunSpider's, then the V8 suite's. */
  public static List<String> names() {
    return Stream.concat(answers().keySet().stream(), OF_V8.stream()).toList();
  }

  /** Whether the folder has both suites. */
  public static boolean areIn(Path folder) {
    return Files.isDirectory(folder.resolve(SUNSPIDER)) && Files.isDirectory(folder.resolve(V8));
  }

  /** The program of that name, from the folder that has both suites. */
  public static Program read(Path folder, String name) {
    if (OF_V8.contains(name)) {
      List<String> setup =
          List.of(
              Program.read(folder.resolve(V8).resolve("base.js")),
              Program.read(folder.resolve(V8).resolve(name + ".js")),
              Program.read(Task.resource("public/v8.js")));
      return new Program(name, setup, "runSuite()", "checkSuite()");
    }
    String source = Program.read(folder.resolve(SUNSPIDER).resolve(name + ".js"));
    return new Program(name, List.of(), source, source + "\n;" + answers().get(name));
  }

  private static Map<String, String> answers() {
    Map<String, String> answers = new LinkedHashMap<>();
    Program.read(Task.resource("public/sunspider.txt"))
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" ", 2))
        .forEach(words -> answers.put(words[0], words[1]));
    return answers;
  }
}
