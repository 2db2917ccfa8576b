package dev.esops.compare.check;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.syntax.SourceType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Finds the JavaScript files in folders, and what their names and packages say that they are. */
public final class SourceFiles {
  private static final List<String> EXTENSIONS = List.of(".js", ".mjs", ".cjs");

  private SourceFiles() {}

  /**
   * The source files at a path. For a file, that is the file itself. For a folder, it is the {@code
   * .js}, {@code .mjs} and {@code .cjs} files beneath it, sorted, leaving out {@code node_modules}
   * and any name that starts with a dot. Links are followed, and each folder is listed once.
   *
   * @param unreadable told of each folder that cannot be listed
   */
  public static List<Path> under(Path path, BiConsumer<Path, IOException> unreadable) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    List<Path> files = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(path));
    Deque<Path> links = new ArrayDeque<>();
    // Links wait, so that a folder goes by its own name if it has one here.
    while (!folders.isEmpty() || !links.isEmpty()) {
      Path folder = (folders.isEmpty() ? links : folders).remove();
      try (Stream<Path> entries = Files.list(folder)) {
        for (Path entry :
            seen.add(folder.toRealPath()) ? entries.sorted().toList() : List.<Path>of()) {
          String name = nameOf(entry);
          if (name.startsWith(".") || name.equals("node_modules")) {
            continue;
          }
          if (Files.isDirectory(entry)) {
            (Files.isSymbolicLink(entry) ? links : folders).add(entry);
          } else if (EXTENSIONS.stream().anyMatch(name::endsWith)
              // A broken link is listed, to be reported; a pipe would never end.
              && (Files.isRegularFile(entry) || !Files.exists(entry))) {
            files.add(entry);
          }
        }
      } catch (IOException failure) {
        unreadable.accept(folder, failure);
      } catch (UncheckedIOException failure) {
        unreadable.accept(folder, Objects.requireNonNull(failure.getCause()));
      }
    }
    return files.stream().sorted().toList();
  }

  static SourceType typeByExtension(Path file) {
    String name = nameOf(file);
    return name.endsWith(".mjs")
        ? SourceType.MODULE
        : name.endsWith(".cjs") ? SourceType.COMMONJS : SourceType.DETECT;
  }

  /** As in Node.js, the nearest package.json counts, and none beyond a {@code node_modules}. */
  static SourceType typeByPackage(Path file, Edition reader) {
    for (Path folder = file.toAbsolutePath().normalize().getParent();
        folder != null && !nameOf(folder).equals("node_modules");
        folder = folder.getParent()) {
      Path manifest = folder.resolve("package.json");
      if (Files.isRegularFile(manifest)) {
        return typeIn(manifest, reader);
      }
    }
    return SourceType.DETECT;
  }

  private static SourceType typeIn(Path manifest, Edition reader) {
    try {
      String json = Files.readString(manifest);
      Object type =
          json.contains("\"type\"")
              ? Script.compile(reader.with(Settings.DEFAULT), "JSON.parse(json.trim()).type")
                  .evaluate(Map.of("json", json))
              : null;
      return "module".equals(type)
          ? SourceType.MODULE
          : "commonjs".equals(type) ? SourceType.COMMONJS : SourceType.DETECT;
    } catch (IOException | EsopsException unreadable) {
      return SourceType.DETECT; // The text itself still tells.
    }
  }

  private static String nameOf(Path path) {
    return Objects.toString(path.getFileName(), "").toLowerCase(Locale.ROOT);
  }
}
