package dev.esops.jsr223;

import dev.esops.Edition;
import dev.esops.Settings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Makes the engines of one edition or dialect. This class itself is for the newest edition. */
public class Factory implements ScriptEngineFactory {
  private static final String NAME = "esops";

  final CompiledTexts texts = new CompiledTexts();

  /** A manager loads its factories with the loader that can see the host's services. */
  private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();

  private volatile @Nullable Settings provided;

  /** For {@code ServiceLoader}. */
  public Factory() {}

  /** The edition that this factory is named after; null if it is for the newest. */
  @Nullable Edition named() {
    return null;
  }

  final Edition edition() {
    Edition named = named();
    return named != null ? named : Edition.newest();
  }

  final Settings providedSettings() {
    Settings known = provided;
    if (known == null) {
      known = Configuration.provided(loader);
      provided = known;
    }
    return known;
  }

  @Override
  public String getEngineName() {
    return getNames().get(0);
  }

  @Override
  public String getEngineVersion() {
    return "0.3.0";
  }

  @Override
  public List<String> getNames() {
    Edition named = named();
    if (named == null) {
      return List.of(NAME, "javascript", "JavaScript", "js", "JS", "ecmascript", "ECMAScript");
    }
    return Stream.concat(Stream.of(named.id()), named.aliases().stream())
        .map(id -> NAME + "-" + id)
        .toList();
  }

  @Override
  public List<String> getExtensions() {
    return named() == null ? List.of("js") : List.of();
  }

  @Override
  public List<String> getMimeTypes() {
    return named() == null
        ? List.of(
            "text/javascript",
            "application/javascript",
            "text/ecmascript",
            "application/ecmascript")
        : List.of();
  }

  @Override
  public String getLanguageName() {
    return "ECMAScript";
  }

  @Override
  public String getLanguageVersion() {
    return edition().id();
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
    return String.join(".", List.of(object, method))
        + "("
        + String.join(", ", List.of(arguments))
        + ")";
  }

  @Override
  public String getOutputStatement(String text) {
    return text.chars()
        .mapToObj(c -> String.format("\\u%04x", c))
        .collect(Collectors.joining("", "print(\"", "\")"));
  }

  @Override
  public String getProgram(String... statements) {
    // The semicolon has a line of its own, as a statement may end in a comment.
    return String.join("\n;", List.of(statements));
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new Engine(this);
  }
}
