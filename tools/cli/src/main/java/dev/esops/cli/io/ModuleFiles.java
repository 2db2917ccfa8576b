package dev.esops.cli.io;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.ModuleResolver;
import dev.esops.Printing;
import dev.esops.Settings;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds modules for {@code esops run}: files, by their paths from the file that imports them. */
public record ModuleFiles(Streams streams, Settings settings) implements ModuleResolver {
  /** A module's name, which is the same however its path was spelled. */
  public static String nameOf(String file) {
    return file.equals(Sources.STDIN) ? Sources.describe(file) : normal(Path.of(file));
  }

  @Override
  public String resolve(String specifier, String referrer) {
    if (specifier.startsWith("./") || specifier.startsWith("../")) {
      try {
        return normal(Path.of(referrer).resolveSibling(specifier));
      } catch (InvalidPathException notAPath) {
        // It is refused as any other specifier is.
      }
    }
    throw new JsException(
        ErrorType.TYPE,
        "Cannot import "
            + Printing.brief(JsValue.of(specifier))
            + ": give a path that starts with ./ or ../");
  }

  @Override
  public @Nullable String load(String name) {
    return Files.isRegularFile(Path.of(name))
        ? Sources.readScript(Path.of(".").resolve(name).toString(), streams, settings)
        : null;
  }

  @Override
  public Map<String, ?> meta(String name) {
    return Map.of("url", Path.of(name).toAbsolutePath().normalize().toUri().toString());
  }

  /** A path that leaves the working folder and comes back is the same file. */
  private static String normal(Path file) {
    return file.isAbsolute()
        ? file.normalize().toString()
        : Path.of("").toAbsolutePath().relativize(file.toAbsolutePath().normalize()).toString();
  }
}
