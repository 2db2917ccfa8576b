package dev.esops.script.expression;

import dev.esops.ErrorType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.library.regexp.CompiledPattern;
import dev.esops.common.library.regexp.RegExpObject;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.spi.Form;
import dev.esops.trace.Span;

/** {@code /pattern/flags}. */
public final class PatternLiteral extends Primary {
  public final Node maker;

  /** A literal whose pattern is compiled, and perhaps stands for one object in each realm. */
  public PatternLiteral(Span span, CompiledPattern pattern, boolean shared) {
    super(span);
    Object identity = new Object();
    this.maker =
        shared
            ? (ops, scope) -> RegExpObject.shared(ops, identity, pattern)
            : (ops, scope) -> RegExpObject.create(ops, pattern);
  }

  /** A literal that is not valid, in an edition that says so only when it is evaluated. */
  public PatternLiteral(Span span, String error) {
    super(span);
    this.maker =
        (ops, scope) -> {
          throw ops.error(ErrorType.SYNTAX, error);
        };
  }

  @Override
  Form form() {
    return Form.REGULAR_EXPRESSION;
  }

  @Override
  JsValue produce(Operations ops, Scope scope) {
    return maker.value(ops, scope);
  }
}
