package dev.esops.script.expression;

import dev.esops.ErrorType;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.library.regexp.CompiledPattern;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.fast.Literals;
import dev.esops.spi.Form;
import dev.esops.trace.Span;

/** {@code /pattern/flags}. */
public final class PatternLiteral extends Primary {
  private final Node maker;

  /** A literal whose pattern is compiled, and perhaps stands for one object in each realm. */
  public PatternLiteral(Span span, CompiledPattern pattern, boolean shared) {
    super(span);
    this.maker = new Literals.NewRegExp(pattern, shared ? new Object() : null);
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

  @Override
  public Node fast(Lowering lowering) {
    lowering.count(6);
    return maker;
  }
}
