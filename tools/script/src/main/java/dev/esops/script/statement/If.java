package dev.esops.script.statement;

import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.internal.Tracer;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import dev.esops.trace.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code if} with all its {@code else if}s, kept flat so that a long chain needs no stack. */
public record If(
    Span place, List<? extends Node> tests, List<Statement> branches, Statement otherwise)
    implements Statement {
  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    int taken = 0;
    while (taken < tests.size() && !tested(ops, place, tests.get(taken).test(ops, scope))) {
      taken++;
    }
    completion.open();
    return (taken < tests.size() ? branches.get(taken) : otherwise).execute(ops, scope, completion);
  }

  /** Tells any trace which statement a test was of, and gives its outcome. */
  static boolean tested(Operations ops, Span place, boolean holds) {
    Tracer tracer = Internals.ACCESS.tracer(ops);
    if (tracer != null) {
      tracer.tested(place);
    }
    return holds;
  }
}
