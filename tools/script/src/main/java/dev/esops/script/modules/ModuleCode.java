package dev.esops.script.modules;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.script.eval.Code;
import dev.esops.script.eval.Layout;
import dev.esops.trace.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled module, which any number of realms can load.
 *
 * @param requests the modules that it needs, in the order of its text
 * @param imports by the name of the variable
 * @param locals the variable for each export of its own
 * @param indirect the exports that come from other modules
 * @param stars the modules of {@code export *}
 */
public record ModuleCode(
    Code code,
    Layout layout,
    List<Request> requests,
    Map<JsString, Imported> imports,
    Map<JsString, JsString> locals,
    Map<JsString, Imported> indirect,
    List<Request> stars) {
  public static final JsString DEFAULT = JsValue.of("default");

  /** Another module's export, or with no {@code name} its namespace. */
  public record Imported(Request from, @Nullable JsString name, Span place) {}

  boolean awaits() {
    return !code.pauses.offsets().isEmpty();
  }
}
