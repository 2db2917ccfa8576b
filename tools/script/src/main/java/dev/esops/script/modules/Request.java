package dev.esops.script.modules;

import dev.esops.ErrorType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import java.util.Map;

/** What an import asks for: a specifier, with attributes such as {@code type: "json"}. */
public record Request(String specifier, Map<String, String> attributes) {
  boolean isJson() {
    return "json".equals(attributes.get("type"));
  }

  /** Refuses an attribute other than {@code type} with this error, and a type other than JSON. */
  void check(Operations ops, ErrorType forKey) {
    attributes.forEach(
        (key, value) -> {
          if (!key.equals("type") || !isJson()) {
            throw ops.error(
                key.equals("type") ? ErrorType.TYPE : forKey,
                "The import attribute "
                    + Printing.brief(JsValue.of(key))
                    + ": "
                    + Printing.brief(JsValue.of(value))
                    + " is not supported; the only one is type: \"json\"");
          }
        });
  }
}
