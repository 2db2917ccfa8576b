package dev.esops.common.realm;

import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.PropertyKey;

/** A built-in function as declared. Immutable, and shared by every realm and thread. */
public final class Builtin {
  /** What a built-in does when it is called. */
  @FunctionalInterface
  public interface Code {
    JsValue run(BuiltinCall in);
  }

  private final String name;
  private final int length;
  private final Code code;

  Builtin(String name, int length, Code code) {
    this.name = name;
    this.length = length;
    this.code = code;
  }

  /** The name that a script sees on the function. */
  public String name() {
    return name;
  }

  public int length() {
    return length;
  }

  public Code code() {
    return code;
  }

  Builtin withLength(int other) {
    return other == length ? this : new Builtin(name, other, code);
  }

  static String nameFor(PropertyKey key) {
    return key instanceof JsSymbol symbol
        ? "[" + symbol.description().orElse("") + "]"
        : ((JsString) key).value();
  }
}
