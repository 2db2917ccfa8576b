package dev.esops.script.eval;

import dev.esops.EsopsException;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import dev.esops.internal.Trail;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/** Gives a place to what fails inside a statement that has none of its own. */
public record Placed(Span place, Statement statement) implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    Tracer tracer = Internals.ACCESS.tracer(ops);
    if (tracer != null) {
      tracer.statements().add(place);
    }
    try {
      return statement.execute(ops, scope, completion);
    } catch (EsopsException failure) {
      throw Trail.at(failure, place);
    } finally {
      if (tracer != null) {
        tracer.statements().remove(tracer.statements().size() - 1);
      }
    }
  }
}
