package dev.esops.script.eval;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyKey;
import dev.esops.trace.Span;

/** The property names that the evaluator uses, and how its messages show a name. */
public final class Names {
  public static final JsString ARGUMENTS = JsValue.of("arguments");
  public static final JsString EVAL = JsValue.of("eval");
  public static final JsString LENGTH = JsValue.of("length");
  static final JsString CALLEE = JsValue.of("callee");
  static final JsString CALLER = JsValue.of("caller");
  public static final JsString CONSTRUCTOR = JsValue.of("constructor");
  public static final JsString NAME = JsValue.of("name");
  public static final JsString PROTO = JsValue.of("__proto__");
  public static final JsString PROTOTYPE = JsValue.of("prototype");

  private static final int MORE_THAN_SHOWN = 256;

  private Names() {}

  public static String show(JsString name) {
    return show(name.value());
  }

  public static String show(String sourceText) {
    return Printing.visible(Printing.shorten(sourceText));
  }

  /** The start of a span's text, without the cost of copying all of it. */
  public static String show(Span span) {
    return show(
        span.source()
            .substring(span.start(), Math.min(span.end(), span.start() + MORE_THAN_SHOWN)));
  }

  /** The name of a function that is stored under {@code key}. */
  public static JsString ofFunction(Operations ops, PropertyKey key) {
    if (key instanceof JsSymbol symbol) {
      String name = symbol.description().map(text -> "[" + text + "]").orElse("");
      ops.budget().allocateString(name.length());
      return JsValue.of(name);
    }
    return (JsString) key;
  }

  static JsException undeclared(Operations ops, JsString name) {
    return ops.error(ErrorType.REFERENCE, show(name) + " is not defined");
  }

  static JsException redeclared(Operations ops, JsString name) {
    return ops.error(ErrorType.SYNTAX, show(name) + " has already been declared");
  }

  /** The name as the JVM's one string of its kind, which most lookups can tell at a glance. */
  public static JsString interned(JsString name) {
    return JsValue.of(name.value().intern());
  }

  public static String undeclaredPrivate(JsString name) {
    return show(name) + " is not declared by a class around it";
  }
}
