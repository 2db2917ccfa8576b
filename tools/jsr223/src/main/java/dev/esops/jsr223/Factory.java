package dev.esops.jsr223;

import dev.esops.Edition;
import java.util.List;
import java.util.stream.Collectors;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/**
 * Makes one edition's engines. A manager does not say which name it matched, so each has a class.
 */
public abstract class Factory implements ScriptEngineFactory {
  /** Null for the newest edition. */
  private final @Nullable String id;

  Factory(@Nullable String id) {
    this.id = id;
  }

  /** The engine {@code esops}. */
  public static final class Newest extends Factory {
    public Newest() {
      super(null);
    }
  }

  /** The engine {@code esops-es1}. */
  public static final class Es1 extends Factory {
    public Es1() {
      super("es1");
    }
  }

  /** The engine {@code esops-es3}. */
  public static final class Es3 extends Factory {
    public Es3() {
      super("es3");
    }
  }

  /** The engine {@code esops-es5}. */
  public static final class Es5 extends Factory {
    public Es5() {
      super("es5");
    }
  }

  /** The engine {@code esops-es2019}. */
  public static final class Es2019 extends Factory {
    public Es2019() {
      super("es2019");
    }
  }

  /** The engine {@code esops-es2025}. */
  public static final class Es2025 extends Factory {
    public Es2025() {
      super("es2025");
    }
  }

  @Override
  public String getEngineName() {
    return id == null ? "esops" : "esops-" + id;
  }

  @Override
  public String getEngineVersion() {
    return "0.2.0";
  }

  @Override
  public List<String> getNames() {
    if (id == null) {
      return List.of("esops", "javascript", "JavaScript", "js", "ecmascript", "ECMAScript");
    }
    return Edition.all().stream().anyMatch(edition -> edition.id().equals(id))
        ? List.of(getEngineName())
        : List.of();
  }

  @Override
  public List<String> getExtensions() {
    return id == null ? List.of("js") : List.of();
  }

  @Override
  public List<String> getMimeTypes() {
    return id == null ? List.of("text/javascript", "application/javascript") : List.of();
  }

  @Override
  public String getLanguageName() {
    return "ECMAScript";
  }

  @Override
  public String getLanguageVersion() {
    return id == null ? Edition.newest().id() : id;
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE, ScriptEngine.NAME -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return object + "." + method + "(" + String.join(", ", arguments) + ")";
  }

  @Override
  public String getOutputStatement(String text) {
    return text.chars()
        .mapToObj(c -> String.format("\\u%04x", c))
        .collect(Collectors.joining("", "print(\"", "\")"));
  }

  @Override
  public String getProgram(String... statements) {
    return String.join(";\n", statements);
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new Engine(this, Edition.of(getLanguageVersion()));
  }
}
