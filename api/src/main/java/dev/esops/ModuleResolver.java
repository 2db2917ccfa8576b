package dev.esops;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the modules that scripts import. Give one to {@link Settings#withModules}; with none,
 * nothing can be imported. It is called on the script's thread, and by any number of threads.
 */
@FunctionalInterface
public interface ModuleResolver {
  /** The text of the module with this {@linkplain #resolve name}, or null if there is none. */
  @Nullable String load(String name) throws IOException;

  /**
   * The name of the module that {@code referrer} means. A realm loads each name once. By default, a
   * specifier that starts with {@code ./} or {@code ../} is a path from the referrer's folder, and
   * any other is the name itself.
   *
   * @param referrer the name of the importing module or script
   */
  default String resolve(String specifier, String referrer) {
    if (!specifier.startsWith("./") && !specifier.startsWith("../")) {
      return specifier;
    }
    Deque<String> parts = new ArrayDeque<>();
    String path = referrer.substring(0, referrer.lastIndexOf('/') + 1) + specifier;
    for (String part : path.split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.equals(".") && (!part.isEmpty() || parts.isEmpty())) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }

  /** The properties of a module's {@code import.meta}. By default, {@code url} is its name. */
  default Map<String, ?> meta(String name) {
    return Map.of("url", name);
  }

  /** A resolver for these texts, by name. */
  static ModuleResolver of(Map<String, String> sources) {
    return Map.copyOf(sources)::get;
  }

  /**
   * A resolver for the UTF-8 files in a folder, by their paths within it. Nothing outside it can be
   * imported, even through a link.
   */
  static ModuleResolver inFolder(Path folder) {
    return name -> {
      try {
        Path root = folder.toRealPath();
        Path file = root.resolve(name).toRealPath();
        return file.startsWith(root) && Files.isRegularFile(file) ? Files.readString(file) : null;
      } catch (FileSystemException | InvalidPathException absent) {
        return null;
      }
    };
  }
}
