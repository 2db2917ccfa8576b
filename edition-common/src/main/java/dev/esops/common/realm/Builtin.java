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

  /** Before the year {@code revised}, the length was {@code formerLength}. */
  private final int revised;

  private final int formerLength;

  Builtin(String name, int length, Code code) {
    this(name, length, code, 0, length);
  }

  private Builtin(String name, int length, Code code, int revised, int formerLength) {
    this.name = name;
    this.length = length;
    this.code = code;
    this.revised = revised;
    this.formerLength = formerLength;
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

  Builtin lengthBefore(int year, int former) {
    return new Builtin(name, length, code, year, former);
  }

  Builtin asOf(int year) {
    return year < revised ? new Builtin(name, formerLength, code) : this;
  }

  static String nameFor(PropertyKey key) {
    return key instanceof JsSymbol symbol
        ? "[" + symbol.description().orElse("") + "]"
        : ((JsString) key).value();
  }
}
