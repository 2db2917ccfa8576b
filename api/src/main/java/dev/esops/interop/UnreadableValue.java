package dev.esops.interop;

import dev.esops.Printing;
import java.util.Map;

/** A Java value was read that has no JavaScript counterpart under the settings in force. */
public final class UnreadableValue extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient Object value;
  private final transient JavaValues values;

  /** {@code value} is what the caller's data holds, and {@code type} what adapters left of it. */
  UnreadableValue(Object value, Class<?> type, JavaValues values) {
    super(type.getName() + " has no JavaScript counterpart. " + remedy(type));
    this.value = value;
    this.values = values;
  }

  /** For a number that lossless settings refuse to round. */
  UnreadableValue(Object value, Number number, JavaValues values) {
    super(
        Printing.shorten(number.toString())
            + " is beyond the precision of a JavaScript number, and the settings are lossless. Pass it as a String or a JsValue.bigInt, or convert it with Settings.withAdapter.");
    this.value = value;
    this.values = values;
  }

  /** The same failure, with the path from a script's variables to the value if one is found. */
  public IllegalArgumentException within(Map<String, ?> variables, String source) {
    String path = PathSearch.find(values, variables, value, source::contains);
    return path == null
        ? this
        : new IllegalArgumentException("Cannot read " + path + ": " + getMessage(), this);
  }

  private static String remedy(Class<?> type) {
    if (type == Object.class || Shape.isReflective(type)) {
      return "Only Settings.withAdapter can make a value of it.";
    }
    Class<?> named = type;
    if (type.isAnonymousClass() || type.isHidden()) {
      named = type.getInterfaces().length > 0 ? type.getInterfaces()[0] : type.getSuperclass();
    }
    String literal = named.getSimpleName() + ".class";
    return "Allow it with Settings."
        + (type.isRecord() ? "withRecords()" : "withAllowedTypes(" + literal + ")")
        + ", or convert it with Settings.withAdapter("
        + literal
        + ", ...).";
  }
}
