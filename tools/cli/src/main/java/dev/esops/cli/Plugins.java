package dev.esops.cli;

import dev.esops.Editions;
import dev.esops.Printing;
import dev.esops.cli.io.UsageException;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipException;

/** Finds the built-in editions together with those in the jars that {@code --plugin} names. */
final class Plugins {
  private static final String SERVICES = "META-INF/services/dev.esops.spi.EditionProvider";

  private Plugins() {}

  static Editions load(List<File> jars) {
    try {
      Editions editions = jars.isEmpty() ? Editions.installed() : Editions.load(loader(jars));
      editions.all(); // With none at all, this says what to add.
      return editions;
    } catch (IllegalStateException conflict) {
      throw new UsageException(String.valueOf(conflict.getMessage()), conflict);
    }
  }

  /** The loader stays open, since its editions are in use until the process ends. */
  private static ClassLoader loader(List<File> jars) {
    URLClassLoader loader =
        new URLClassLoader(
            jars.stream().map(Plugins::locate).toArray(URL[]::new), Plugins.class.getClassLoader());
    // One of several jars may be only a library that another needs.
    if (loader.findResource(SERVICES) == null) {
      throw new UsageException(
          "no edition is declared in "
              + Printing.visible(jars.toString())
              + ": a plugin names its provider class in "
              + SERVICES);
    }
    return loader;
  }

  private static URL locate(File jar) {
    try {
      if (!jar.isDirectory()) {
        new JarFile(jar).close();
      }
      return jar.toURI().toURL();
    } catch (ZipException notAJar) {
      throw new UsageException(
          "the plugin " + Printing.visible(jar.toString()) + " is not a jar", notAJar);
    } catch (IOException unreadable) {
      throw UsageException.unreadable("the plugin " + Printing.visible(jar.toString()), unreadable);
    }
  }
}
