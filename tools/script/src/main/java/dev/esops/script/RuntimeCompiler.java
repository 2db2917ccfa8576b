package dev.esops.script;

import dev.esops.ErrorType;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Program;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.eval.TextCompiler;
import dev.esops.script.ir.Allowance;
import dev.esops.script.translation.Programs;
import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import java.util.Objects;
import java.util.function.Supplier;

/** Compiles for {@code eval} and {@code Function}, at the running script's expense. */
final class RuntimeCompiler implements TextCompiler {
  static final RuntimeCompiler INSTANCE = new RuntimeCompiler();

  private static final int WORK_OF_STARTING = 20;

  private RuntimeCompiler() {}

  @Override
  public Program eval(
      Operations ops, String source, Surroundings surroundings, Allowance allowance) {
    return compile(ops, source.length(), () -> Programs.eval(ops, source, surroundings, allowance));
  }

  @Override
  public FunctionCode function(
      Operations ops, String parameters, String body, Allowance allowance) {
    return compile(
        ops,
        (long) parameters.length() + body.length(),
        () -> Programs.function(ops, parameters, body, allowance));
  }

  private static <T> T compile(Operations ops, long length, Supplier<T> parse) {
    ops.budget().check(Limit.SOURCE_LENGTH, length);
    ops.budget().spend(WORK_OF_STARTING + length);
    ops.budget().allocate(2 * length);
    try {
      return parse.get();
    } catch (ParseException error) {
      throw ops.error(
          ops.edition().supports(Feature.ONLY_SYNTAX_ERRORS_IN_EVAL)
              ? ErrorType.SYNTAX
              : error.type().orElseThrow(),
          Objects.requireNonNull(error.getMessage()));
    }
  }
}
