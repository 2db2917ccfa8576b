package dev.esops.cli;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.spi.DerivedEdition;
import dev.esops.spi.Dialect;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Realm;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** Dialects for tests, and the jars that hold them. */
public final class TestPlugins {
  private TestPlugins() {}

  /** An empty array is falsy. */
  public static final class Falsy extends Dialect {
    public Falsy() {
      super("falsy", "es5");
    }

    @Override
    public boolean toBoolean(Operations ops, JsValue value) {
      boolean empty =
          value instanceof JsObject object
              && object.className().equals("Array")
              && object.get(ops, "length").equals(JsValue.of(0));
      return !empty && super.toBoolean(ops, value);
    }
  }

  /** Has {@code **} before the standard did. */
  public static final class Power extends DerivedEdition {
    public Power() {
      super("power", "es2015");
    }

    @Override
    public String title() {
      return "ES2015 with **";
    }

    @Override
    public int year() {
      return 2015;
    }

    @Override
    protected Map<Capability, String> borrowed() {
      return Map.of(BinaryOp.EXPONENTIATE, "es2016");
    }
  }

  /** Overflows the stack as a browser, and fails in ToBoolean, for want of heap if asked to. */
  public static final class Buggy extends Dialect {
    public Buggy() {
      super("buggy", "es5");
    }

    @Override
    public Realm newRealm(Settings settings) {
      if (settings.isBrowser()) {
        throw new StackOverflowError();
      }
      return super.newRealm(settings);
    }

    @Override
    public boolean toBoolean(Operations ops, JsValue value) {
      switch (ops.toString(value)) {
        case "heap" -> throw new OutOfMemoryError("Java heap space");
        default -> throw new IllegalStateException("a bug");
      }
    }
  }

  /** Has the id of a built-in edition. */
  public static final class Twin extends Dialect {
    public Twin() {
      super("es3", "es1");
    }
  }

  static String jar(Path folder, Class<?> provider) throws IOException {
    String classFile = provider.getName().replace('.', '/') + ".class";
    try (InputStream bytes = provider.getResourceAsStream("/" + classFile)) {
      return jar(
          folder,
          Map.of(
              classFile,
              bytes.readAllBytes(),
              services(),
              provider.getName().getBytes(StandardCharsets.UTF_8)));
    }
  }

  /** A jar that names a provider it does not hold. */
  static String brokenJar(Path folder) throws IOException {
    return jar(folder, Map.of(services(), "example.Missing".getBytes(StandardCharsets.UTF_8)));
  }

  static String jar(Path folder, Map<String, byte[]> entries) throws IOException {
    Path jar = Files.createTempFile(folder, "plugin", ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar.toString();
  }

  private static String services() {
    return "META-INF/services/" + EditionProvider.class.getName();
  }
}
