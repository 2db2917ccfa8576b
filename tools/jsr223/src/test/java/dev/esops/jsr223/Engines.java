package dev.esops.jsr223;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Access;
import dev.esops.Settings;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

final class Engines {
  static final ScriptEngineManager MANAGER = new ScriptEngineManager();

  private Engines() {}

  static ScriptEngine engine() {
    return new Factory().getScriptEngine();
  }

  static ScriptEngine engine(Access access) {
    return engine(Settings.DEFAULT.withAccess(access));
  }

  static ScriptEngine engine(Settings settings) {
    ScriptEngine engine = engine();
    engine.put("esops.settings", settings);
    return engine;
  }

  static ScriptException assertFails(ScriptEngine engine, String source, String words) {
    ScriptException failure =
        assertThrows(ScriptException.class, () -> engine.eval(source), source);
    assertTrue(failure.getMessage().contains(words), failure.getMessage());
    return failure;
  }
}
