package dev.esops.script;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.internal.Trail;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Program;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.eval.TextCompiler;
import dev.esops.script.ir.Allowance;
import dev.esops.script.modules.ModuleCode;
import dev.esops.script.translation.Programs;
import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import dev.esops.trace.Span;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Compiles for one script's {@code eval}, {@code Function} and imports, at its expense. */
final class RuntimeCompiler implements TextCompiler {

  private static final int WORK_OF_STARTING = 20;

  private static final int MODULE_BYTES_PER_CHARACTER = 8;
  private static final int MOST_KEPT = 2000;

  private record Kept(String source, ModuleCode code) {}

  /** The modules that the script has imported, so that its next evaluation need not parse them. */
  private final Map<String, Kept> modules = new ConcurrentHashMap<>();

  private final String scriptName;

  RuntimeCompiler(String scriptName) {
    this.scriptName = scriptName;
  }

  @Override
  public String scriptName() {
    return scriptName;
  }

  @Override
  public Program eval(
      Operations ops, String source, Surroundings surroundings, Allowance allowance) {
    return compile(ops, source.length(), () -> Programs.eval(ops, source, surroundings, allowance));
  }

  @Override
  public FunctionCode function(
      Operations ops, String keywords, String parameters, String body, Allowance allowance) {
    return compile(
        ops,
        (long) parameters.length() + body.length(),
        () -> Programs.function(ops, keywords, parameters, body, allowance));
  }

  /** The charge is by length alone, so that it is the same for a module that has been kept. */
  @Override
  public ModuleCode module(Operations ops, String source, String name) {
    ops.budget().spend(WORK_OF_STARTING + source.length());
    ops.budget().allocate((long) MODULE_BYTES_PER_CHARACTER * source.length());
    Kept kept = modules.get(name);
    if (kept == null
        || !kept.source.equals(source)
        || !kept.code.code().edition.equals(ops.edition())) {
      try {
        kept = new Kept(source, Programs.module(ops.edition(), source, name));
      } catch (ParseException error) {
        JsException thrown =
            ops.error(error.type().orElseThrow(), Objects.requireNonNull(error.getMessage()));
        Trail.of(thrown).endFrame("", name, new Span(source, error.offset(), error.offset()));
        throw thrown;
      }
      if (modules.size() >= MOST_KEPT) {
        modules.clear();
      }
      modules.put(name, kept);
    }
    return kept.code;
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
